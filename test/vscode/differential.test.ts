import { basename } from 'node:path';
import { getTokenClassificationRegistry } from '@codingame/monaco-vscode-api/vscode/vs/platform/theme/common/tokenClassificationRegistry';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { toHex } from '../../src/core/color/color.js';
import { Painter } from '../../src/core/vscode/painter.js';
import { formatSemanticSelector, semanticToken } from '../../src/core/vscode/semantic/selector.js';
import { knownTokenTypes } from '../../src/core/vscode/semantic/token-types.js';
import { scopesOf, stackOf } from '../../src/core/vscode/textmate/scope-stack.js';
import { THEME_TYPES } from '../../src/core/vscode/theme.js';
import { loadTheme } from '../../src/io/themes/load-theme.js';
import { openSamples } from '../../src/samples/load.js';
import { DEFAULT_THEMES, openInEditor, PUBLIC_THEMES } from './editor.js';
import { language, stack, themeFiles, token } from './generated-themes.js';

const known = knownTokenTypes();
const registry = getTokenClassificationRegistry();
const standardTypes = registry.getTokenTypes();
const standardFallbacks = registry.getTokenStylingDefaultRules().filter((rule) => rule.defaults.scopesToProbe.length);
let sampleStacks = [];
let sampleCases = [];

beforeAll(async () => {
  // VS Code logs each colour that is missing from its table.
  vi.spyOn(console, 'log').mockImplementation(() => {});
  // Install the extensions' ids. The standard ones stay VS Code's own, so a mistake in ours shows.
  for (const [id, superType] of known.superTypes) if (superType) registry.registerTokenType(id, id, superType);
  for (const { selector, probes } of known.fallbacks.slice(standardFallbacks.length)) {
    const parsed = registry.parseTokenSelector(formatSemanticSelector(selector));
    registry.registerTokenStyleDefault(parsed, { scopesToProbe: probes });
  }
  const { tallies } = await (await openSamples()).corpus();
  sampleStacks = [...new Set(tallies.map((tally) => tally.stack))];
  sampleCases = tallies.flatMap((tally) => (tally.semantic ? [[tally.stack, tally.semantic, tally.language]] : []));
});
afterAll(() => vi.restoreAllMocks());

/** Lists every difference between our model and the editor. A case is `[stack, token, language]`. */
function compare(theme, editor, stacks, cases) {
  const colors = Object.fromEntries([...theme.colors].map(([key, { color }]) => [key, toHex(color)]));
  expect(colors).toEqual(editor.colors);
  expect(theme.semanticHighlighting).toBe(editor.semanticHighlighting);
  const painter = new Painter(theme);
  const differences = [];
  const differ = ({ color, font }, expected) => color !== expected.color || font !== expected.font;
  for (const at of stacks) {
    const [ours, theirs] = [painter.textmate(at), editor.textmate(at)];
    if (differ(ours, theirs)) differences.push({ scopes: scopesOf(at), ours: [ours.color, ours.font], theirs });
  }
  for (const [at, semantic, id] of cases) {
    const ours = painter.semantic(painter.textmate(at), semantic, id);
    const theirs = editor.semantic(editor.textmate(at), semantic, id);
    if (differ(ours, theirs)) differences.push({ token: semantic.key, id, ours: [ours.color, ours.font], theirs });
  }
  expect(differences.slice(0, 5)).toEqual([]);
}

/** A stack that each selector matches, alone and inside the stack of its neighbour. */
function stacksFor(theme) {
  const paths = theme.tokenRules
    .flatMap((rule) => rule.selectors)
    .map((selector) => selector.split(' ').filter((word) => word && word !== '>'));
  return paths.flatMap((path, index) => [stackOf(path), stackOf([...(paths[index - 1] ?? []), ...path])]);
}

/** A token for each selector, unchanged and with more modifiers. */
function casesFor(selectors, stacks, seed) {
  const extras = fc.sample(fc.tuple(fc.constantFrom(...known.modifiers), language, fc.nat()), {
    seed,
    numRuns: selectors.length,
  });
  return selectors.flatMap((selector, index) => {
    const [extra, otherLanguage, place] = extras[index];
    const type = selector.type === '*' ? 'variable' : selector.type;
    const under = stacks[place % stacks.length];
    return [
      [under, semanticToken(type, selector.modifiers), selector.language ?? 'plaintext'],
      [under, semanticToken(type, [...selector.modifiers, extra, 'readonly']), otherLanguage],
    ];
  });
}

describe("against VS Code's own code", () => {
  it('knows the standard types and their fallback scopes', () => {
    expect(standardTypes.filter(({ id }) => !known.superTypes.has(id))).toEqual([]);
    expect(registry.getTokenModifiers().filter(({ id }) => !known.modifiers.has(id))).toEqual([]);
    const ours = known.fallbacks.slice(0, standardFallbacks.length);
    expect(ours.map(({ selector, probes }) => [formatSemanticSelector(selector), probes])).toEqual(
      standardFallbacks.map(({ selector, defaults }) => [selector.id, defaults.scopesToProbe]),
    );
  });

  it('has all the themes and real scope stacks to try', () => {
    expect(PUBLIC_THEMES.length).toBeGreaterThanOrEqual(65);
    expect(DEFAULT_THEMES.length).toBeGreaterThanOrEqual(10);
    expect(sampleStacks.length).toBeGreaterThan(1000);
    expect(sampleCases.length).toBeGreaterThan(100);
  });

  const themes = [...PUBLIC_THEMES, ...DEFAULT_THEMES].map((file, seed) => [basename(file), file, seed]);
  it.each(themes)('loads and styles %s the same way', async (_, file, seed) => {
    const theme = await loadTheme(file);
    const stacks = [...sampleStacks, ...stacksFor(theme)];
    const selectors = [...theme.semanticRules, ...known.fallbacks].map(({ selector }) => selector);
    compare(theme, await openInEditor(file, theme.type), stacks, [
      ...sampleCases,
      ...casesFor(selectors, stacks, seed),
    ]);
  });

  it.each([
    { tokenColors: [null] },
    { tokenColors: [{ scope: 'string', settings: { foreground: ['#fff'] } }] },
    { tokenColors: [{ scope: 'string', settings: { background: 5 } }] },
    { tokenColors: [{ scope: ['string', 5], settings: { foreground: '#fff' } }] },
    { semanticTokenColors: { variable: { foreground: null, bold: true } } },
  ])('notes that VS Code fails on %j', async (content) => {
    const read = () => JSON.stringify(content);
    await expect(openInEditor('theme.json', 'dark', read)).rejects.toThrow();
    expect((await loadTheme('theme.json', { read })).notes.filter(({ breaks }) => breaks)).toHaveLength(1);
  });

  it('loads and styles generated themes with unusual values the same way', async () => {
    const stacks = fc.sample(stack, { seed: 1, numRuns: 300 });
    const cases = fc.sample(fc.tuple(stack, token, language), { seed: 2, numRuns: 100 });
    await fc.assert(
      fc.asyncProperty(themeFiles, fc.constantFrom(...THEME_TYPES), async (files, type) => {
        const read = (file) => files[basename(file)];
        const theme = await loadTheme('theme.json', { type, read });
        compare(theme, await openInEditor('theme.json', type, read), [...stacks, ...stacksFor(theme)], cases);
      }),
      { seed: 3, numRuns: 400 },
    );
  });
});
