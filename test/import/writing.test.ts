import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromHex, rgb } from '../../src/core/color/color.js';
import { nameColors } from '../../src/core/color/naming.js';
import { parseJsonc } from '../../src/core/input/jsonc.js';
import { formatPalette } from '../../src/core/palette/write.js';

test('a palette has one entry a line, short objects inline and comments above their keys', () => {
  const data = {
    name: 'A',
    scopes: undefined,
    tokens: { 'comment.documentation': { foreground: '$gray', italic: true } },
    variants: { Upright: { italic: false }, Day: { ui: { background: '#fff' } } },
  };
  expect(formatPalette(data, { '': 'Head', 'tokens.comment.documentation': 'Docs' })).toBe(`// Head
{
  "name": "A",
  "tokens": {
    // Docs
    "comment.documentation": { "foreground": "$gray", "italic": true }
  },
  "variants": {
    "Upright": { "italic": false },
    "Day": {
      "ui": {
        "background": "#fff"
      }
    }
  }
}
`);
});

test('no text breaks out of a comment or a string', () => {
  const piece = fc.constantFrom('\n', '\r', '\u2028', '\u001b', '\u202e', '"', '\\', '*/', '}', 'a');
  fc.assert(
    fc.property(fc.string({ unit: piece }), (text) => {
      const data = { name: text, colors: { [text]: text } };
      const written = formatPalette(data, { '': text, name: text });
      expect(parseJsonc(written, 'a.palette.jsonc').value).toEqual(data);
      expect(written.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u2028\u202e]/u);
    }),
    { seed: 3 },
  );
});

test('colours get their common names', () => {
  const known = { red: '#ff5555', orange: '#ffb86c', yellow: '#f1fa8c', green: '#50fa7b', cyan: '#8be9fd' };
  const more = { blue: '#0969da', purple: '#bd93f9', pink: '#ff79c6', gray: '#808080', white: '#ffffff' };
  const all = { ...known, ...more, sky: '#79c0ff', navy: '#0a3069' };
  expect(nameColors(Object.values(all).map(fromHex))).toEqual(Object.keys(all));
});

test('names are unique, and avoid those that are taken', () => {
  const channel = fc.constantFrom(0, 0.5, 0.51, 1);
  fc.assert(
    fc.property(fc.array(fc.tuple(channel, channel, channel), { maxLength: 60, size: 'max' }), (channels) => {
      const names = nameColors(
        channels.map((each) => rgb(...each)),
        ['red'],
      );
      expect(new Set([...names, 'red']).size).toBe(channels.length + 1);
    }),
    { seed: 3 },
  );
});
