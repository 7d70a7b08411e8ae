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
# Outside the archive, where people can read them.
extraResources:
  - { from: out, to: licenses, filter: '*/licenses.md' }
afterExtract: scripts/lib/check-runtime.js
# No dependency needs compiling, and the app never looks for updates.
npmRebuild: false
publish: null

# Only this type is the app's own. The Windows installer makes the app the default for each type
# listed here, and uninstalling does not give it back; an AppImage defines each anew.
fileAssociations:
  - ext: thicket
    name: Thicket project
    description: Thicket project
    mimeType: application/x-thicket
    rank: Owner

linux:
  target: [AppImage, tar.gz]
  # `thicket` is the command line.
  executableName: thicket-desktop
  category: Science
  # Offers the app for these types where another program has defined them.
  mimeTypes: [application/graphml+xml, application/gexf+xml]
win:
  target: nsis
nsis:
  oneClick: false
  # File associations need it.
  perMachine: true
mac:
  target: dmg
  category: public.app-category.productivity
  # Signed ad hoc: with no signature, Apple Silicon calls the app damaged.
  identity: '-'
  # Only notarisation needs it. Without it, neither Electron's ad-hoc frameworks nor compiled
  # JavaScript and WebAssembly depend on an entitlement.
  hardenedRuntime: false
  # The rank "Alternate" offers the app under Open With, behind the type's own program.
  fileAssociations:
    - { ext: graphml, name: GraphML graph, role: Viewer, rank: Alternate }
    - { ext: gexf, name: GEXF graph, role: Viewer, rank: Alternate }
    - { ext: cyjs, name: Cytoscape graph, role: Viewer, rank: Alternate }
    - { ext: mtx, name: Matrix Market file, role: Viewer, rank: Alternate }
