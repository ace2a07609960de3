import type { ScopeStack } from '../../core/vscode/textmate/scope-stack.js';
import type { SampleLine } from '../sample.js';

/** Scopes that say where a token is, not what it is. */
const STRUCTURAL = /^(meta|source|text)(\.|$)/;

/** Places where unscoped text is content, and may look like anything. */
const VERBATIM =
  /^(source\.(diff|dockerfile|makefile|tcl|rst|org|mdx|typst|wikitext)|text\.(?!xml|html\.(basic|derivative|php|vue))|meta\.paragraph)/;

/** Places where unscoped text is prose, unless it is markup. */
const PROSE = /^(text\.|meta\.(jsx\.children|tag\.template)|source\.(svelte|astro|templ))/;

const MARKUP = /^\s*<[!?/]?[A-Za-z]/;

/**
 * What every grammar colours: a string, an assignment, or words that make a statement. A name or a list is not enough.
 */
const CODE = /"[^"]*"|[\w)\]]\s*[:+-]?=\s*\S|^\s*<[!?/]?[A-Za-z].*>|\w\s+\w.*[;{]\s*$/;

function isUnscoped(stack: ScopeStack): boolean {
  for (let at: ScopeStack | undefined = stack; at?.parent; at = at.parent) if (!STRUCTURAL.test(at.scope)) return false;
  return true;
}

/** What a line must look like to be code here, based on the innermost language. */
function codePattern(stack: ScopeStack): RegExp | undefined {
  for (let at: ScopeStack | undefined = stack; at; at = at.parent) {
    if (VERBATIM.test(at.scope)) return undefined;
    if (PROSE.test(at.scope)) return MARKUP;
    if (at.scope.startsWith('source.')) break;
  }
  return CODE;
}

function isUnscopedCode({ text, tokens }: SampleLine): boolean {
  const last = tokens.at(-1);
  if (!last || !tokens.every(({ stack }) => isUnscoped(stack))) return false;
  return codePattern(last.stack)?.test(text.slice(0, 300)) ?? false;
}

/** The indexes of the lines that are clearly code, but get no scope at all. */
export function findGap(lines: readonly SampleLine[]): number[] {
  const indexes: number[] = [];
  lines.forEach((line, index) => {
    if (isUnscopedCode(line)) indexes.push(index);
  });
  return indexes;
}
