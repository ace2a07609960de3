import { describe, expect, test } from 'vitest';
import { prepareContext } from '../../src/check/prepare.js';
import { lint } from '../../src/check/rules/lint/index.js';
import { hiddenScopeNotes } from '../../src/core/compile/hidden-scopes.js';
import { targetOf } from '../../src/core/compile/target.js';
import { Painter } from '../../src/core/vscode/painter.js';
import { importTheme } from '../../src/infer/import.js';
import { packagePath } from '../../src/io/package-root.js';
import { loadPalette } from '../../src/io/palettes.js';
import { openSamples } from '../../src/samples/load.js';
import { paletteTargets } from '../support/audit.js';
import { DUSK } from '../support/palettes.js';
import { tokenOf } from '../support/samples.js';

const RED = '#ff8080';
const themeWith = (selector) => paletteTargets({ ...DUSK, scopes: { [selector]: RED } })[0].theme;

const findingsFor = (selector) => findingsOn(themeWith(selector));

async function findingsOn(theme) {
  const context = prepareContext(theme, await (await openSamples()).corpus());
  return lint.run(context).filter(({ rule }) => rule === 'lint/hidden-scope');
}

describe('a selector whose text lies in inner scopes', () => {
  test.each([
    ['heading.1.markdown', 'markdown', '# word'],
    ['heading.5', 'markdown', '##### word'],
    ['markup.heading', 'markdown', '## word'],
    ['string.json', 'json', '{ "word": 1 }'],
    ['meta.definition.function.ts', 'typescript', 'function word() {}'],
    ['meta.function.section', 'latex', '\\section{word}'],
  ])('%s gets a warning, with a selector that works', async (selector, language, code) => {
    const [finding, ...others] = await findingsFor(selector);
    expect(others).toEqual([]);
    expect(finding).toMatchObject({ severity: 'warning', subject: selector });

    const [, suggested] = /^Write "(.+?)"/.exec(finding.fix);
    const { stack } = tokenOf(await (await openSamples()).tokenize(code, language), 'word');
    expect(new Painter(themeWith(selector)).textmate(stack).color).not.toBe(RED);
    expect(new Painter(themeWith(suggested)).textmate(stack).color).toBe(RED);
    expect(await findingsFor(suggested)).toEqual([]);
  });

  test('a heading needs no samples, and its level is offered', () => {
    expect(hiddenScopeNotes(themeWith('heading.2.markdown').scopeOverrides).map(({ fix }) => fix)).toEqual([
      'Write "heading.2.markdown entity.name.section.markdown", or style "heading.level2" under "tokens".',
    ]);
  });
});

test.each([
  'string',
  'comment',
  'markup',
  'source.go',
  'punctuation.definition.tag',
  'punctuation.definition.variable.shell',
  'source.r meta.function-call',
  'meta.object-literal.key',
  'meta.function-call',
  'meta.unknown.scope',
  'markup.heading, entity.name.section',
])('%s gets no warning', async (selector) => {
  expect(await findingsFor(selector)).toEqual([]);
  expect(hiddenScopeNotes(themeWith(selector).scopeOverrides)).toEqual([]);
});

test.each(['nord', 'dark-plus'])('the palette that import writes for %s gets no warning', async (name) => {
  const { palette } = await importTheme(packagePath('node_modules', 'tm-themes', 'themes', `${name}.json`));
  const { theme } = targetOf(loadPalette('imported.palette.jsonc', () => palette).themes[0]);
  expect(theme.scopeOverrides.length).toBeGreaterThan(10);
  expect(await findingsOn(theme)).toEqual([]);
});
