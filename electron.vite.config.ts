import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { licenceNotices } from './scripts/lib/licence-notices'
import { installedWithProgram } from './scripts/lib/package-notice'

// The kernels hold parts of AssemblyScript's standard library.
const mainNotices = licenceNotices([...installedWithProgram(), 'node_modules/assemblyscript'])
const pageNotices = licenceNotices()

export default defineConfig({
  // The app, the command line, the library and the pool's worker share their chunks, so all run the
  // same engine. Only `index` imports Electron.
  main: {
    plugins: [mainNotices.write],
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
    plugins: [licenceNotices().write],
    build: { rollupOptions: { output: { format: 'cjs', entryFileNames: '[name].cjs' } } },
  },
  renderer: {
    plugins: [vue(), pageNotices.write],
    worker: { plugins: () => [pageNotices.collect] },
  },
})
