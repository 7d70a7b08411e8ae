// Vite's own `build.license` misses what workers bundle, and lets a package pass without its text.
import { resolve } from 'node:path'
import type { Plugin, Rolldown } from 'vite'
import { packageNotice } from './package-notice'

/** The build tools add helpers of their own, as modules with these names. */
const HELPERS = {
  '\0vite/': 'node_modules/vite',
  '\0rolldown/': 'node_modules/rolldown',
  '\0plugin-vue:': 'node_modules/@vitejs/plugin-vue',
}

function packageFolderOf(source: string): string | undefined {
  const helper = Object.entries(HELPERS).find(([prefix]) => source.startsWith(prefix))
  const path = source.replace('\0', '').replaceAll('\\', '/')
  return helper?.[1] ?? /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0]
}

/**
 * The plugin `write` adds `licenses.md` to a build, for all packages in it and those in the folders
 * `besides`. The plugin `collect` tells it of the packages in the build's workers.
 */
export function licenceNotices(besides: string[] = []): { collect: Plugin; write: Plugin } {
  const notices = new Set<string>()
  function collect(bundle: Rolldown.OutputBundle, root: string): void {
    const sources = Object.values(bundle).flatMap((file) =>
      file.type === 'chunk'
        ? file.moduleIds
        : file.originalFileNames.map((name) => resolve(root, name)),
    )
    for (const folder of new Set([...besides, ...sources.map(packageFolderOf)])) {
      if (folder) notices.add(packageNotice(folder))
    }
  }
  return {
    collect: {
      name: 'collect-licence-notices',
      generateBundle(_options, bundle) {
        collect(bundle, this.environment.config.root)
      },
    },
    write: {
      name: 'write-licence-notices',
      generateBundle(_options, bundle) {
        collect(bundle, this.environment.config.root)
        if (notices.size === 0) return
        const source = ['# Third-party licences\n', ...[...notices].sort()].join('\n')
        this.emitFile({ type: 'asset', fileName: 'licenses.md', source })
      },
    },
  }
}
