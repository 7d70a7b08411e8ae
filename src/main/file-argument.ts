import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

/**
 * The file among the app's arguments, where Chromium's switches may stand anywhere. Unpackaged, the
 * first word is the app's own folder. Linux desktops may pass a URL.
 */
export function fileArgument(args: string[], isPackaged: boolean): string | undefined {
  const word = args.filter((argument) => !argument.startsWith('-')).at(isPackaged ? 0 : 1)
  if (!word) return undefined
  try {
    return fileURLToPath(word)
  } catch {
    return resolve(word)
  }
}
