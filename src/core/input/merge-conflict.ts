import { positionFinder } from '../text/lines.js';
import type { Problem } from './problem.js';

/** For text that could not be parsed: git's marker, if the file has one. */
export function mergeConflictProblem(text: string, file: string): Problem | undefined {
  const offset = text.search(/^(<{7}|>{7})( |$)/m);
  const message = 'a merge conflict is not resolved. Keep the lines that you want, and remove the markers.';
  return offset < 0 ? undefined : { location: { file, ...positionFinder(text)(offset) }, message };
}
