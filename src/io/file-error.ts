import { InputError } from '../core/input/problem.js';

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder. Check the path',
  ENOTDIR: 'part of the path is a file, not a folder. Check the path',
  EEXIST: 'part of the path is a file, not a folder. Choose another path',
  EISDIR: 'it is a folder. Name a file',
  EACCES: 'permission is denied. Check the permissions',
  EPERM: 'permission is denied, or another program has it open. Check the permissions, or close that program',
  EBUSY: 'another program has it open. Close that program',
  EROFS: 'the file system is read-only. Choose another place',
  ENOSPC: 'the disk is full. Free some space',
  EDQUOT: 'your disk quota is used up. Free some space',
  ELOOP: 'its symbolic links form a loop. Fix the links',
  ENAMETOOLONG: 'the name is too long. Choose a shorter one',
  ERR_INVALID_ARG_VALUE: 'the path contains a null character. Remove it',
};

/** Turns a file system error into a message with its cause and what to do. */
export function fileError(action: 'read' | 'write', file: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError({ location: { file }, message: `cannot ${action} this: ${SYSTEM_CAUSES[code] ?? message}.` });
}
