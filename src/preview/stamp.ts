/** Near the start of every preview, in any format. It tells that the file may be replaced. */
export const STAMP = 'Made by themewright preview';

export function hasStamp(bytes: Buffer, stamp: string = STAMP): boolean {
  return bytes.subarray(0, 400).includes(stamp);
}
