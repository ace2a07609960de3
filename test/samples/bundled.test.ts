import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, it, vi } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { findLanguage } from '../../src/core/languages.js';
import { scopesOf } from '../../src/core/vscode/textmate/scope-stack.js';
import { readStockGrammar } from '../../src/samples/grammars/stock-grammars.js';
import { corpusOf, openSamples } from '../../src/samples/load.js';
import { collect, flatten, tokenOf } from '../support/samples.js';
import { workspace } from '../support/workspace.js';

describe('the bundled samples', () => {
  it('cover at least 40 languages, in 30 to 80 lines each', async () => {
    const samples = await collect(await openSamples({}));
    expect(new Set(samples.map(({ language }) => language)).size).toBeGreaterThanOrEqual(40);
    for (const { file, language, lines } of samples) {
      expect(file).toMatch(`themewright/samples/${language}/`);
      expect(lines.length - 1, file).toBeGreaterThanOrEqual(30);
      expect(lines.length - 1, file).toBeLessThanOrEqual(80);
    }
  });

  it('have no fault', async () => {
    expect((await (await openSamples({})).corpus()).faults.map(({ message }) => message)).toEqual([]);
  });

  it('have tokens that cover each line exactly', async () => {
    for (const { file, lines } of await collect(await openSamples({}))) {
      const pieces = lines.map(({ text, tokens }) => tokens.map(({ start, end }) => text.slice(start, end)).join(''));
      expect(pieces, file).toEqual(lines.map(({ text }) => text));
    }
  });

  it('store the corpus that their tokens give', async () => {
    const set = await openSamples({});
    expect(flatten(await set.corpus())).toEqual(flatten(corpusOf(await collect(set))));
  });

  it('can be named as reports name them, and then give the same corpus live', async () => {
    workspace();
    const stored = await openSamples({ languages: ['rs'] });
    const [{ file, server }] = await collect(stored);
    expect(server).toMatchObject({ name: 'rust-analyzer', modelLabelled: false });
    const live = await openSamples({ samples: [file] });
    expect(flatten(await live.corpus())).toEqual(flatten(await stored.corpus()));
  });

  it('have the scopes that the JavaScript build of vscode-textmate gives', async () => {
    await oniguruma.loadWASM(
      readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')),
    );
    const registry = new textmate.Registry({
      onigLib: Promise.resolve(oniguruma),
      loadGrammar: async (scope) => readStockGrammar(scope),
    });
    const languages = ['typescript', 'python', 'html', 'yaml', 'shellscript', 'csharp'];
    for (const { language, lines } of await collect(await openSamples({ languages }))) {
      const grammar = await registry.loadGrammar(findLanguage(language).scope);
      let state = textmate.INITIAL;
      for (const { text, tokens } of lines) {
        const result = grammar.tokenizeLine(text, state);
        state = result.ruleStack;
        const expected = tokens.map(({ start }) => result.tokens.find(({ endIndex }) => endIndex > start).scopes);
        expect(tokens.map(({ stack }) => scopesOf(stack))).toEqual(expected);
      }
    }
  });

  it('are tokenized again only where a grammar of the user reaches', async () => {
    workspace({ 'css.json': { scopeName: 'source.css', patterns: [{ match: '[a-z]+', name: 'keyword.mine' }] } });
    const onProgress = vi.fn();
    const options = { grammars: ['css.json'], languages: ['css', 'html', 'go'] };
    const { tallies, languages } = await (await openSamples(options, { onProgress })).corpus();
    const changed = tallies.filter(({ stack }) => stack.scope === 'keyword.mine').map(({ language }) => language);
    expect(new Set(changed)).toEqual(new Set(['css', 'html']));
    expect(languages.map(({ id }) => id)).toEqual(['css', 'go', 'html']);
    expect(onProgress.mock.calls).toEqual([
      [1, 2],
      [2, 2],
    ]);
  });

  it('refuse a language that is unknown, or has no sample', async () => {
    await expect(openSamples({ languages: ['pyhton'] })).rejects.toThrow('Did you mean "python"?');
    await expect(openSamples({ languages: ['cobol'] })).rejects.toThrow('there is no bundled sample for cobol');
  });
});

describe('tokenizing as VS Code does', () => {
  const tokenize = async (text, language) => (await openSamples({})).tokenize(text, language);

  it("keeps Vue's injections to Vue", async () => {
    const vue = await tokenize('<template>\n<p>{{ count }}</p>\n</template>', 'vue');
    expect(tokenOf(vue, 'count').scopes.at(-1)).toMatch(/^variable/);
    expect(tokenOf(await tokenize('<p>{{ count }}</p>', 'html'), 'count').scopes).toEqual(['text.html.derivative']);
  });

  it('leaves tagged templates as strings', async () => {
    expect(tokenOf(await tokenize('css`color: red`', 'js'), 'color').scopes.at(-1)).toBe('string.template.js');
  });

  it('reads PHP as embedded in a page, and as code if there is no page', async () => {
    const page = await tokenize('<b><?= $name ?></b>', 'php');
    expect(tokenOf(page, 'b>').scopes.at(-1)).toBe('entity.name.tag.html');
    expect(tokenOf(page, 'name').scopes).toEqual([
      'text.html.php',
      'meta.embedded.line.php',
      'source.php',
      'variable.other.php',
    ]);
    expect(tokenOf(await tokenize('echo $name;', 'php'), 'name').scopes).toEqual(['source.php', 'variable.other.php']);
  });
});
