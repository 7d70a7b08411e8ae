import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'

export default defineConfig({
  // The app, the command line, the library and the pool's worker share their chunks, so all run the
  // same engine. Only `index` imports Electron.
  main: {
    build: {
      rollupOptions: {
        input: {
          index: 'src/main/index.ts',
          cli: 'src/cli/index.ts',
          library: 'src/library/index.ts',
          worker: 'src/engine/worker.ts',
        },
      },
    },
  },
  // A sandboxed preload must be one CommonJS file.
  preload: {
    build: { rollupOptions: { output: { format: 'cjs', entryFileNames: '[name].cjs' } } },
  },
  // The page bundles its libraries and its font, whose licences must travel with it.
  renderer: { plugins: [vue()], build: { license: { fileName: 'licenses.md' } } },
})
