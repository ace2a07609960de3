import { expect, test } from 'vitest';
import { parseJsonc } from '../../src/core/input/jsonc.js';
import { importTheme } from '../../src/infer/import.js';
import { windowsTerminalSchemes } from '../../src/io/schemes/formats/windows-terminal.js';
import { workspace } from '../support/workspace.js';
import { flatBase16, windowsTerminal } from './scheme-files.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test.each([
  ['a long text', `big: &big ${'x'.repeat(80_000)}\nall: [${times(7_000, () => '*big')}]`],
  ['a merged map', `big: &big {${times(3_000, (key) => `k${key}: v`)}}\nall: [${times(3_000, () => '{<<: *big}')}]`],
  ['aliases', `a0: &a0 x\n${times(12, (at) => `a${at + 1}: &a${at + 1} [${times(9, () => `*a${at}`)}]`).join('\n')}`],
])('YAML that repeats %s is refused at an alias', async (_, yaml) => {
  workspace({ scheme: flatBase16() + yaml });
  await expect(importTheme('scheme')).rejects.toThrow(/scheme:2\d:\d+ .*aliases are repeated too often/);
});

test('twice the schemes take twice the reads of their list', () => {
  const readsFor = (count) => {
    const document = parseJsonc(JSON.stringify(times(count, (index) => windowsTerminal(`S${index}`))), 'many.json');
    let reads = 0;
    const get = (list, key) => {
      reads++;
      return list[key];
    };
    expect(windowsTerminalSchemes({ ...document, value: new Proxy(document.value, { get }) })).toHaveLength(count);
    return reads;
  };
  expect(readsFor(200)).toBeLessThanOrEqual(2 * readsFor(100));
});
