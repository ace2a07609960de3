import { describe, expect, it } from 'vitest';
import { openSamples } from '../../src/samples/load.js';
import { cutLines } from '../../src/window/pieces.js';

const piecesOf = async (text, language) =>
  cutLines((await (await openSamples()).tokenize(text, language)).lines).flat();

describe('the pieces of a line', () => {
  it.each([
    ['typescript', 'f(a[0], "(", /[x]/) // )', '(0 [1 ]1 )0'],
    ['typescript', 'let a: Map<K, V> = b < c', '<0 >0'],
    ['typescript', '`${f()}`', '(0 )0'],
    ['javascript', '`${f()}`', '${0 (1 )1 }0'],
    ['typescript', '/** {@link a} (b) */', '{0 }0'],
    ['python', 'f(\n  [1],\n)\n)', '(0 [1 ]1 )0'],
    ['shellscript', 'f() { case $a in\n  b) ;;\nesac\n}', '(0 )0 {0 }0'],
    ['html', '<p>(a)</p><script>f()</script>', '(0 )0'],
    ['markdown', '[a](b) (c)', ''],
  ])('colour brackets as VS Code does in %s: %j', async (language, text, expected) => {
    const brackets = (await piecesOf(text, language)).filter(({ depth }) => depth !== undefined);
    expect(brackets.map((piece) => piece.text + piece.depth).join(' ')).toBe(expected);
  });

  it('expand tabs to the next tab stop, counting a wide character twice', async () => {
    const pieces = await piecesOf('\ta\t"日"\tb', 'python');
    expect(pieces.map(({ text }) => text).join('')).toBe('    a   "日"    b');
  });
});
