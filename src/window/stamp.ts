/**
 * Appears near the start of every preview, in any format. It marks the file as ours, so that a later run may replace
 * it.
 */
export const STAMP = 'Made by themewright preview';

/** Whether a file starts with this stamp: as a comment in HTML or SVG, or as a PNG's first text chunk. */
export function hasStamp(bytes: Buffer, stamp: string = STAMP): boolean {
  const head = bytes.subarray(0, 400);
  return head.includes(`<!-- ${stamp} -->`) || head.includes(`tEXtComment\0${stamp}`);
}
