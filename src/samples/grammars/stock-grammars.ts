import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { stockGrammarName } from './detect-language.js';
import type { RawRule } from './raw-rules.js';

const ANGULAR = ['template.ng', 'template.blocks.ng', 'template.let.ng'];

/**
 * None of the injections in tm-grammars is part of VS Code itself, so each goes only into the language that it comes
 * with. Svelte's are inside its own grammar.
 */
export const STOCK_INJECTIONS: ReadonlyMap<string, readonly string[]> = new Map([
  ['text.html.vue', ['vue.directives', 'vue.interpolations', 'vue.sfc.style.variable.injection']],
  ['text.html.derivative.ng', ANGULAR],
  ['source.ts.ng', ['inline-template.ng', 'inline-styles.ng', ...ANGULAR]],
  [
    'source.ts.tags',
    ['inline.es6-css', 'inline.es6-glsl', 'inline.es6-html', 'inline.es6-xml', 'inline.tagged-template-sql'],
  ],
]);

/** VS Code reads a PHP file as HTML with embedded `source.php`, and tm-grammars has only the embedded grammar. */
export const PHP_PAGE = 'text.html.php';

function phpPage(): RawRule {
  const open = '<\\?(?i:php|=)?';
  const embedded = (name: string, begin: string): RawRule => ({
    name,
    contentName: 'source.php',
    begin,
    end: '(\\?)>',
    beginCaptures: { 0: { name: 'punctuation.section.embedded.begin.php' } },
    endCaptures: { 0: { name: 'punctuation.section.embedded.end.php' }, 1: { name: 'source.php' } },
    patterns: [{ include: 'source.php' }],
  });
  const patterns = [embedded('meta.embedded.line.php', `${open}(?=.*\\?>)`), embedded('meta.embedded.block.php', open)];
  return {
    scopeName: PHP_PAGE,
    patterns: [{ match: '\\A#!.*', name: 'comment.line.shebang.php' }, { include: 'text.html.derivative' }],
    injections: { [`L:${PHP_PAGE} - source.php`]: { patterns } },
  };
}

export function installedFile(specifier: string): string {
  return createRequire(import.meta.url).resolve(specifier);
}

export function readStockGrammar(scope: string): RawRule | undefined {
  if (scope === PHP_PAGE) return phpPage();
  const name = stockGrammarName(scope);
  if (name === undefined) return undefined;
  try {
    return JSON.parse(readFileSync(installedFile(`tm-grammars/grammars/${name}.json`), 'utf8'));
  } catch {
    // A later tm-grammars may have dropped it.
    return undefined;
  }
}
