import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toHex } from '../../src/core/color/color.js';
import { THEME_TYPES } from '../../src/core/vscode/theme.js';
import { workbenchKeys } from '../../src/core/vscode/workbench/keys.js';
import { importTheme } from '../../src/infer/import.js';
import { loadTheme } from '../../src/io/themes/load-theme.js';
import { workspace } from '../support/workspace.js';
import { opened } from './support.js';

const hexOf = (length) =>
  fc.string({ unit: fc.constantFrom(...'0123456789abcdefABCDEF'), minLength: length, maxLength: length });
const hex = fc.oneof(hexOf(6), hexOf(6), hexOf(8), hexOf(3)).map((digits) => `#${digits}`);
const color = fc.oneof(
  { weight: 9, arbitrary: hex },
  { weight: 1, arbitrary: fc.constantFrom('red', '', '#12', null) },
);
const fontStyle = fc.constantFrom(undefined, undefined, '', 'italic', 'bold underline', 'normal');

const scope = fc.constantFrom(
  ...['comment', 'string', 'keyword', 'keyword.operator', 'storage.type', 'variable', 'variable.parameter', 'source'],
  ...['entity.name.function', 'entity.name.type', 'punctuation', 'meta.brace', 'markup.heading', 'constant, support'],
  ...['source.ts keyword.control', 'meta.class > storage', 'string - comment', 'string,', 'a|b', '__proto__'],
);
const selector = fc.constantFrom(
  ...['variable', 'parameter', 'property.readonly', 'method:typescript', '*.declaration', '*.async:python', '*'],
  ...['selfParameter', 'varable', 'variable.redonly', 'class:typscript', '*.static:tsx', 'constructor', 'a b'],
);
const key = fc.oneof(
  fc.constantFrom(...workbenchKeys().keys()),
  fc.constantFrom('editor.background', 'editor.foreground', 'sideBar.background', 'editor.selectionBackground'),
  fc.constantFrom('editor.backgrond', 'gitlens.color', '__proto__', 'constructor', 'two words', '$name', ''),
);
const entries = (keys, values) =>
  fc.array(fc.tuple(keys, values), { maxLength: 14, size: 'max' }).map(Object.fromEntries);

const theme = fc.record({
  name: fc.oneof(fc.string({ unit: 'binary', maxLength: 8 }), fc.constantFrom('*/ "x"\n//', '../..')),
  type: fc.constantFrom(...THEME_TYPES),
  semanticHighlighting: fc.boolean(),
  colors: entries(key, color),
  tokenColors: fc.array(fc.record({ scope, settings: fc.record({ foreground: color, fontStyle }) }), {
    size: 'medium',
    maxLength: 14,
  }),
  semanticTokenColors: entries(selector, fc.oneof(hex, fc.record({ foreground: hex, fontStyle }))),
});

test('any theme imports to a palette that builds, and each workbench colour is kept or reported', async () => {
  workspace();
  await fc.assert(
    fc.asyncProperty(theme, async (json) => {
      writeFileSync('theme.json', JSON.stringify(json));
      const { built, lost, preserved, painter } = opened(
        await importTheme('theme.json', { languages: ['typescript'] }),
      );

      expect(built.type).toBe(json.type);
      expect(preserved.workbench).toBe(100);
      expect(preserved.tokens === 100).toBe(!lost.some(({ kind }) => kind === 'style'));
      // A type that does not match the background is kept, and so is warned of.
      expect(painter.theme.notes.filter(({ subject }) => subject !== 'type')).toEqual([]);
      const reported = lost.flatMap(({ keys }) => keys ?? []);
      for (const [name, { color }] of (await loadTheme('theme.json')).colors) {
        const keptAs = workbenchKeys().get(name)?.deprecated?.successor ?? name;
        if (!reported.includes(name)) expect(built.colors[keptAs], name).toBe(toHex(color));
      }
    }),
    { seed: 7, numRuns: 12, endOnFailure: true },
  );
});
