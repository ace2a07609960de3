import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { applyEdits, findNodeAtLocation, parseTree } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { audit } from '../../src/check/audit.js';
import { matchFaults } from '../../src/check/identity.js';
import { SURFACES } from '../../src/core/vscode/workbench/surfaces.js';
import { TEXT_PAIRS } from '../../src/core/vscode/workbench/text-pairs.js';
import { workspace } from '../support/workspace.js';
import { fixed, read, SAMPLES } from './support.js';

const KEYS = [
  ...new Set([
    ...SURFACES.flatMap(({ layers }) => layers),
    ...TEXT_PAIRS.flatMap(({ text, layers }) => [text, ...layers].flat()),
  ]),
];
const hexOf = (digits) =>
  fc.integer({ min: 0, max: 16 ** digits - 1 }).map((value) => `#${value.toString(16).padStart(digits, '0')}`);
const color = fc.oneof(
  { weight: 6, arbitrary: hexOf(6) },
  hexOf(8),
  hexOf(3),
  fc.constantFrom('red', 'a0b0c0', '#12', ''),
);
const SCOPES = [
  'comment',
  'string',
  'keyword',
  'constant',
  'entity.name.function',
  'variable',
  'storage, keyword.operator',
];

const themeText = fc
  .record({
    background: fc.oneof(fc.constantFrom('#1e1e2e', '#fdf6e3', '#000000', '#ffffff'), hexOf(6)),
    colors: fc.dictionary(fc.constantFrom('editor.foreground', ...KEYS), color, { maxKeys: 14 }),
    rules: fc.array(fc.tuple(fc.constantFrom(...SCOPES), color), { maxLength: 7 }),
    parameter: color,
    indent: fc.constantFrom('  ', '\t', ''),
    eol: fc.constantFrom('\n', '\r\n'),
  })
  .map(({ background, colors, rules, parameter, indent, eol }) => {
    const tokenColors = rules.map(([scope, foreground]) => ({ scope, settings: { foreground } }));
    const theme = {
      colors: { ...colors, 'editor.background': background },
      tokenColors,
      semanticHighlighting: true,
      semanticTokenColors: { parameter },
    };
    return JSON.stringify(theme, null, indent).replaceAll('",\n', '", // note\n').replaceAll('\n', eol);
  });

/** The text without these values, their keys, and the comma and spaces before each. */
function withoutAdded(text, nodes) {
  const edits = nodes.map(({ parent: { offset, length } }) => {
    const start = text.slice(0, offset).replace(/,?\s*$/, '').length;
    return { offset: start, length: offset + length - start, content: '' };
  });
  return applyEdits(text, edits);
}

function withValuesMasked(text, paths) {
  const tree = parseTree(text);
  const edits = paths
    .map((path) => findNodeAtLocation(tree, path))
    .map(({ offset, length }) => ({ offset, length, content: '0' }));
  return applyEdits(text, edits);
}

const errorFaults = async () =>
  (await audit(['t.json'], SAMPLES)).themes[0].faults.filter(({ severity }) => severity === 'error');

test('fix adds no error, changes only what it reports, and is done after one run', async () => {
  workspace();
  const property = fc.asyncProperty(
    themeText,
    fc.constantFrom(undefined, undefined, ['contrast/code'], ['lint']),
    async (text, only) => {
      writeFileSync('t.json', text);
      const before = await errorFaults();
      const { changes } = await fixed('t.json', { only });
      const added = [...matchFaults(before, await errorFaults())].filter(([, earlier]) => earlier.length === 0);
      expect(added.map(([fault]) => fault.message)).toEqual([]);

      const places = [
        ...new Map(
          changes
            .flatMap(({ places }) => places)
            .toReversed()
            .map((place) => [place.path.join(), place]),
        ).values(),
      ];
      const edited = places.filter((place) => !place.added).map(({ path }) => path);
      const tree = parseTree(read('t.json'));
      const rest = withoutAdded(
        read('t.json'),
        places.filter((place) => place.added).map(({ path }) => findNodeAtLocation(tree, path)),
      );
      expect(withValuesMasked(rest, edited)).toBe(withValuesMasked(text, edited));
      expect((await fixed('t.json', { only })).changes).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 12, numRuns: 60, endOnFailure: true });
}, 600_000);
