import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { explain } from '../../src/index.js';
import { packagePath } from '../../src/io/package-root.js';
import { cli } from '../support/cli.js';
import { DUSK } from '../support/palettes.js';
import { workspace } from '../support/workspace.js';

const rule = (scope, foreground) => ({ scope, settings: { foreground } });
const THEME = {
  semanticHighlighting: true,
  colors: { 'editor.background': '#202020', 'editor.selectionBackground': '#ffc60040', focusBorder: '#ffc600' },
  tokenColors: [rule('variable', '#aaaaaa'), rule('source.ts meta.var variable', '#ffc600'), rule('string', '#80e080')],
  semanticTokenColors: { 'variable.readonly:typescript': '#80c0ff' },
};
const SCOPES = ['source.ts', 'meta.var.expr.ts', 'variable.other.constant.ts'];
const INSPECTOR = `count
5 chars
language\ttypescript
standard token type\tOther
foreground\t#80C0FF
semantic token type\tvariable
modifiers\tdeclaration readonly
foreground\tvariable.readonly:typescript { "foreground": "#80c0ff" }
textmate scopes\t${SCOPES.toReversed().join('\r\n')}
foreground\tvariable { "foreground": "#FFC600" }`;

function explained(where, options) {
  workspace({ 't.json': THEME });
  return explain('t.json', where, { languages: ['typescript', 'python'], ...options });
}

describe('scopes', () => {
  test.each([
    SCOPES.toReversed().join('\n'),
    SCOPES.toReversed().join(', '),
    SCOPES.join(' '),
    SCOPES.join(' › '),
    SCOPES.slice(1).reverse().join(' '),
    `${SCOPES.toReversed().join('\n')}\nforeground\tvariable { "foreground": "#FFC600" }`,
  ])('are read from %j', async (where) => {
    expect(await explained(where)).toMatchObject({
      kind: 'scopes',
      scopes: SCOPES,
      language: 'typescript',
      textmate: { color: '#ffc600', lost: [{ selector: 'variable' }] },
    });
  });

  test('of embedded code end in the root of the file', async () => {
    const scopes = ['text.html.derivative', 'meta.embedded.block.html', 'source.css'];
    for (const order of [scopes, scopes.toReversed()])
      expect((await explained(order.join(' '))).scopes).toEqual(scopes);
  });

  test.each([INSPECTOR, INSPECTOR.replace(/\s+/g, ' ')])("come with the inspector's semantic token", async (where) => {
    expect(await explained(where)).toMatchObject({
      scopes: SCOPES,
      semantic: { token: 'variable.declaration.readonly', color: '#80c0ff' },
    });
  });

  test('come from standard input, or as several arguments with a flag for the semantic token', async () => {
    workspace({ 't.json': THEME });
    const piped = await cli(['explain', 't.json', '-'], { stdin: Readable.from([INSPECTOR]) });
    expect(piped.stdout).toMatch(/TextMate +#ffc600\n[\s\S]*Semantic +#80c0ff/);
    const typed = await cli(['explain', 't.json', ...SCOPES, '--semantic-token', 'variable.readonly.declaration']);
    expect(typed.stdout).toBe(piped.stdout);
  });

  test('can be one scope, and a word that is also a role stays a role', async () => {
    expect(await explained('entity.name.function.rust')).toMatchObject({ kind: 'scopes', assumedRoot: 'source.rust' });
    expect(await explained('string.quoted.double.ts')).toMatchObject({
      kind: 'role',
      asScope: { textmate: { color: '#80e080' } },
    });
    for (const role of ['string', 'variable.readonly', 'variable.ownModifier'])
      expect(await explained(role)).toMatchObject({ kind: 'role', asScope: undefined });
  });
});

describe('a colour', () => {
  test('is found in rules, roles and keys, and at other opacities', async () => {
    const { isExact, matches } = await explained('#FFC600');
    expect(isExact).toBe(true);
    expect(matches[0]).toMatchObject({
      rules: [{ block: 'tokenColors', selectors: ['source.ts meta.var variable'] }],
      roles: expect.arrayContaining(['variable']),
      keys: ['focusBorder'],
      defaultKeys: expect.arrayContaining(['list.focusOutline']),
    });
    expect(matches.find(({ color }) => color === '#ffc60040').keys).toEqual(['editor.selectionBackground']);
  });

  test.each([
    ['81c1fe', '#80c0ff'],
    ['rgb(88, 74, 24)', '#ffc60040'],
  ])('%s from a screenshot leads to %s', async (where, color) => {
    const { isExact, matches } = await explained(where);
    expect([isExact, matches[0].color]).toEqual([false, color]);
  });

  test("has a palette's name and entries", async () => {
    workspace({ 'p.palette.jsonc': DUSK });
    const { stdout } = await cli(['explain', 'p.palette.jsonc', DUSK.colors.plum, '--language', 'go']);
    expect(stdout).toMatch(/names +\$plum\n +roles +keyword.*\n +rules +"accent" in ui .*\n +"keyword" in tokens/);
  });
});

test.each([
  [[], 'A colour needs quotes'],
  [['#ffc60'], '"#ffc60" is not a colour'],
  [['hello', 'world'], 'is not a file:line:column'],
  [['source.ts', '{x}'], '"{x}" is not a scope'],
  [['keyword.controlFlw'], 'Did you mean "controlFlow"?'],
  [['source.ts', '--semantic-token', '*'], 'is not a semantic token'],
  [['focusBorder', '--semantic-token', 'variable'], "goes with a token's scopes"],
])('%j is refused', async (args, cause) => {
  workspace({ 't.json': THEME });
  expect(await cli(['explain', 't.json', ...args])).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
});

test.each([
  ['variable.parameter', 'parameter'],
  ['keyword.control', 'keyword.controlFlow'],
  ['variable.deprecated', undefined],
])('%s, which no scope has as a role, is read as a scope if it is a known scope', async (where, role) => {
  const { kind, asScope } = await explain(packagePath('templates', 'tanager.palette.jsonc'), where);
  expect([kind, asScope?.role]).toEqual(['role', role]);
});
