import { InputError } from '../graph/input-error'

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EBUSY: 'another program is using it',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be too large',
  EIO: 'the disk reported an error',
  EISDIR: 'it is a folder, not a file',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'part of the path is not a folder',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ERR_INVALID_ARG_VALUE: 'that is not a valid path',
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

/** A failure of the file system as an InputError that names path and cause; any other as it is. */
export function explainFileError(error: unknown, action: 'read' | 'write', path: string): unknown {
  const code = errorCode(error)
  if (code === undefined) return error
  const missing = action === 'read' ? 'there is no such file' : 'its folder does not exist'
  const { syscall, message } = error as NodeJS.ErrnoException
  const cause = code === 'ENOENT' ? missing : (CAUSES[code] ?? (syscall && message))
  return cause ? new InputError(`Cannot ${action} ${path}: ${cause}.`) : error
}
