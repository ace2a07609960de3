// Tokenizes a folder of TypeScript once with vscode-textmate and does nothing else, for the benchmark to compare with.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const require = createRequire(import.meta.url);
const textmate = require('vscode-textmate');
const oniguruma = require('vscode-oniguruma');
await oniguruma.loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')).buffer);
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => require('tm-grammars/grammars/typescript.json'),
});
const grammar = await registry.loadGrammar('source.ts');

const [folder] = process.argv.slice(2);
for (const name of readdirSync(folder)) {
  let state = textmate.INITIAL;
  for (const line of readFileSync(join(folder, name), 'utf8').split('\n'))
    state = grammar.tokenizeLine(line, state).ruleStack;
}
