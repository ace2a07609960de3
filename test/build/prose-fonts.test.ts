import { describe, expect, test } from 'vitest';
import { Painter } from '../../src/core/vscode/painter.js';
import { FONT_BITS } from '../../src/core/vscode/theme.js';
import { openSamples } from '../../src/samples/load.js';
import { paletteTargets } from '../support/audit.js';
import { tokenOf } from '../support/samples.js';

const { bold, italic, underline, strikethrough } = FONT_BITS;
const MARKERS = { '**': bold, _: italic, '~~': strikethrough };
const TEXT = '#d8dee9';

const ordersOf = (markers) =>
  markers.flatMap((marker) => [
    [marker],
    ...ordersOf(markers.filter((other) => other !== marker)).map((rest) => [marker, ...rest]),
  ]);

const QUOTE = { foreground: '#aaaaaa', underline: true };

describe.each([
  ['a paragraph', '', {}, TEXT, 0],
  ['a heading', '## ', { heading: '#aaaaff' }, '#aaaaff', bold],
  ['a quote', '> ', { quote: QUOTE }, '#aaaaaa', underline],
  ['an italic quote', '> ', { quote: { foreground: '#aaaaaa', italic: true } }, '#aaaaaa', italic],
  ['a heading with a level', '## ', { 'heading.level2': { foreground: '#aaffaa', bold: false } }, '#aaffaa', 0],
  ['a heading styled for Markdown', '## ', { 'heading:markdown': '#ffaaaa' }, '#ffaaaa', bold],
  ['a level styled for Markdown', '## ', { 'heading.level2:markdown': '#ffaaaa' }, '#ffaaaa', bold],
  ['prose styled for Markdown', '## ', { 'text:markdown': '#ffaaaa' }, '#ffaaaa', bold],
  ['a level in such prose', '## ', { 'text:markdown': '#ffaaaa', 'heading.level2': '#aaffaa' }, '#aaffaa', bold],
])('fonts add up in %s', (_, start, tokens, color, font) => {
  test.each([
    ['keep its colour', {}],
    ['give strong text its own colour', { strong: '#ffffaa' }],
  ])('in every order, and %s', async (_, own) => {
    const painter = new Painter(paletteTargets({ tokens: { ...tokens, ...own } })[0].theme);
    const samples = await openSamples();
    for (const order of ordersOf(Object.keys(MARKERS))) {
      const code = start + order.reduceRight((inner, marker) => `a ${marker}${inner}${marker} a`, 'word');
      const style = painter.textmate(tokenOf(await samples.tokenize(code, 'markdown'), 'word').stack);
      expect({ code, color: style.color, font: style.font }).toEqual({
        code,
        color: (order.includes('**') && own.strong) || color,
        font: order.reduce((all, marker) => all | MARKERS[marker], font),
      });
    }
  });
});

test('the markers of a bold word are struck out with it', async () => {
  const sample = await (await openSamples()).tokenize('~~gone **bold** end~~', 'markdown');
  expect(new Painter(paletteTargets({})[0].theme).textmate(tokenOf(sample, '**').stack).font).toBe(
    bold | strikethrough,
  );
});
