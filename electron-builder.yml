appId: app.thicket.Thicket
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
directories:
  output: dist
  buildResources: resources
icon: resources/icon.png
files:
  - out/{main,preload,renderer}/**
  - '!out/main/{cli,library}.js'
  - resources/{samples/**,icon.png,README.md}
  - LICENSE
afterExtract: scripts/lib/strip-runtime.js
# No dependency needs compiling, and the app never looks for updates.
npmRebuild: false
publish: null

# The app claims its own projects, and offers itself for formats that hold nothing but graphs.
fileAssociations:
  - { ext: thicket, name: Thicket project, mimeType: application/x-thicket, rank: Owner }
  - {
      ext: graphml,
      name: GraphML graph,
      mimeType: application/graphml+xml,
      role: Viewer,
      rank: Alternate,
    }
  - { ext: gexf, name: GEXF graph, mimeType: application/gexf+xml, role: Viewer, rank: Alternate }
  - {
      ext: cyjs,
      name: Cytoscape graph,
      mimeType: application/x-cytoscape+json,
      role: Viewer,
      rank: Alternate,
    }
  - {
      ext: mtx,
      name: Matrix Market file,
      mimeType: text/x-matrix-market,
      role: Viewer,
      rank: Alternate,
    }

linux:
  target: [AppImage, tar.gz]
  # `thicket` is the command line.
  executableName: thicket-desktop
  category: Science
win:
  target: nsis
nsis:
  oneClick: false
  # File associations need it.
  perMachine: true
mac:
  target: dmg
  category: public.app-category.productivity
