import type { ParsedDocument } from './document.js';
import type { Problem } from './problem.js';
import { Place, type Shape } from './shape.js';

/** Reads a document in one of Themewright's own formats, adding all that is wrong with it to `problems`. */
export function readShaped<T>(document: ParsedDocument, shape: Shape<T>, problems: Problem[]): T | undefined {
  for (const { path, first, again } of document.duplicateKeys()) {
    problems.push({
      location: again,
      message: `duplicate key "${path.at(-1)}": it is also on line ${first.line}. Keep one of the two.`,
    });
  }
  return shape.read(document.value, new Place(document, problems));
}
