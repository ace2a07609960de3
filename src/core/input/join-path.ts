/** Paths as text, with forward slashes. The core has no file system, so it cannot use `node:path`. */

/** `/`, a drive such as `C:/`, or the `//` of a network share. */
const ROOT = /^(?:[a-z]:\/|\/{1,2})?/i;

export const fileNameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** A path written inside `file`, such as the value of `extends`: `a/b.jsonc` and `../c.jsonc` give `c.jsonc`. */
export function joinPath(file: string, written: string): string {
  const target = written.replaceAll('\\', '/');
  const whole = ROOT.exec(target)?.[0] ? target : file.slice(0, file.lastIndexOf('/') + 1) + target;
  const root = ROOT.exec(whole)?.[0] ?? '';
  const steps: string[] = [];
  for (const step of whole.slice(root.length).split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return root + steps.join('/') || '.';
}
