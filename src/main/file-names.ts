import { extname } from 'node:path'
import { hasEnding } from '../system/file-format'

/** "friends.txt.gz" gives "friends". */
export const stemOf = (fileName: string): string =>
  fileName.replace(/(?<=.)(\.\w+)?(\.gz|\.zip)?$/i, '')

/** A name that stays in its folder and that every system allows, whoever made it up. */
export const plainName = (name: string): string => name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '-')

/** For a file that has one format, whatever the user calls it. */
export const withForcedEnding = (path: string, ending: string): string =>
  hasEnding(path, ending) ? path : `${path}.${ending}`

/**
 * Linux dialogs add no ending. And as the ending picks the format, a member list that the user calls
 * "group.csv" must become "group.members.csv".
 */
export function withEnding(path: string, ending: string): string {
  const given = extname(path).toLowerCase()
  const isPartial = ending.endsWith(given) && !hasEnding(path, ending)
  return isPartial ? `${path.slice(0, path.length - given.length)}.${ending}` : path
}
