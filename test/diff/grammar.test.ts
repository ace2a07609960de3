import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { diff } from '../../src/commands/diff/diff.js';
import { installedFile } from '../../src/samples/grammars/stock-grammars.js';
import { workspace } from '../support/workspace.js';
import { causesOf, grammarOf, repository, rule, THEME, withRules } from './support.js';

const OLD = grammarOf({ 'else if': 'keyword.tide', x: 'meta.one.tide' });
const GRAMMARS = { oldGrammar: 'old.json', newGrammar: 'new.json', samples: ['*.tide'] };

async function changesUnder(grammar, next) {
  workspace({
    'theme.json': THEME,
    'next.json': next ?? THEME,
    'old.json': OLD,
    'new.json': grammar,
    'a.tide': 'else if x\n',
  });
  return (await diff('theme.json', next && 'next.json', GRAMMARS)).themes[0];
}

describe('two versions of a grammar', () => {
  it('are compared character by character', async () => {
    const { tokens, rescopedTokens } = await changesUnder(
      grammarOf({ else: 'keyword.tide', if: 'string.tide', x: 'meta.two.tide' }),
    );
    expect(tokens).toMatchObject([
      {
        cause: { kind: 'scope', name: 'keyword.tide → string.tide' },
        tokens: 1,
        characters: 2,
        styles: [{ old: { color: '#c8a8ff' }, new: { color: '#a8d89a' }, example: { column: 6, length: 2 } }],
      },
    ]);
    expect(rescopedTokens).toBe(1);
  });

  it('are the same where only token boundaries and unstyled scopes differ', async () => {
    expect((await changesUnder(grammarOf({ 'else|if': 'keyword.control.tide' }))).changed).toBe(false);
  });

  it("are told apart from the theme's own change", async () => {
    const grammar = grammarOf({ 'else|if': 'keyword.control.tide', x: 'string.tide' });
    const { tokens } = await changesUnder(grammar, withRules(rule('keyword', '#ffaaaa')));
    expect(causesOf(tokens)).toEqual(['keyword changed', 'meta.one.tide → string.tide changed']);
  });

  it('stay paired when one version handles more file types', async () => {
    const files = { 'a.ebb': 'else if', 'b.tide': 'else if', 'c.ebb': 'else if' };
    workspace({ ...files, 'theme.json': THEME, 'old.json': OLD, 'new.json': { ...OLD, fileTypes: ['tide', 'ebb'] } });
    const [theme] = (await diff('theme.json', undefined, { ...GRAMMARS, samples: Object.keys(files) })).themes;
    expect(theme).toMatchObject({ changedTokens: 2, totalTokens: 3 });
  });

  it('may be at a revision, with their own findings', async () => {
    repository({ 'theme.json': THEME, 'g.json': { ...OLD, patterns: [{ include: '#gone' }] }, 'a.tide': 'else if' });
    writeFileSync('g.json', JSON.stringify(OLD));
    const report = await diff('theme.json', undefined, {
      ...GRAMMARS,
      oldGrammar: 'HEAD:g.json',
      newGrammar: 'g.json',
    });
    expect(report.grammar).toEqual({ old: 'HEAD:g.json', new: 'g.json' });
    expect(causesOf(report.themes[0].tokens)).toEqual(['keyword.tide added']);
    expect(report.themes[0].findings.lost).toContainEqual(
      expect.objectContaining({
        rule: 'grammar/unresolved-include',
        location: expect.objectContaining({ file: 'HEAD:g.json' }),
      }),
    );
  });

  it('take the bundled one for the side that is left out', async () => {
    const stock = readFileSync(installedFile('tm-grammars/grammars/ini.json'), 'utf8');
    workspace({
      'theme.json': THEME,
      'same.json': stock,
      'ini.json': stock.replaceAll('keyword.other.definition.ini', 'string.key.ini'),
    });
    const run = (options) => diff('theme.json', undefined, { languages: ['ini'], ...options });
    const causes = async (options) => causesOf((await run(options)).themes[0].tokens);
    expect(await run({ newGrammar: 'same.json' })).toMatchObject({ changed: false, grammar: { old: null } });
    expect(await causes({ newGrammar: 'ini.json' })).toEqual(['keyword.other.definition.ini → string.key.ini changed']);
    expect(await causes({ oldGrammar: 'ini.json' })).toEqual(['string.key.ini → keyword.other.definition.ini changed']);
  });

  it('are refused if no sample uses them', async () => {
    workspace({ 'theme.json': THEME, 'old.json': OLD, 'new.json': grammarOf({}) });
    await expect(diff('theme.json', undefined, { ...GRAMMARS, samples: [] })).rejects.toThrow(
      'Name some files with --samples',
    );
  });
});
