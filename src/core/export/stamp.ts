/** Ports in users' projects have these words, so a later release must still know them. */
const STAMP = /Port written by Themewright from (.+?)\. Edits here will be lost\./;

/** A user's text, with only the characters that are harmless in a comment of every format. XML forbids `--` there. */
export const commentSafe = (text: string): string =>
  text
    .replace(/[^\p{L}\p{N}\p{M} ._+-]|(?<=-)-/gu, '_')
    .slice(0, 200)
    .replace(/\p{Cs}/gu, '');

/** The sentence near the top of every port that marks it as Themewright's, so that it may be replaced. */
export const portStampFor = (sourceName: string): string =>
  `Port written by Themewright from ${commentSafe(sourceName)}. Edits here will be lost.`;

/** The name of the file that a port's text was written from, as `commentSafe` gives it. */
export const sourceStampedOn = (text: string): string | undefined => STAMP.exec(text.slice(0, 2000))?.[1];
