import { expect, test } from 'vitest';
import { compile } from '../../src/core/compile/compile.js';
import { loadPalette } from '../../src/io/palettes.js';

test('a variant that replaces the font of a rule with nothing else does not inherit that rule', () => {
  const font = (scope, fontStyle, foreground) => ({ scope, settings: { foreground, fontStyle } });
  const palette = {
    name: 'A',
    ui: { background: '#101010', foreground: '#dddddd' },
    derive: { tokens: false },
    textMateRules: [font('a, b', 'italic'), font('a', 'italic', '#ff0000'), font(['b', 'c'], 'italic')],
    variants: { B: { textMateRules: ['...', font(['a', 'b'], '')] } },
  };
  const [, variant] = loadPalette('a.palette.jsonc', () => JSON.stringify(palette)).themes;
  expect(compile(variant).json.tokenColors.map(({ scope }) => scope)).toEqual(['a', ['b', 'c'], ['a', 'b']]);
});
