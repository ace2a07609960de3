import type { FileAsRead } from '../edit/commit.js';
import { decode } from '../io/encoding.js';

export type FileStatus = 'written' | 'unchanged' | 'stale';

/** Line endings are ignored, because Git may change them on checkout. */
export function isUpToDate({ bytes }: FileAsRead, content: string): boolean {
  return bytes !== undefined && decode(bytes).text.replaceAll('\r\n', '\n') === content;
}
