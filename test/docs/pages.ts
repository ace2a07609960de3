import { readFileSync } from 'node:fs';
import { packagePath } from '../../src/io/package-root.js';

export const read = (page) => readFileSync(packagePath(page), 'utf8');

/** A page's code blocks, each with the heading that it is under. */
export const blocksOf = (page) =>
  Array.from(read(page).matchAll(/^```(\w+)(?: file=(\S+))?\n(.*?)^```/gms), (match) => {
    const [, language, file, text] = match;
    return {
      language,
      file,
      text,
      heading: match.input
        .slice(0, match.index)
        .match(/(?<=^#+ ).*/gm)
        ?.at(-1),
    };
  });
