import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isRecord, type JsonPath } from '../../core/input/document.js';
import { allLanguages } from '../../core/languages.js';
import { didYouMean } from '../../core/text/suggest.js';
import { type GrammarFile, PATTERN_KEYS } from '../grammars/grammar-file.js';
import { isEndless, type RawRule, visitRules } from '../grammars/raw-rules.js';
import { installedFile, readStockGrammar } from '../grammars/stock-grammars.js';
import type { SampleFault } from '../sample.js';

type RuleFault = Pick<SampleFault, 'rule' | 'subject' | 'message' | 'fix'> & { key: string };
type FindGrammar = (scope: string) => RawRule | undefined;
/** Says what is wrong with a regular expression, if anything is. */
type PatternCheck = (pattern: string) => string | undefined;

/**
 * Grammars that VS Code has and tm-grammars lacks. Including such a grammar is not a mistake, though it colours nothing
 * here.
 */
const ONLY_IN_VS_CODE =
  /^(source\.(js\.regexp|sassdoc|c\.platform|cuda-cpp|ignore|yaml\.(embedded|1\.\d))|text\.(html\.cshtml|wat))$/;

let patternCheck: Promise<PatternCheck> | undefined;

/** The tokenizing engine silently skips a bad pattern, so this asks Oniguruma directly. */
async function loadPatternCheck(): Promise<PatternCheck> {
  // Loaders disagree on how to import this CommonJS bundle; they all agree on `require`.
  const oniguruma: typeof import('vscode-oniguruma') = createRequire(import.meta.url)('vscode-oniguruma');
  await oniguruma.loadWASM(readFileSync(installedFile('vscode-oniguruma/release/onig.wasm')));
  return (pattern) => {
    try {
      new oniguruma.OnigScanner([pattern]).dispose();
      return undefined;
    } catch (error) {
      return error instanceof Error ? error.message : String(error);
    }
  };
}

/** The rule's name, else the repository entry that contains it, else its pattern. */
function labelOf(rule: RawRule, path: JsonPath): string {
  const entry = path.includes('repository') ? `#${path[path.lastIndexOf('repository') + 1]}` : undefined;
  return String(rule.name ?? rule.contentName ?? entry ?? rule.begin ?? rule.match ?? 'patterns');
}

function badPatterns(rule: RawRule, label: string, check: PatternCheck): RuleFault[] {
  return PATTERN_KEYS.flatMap((key) => {
    const pattern = rule[key];
    if (typeof pattern !== 'string') return [];
    // In `end` and `while`, \1 stands for text that `begin` captured.
    const cause = check(key === 'end' || key === 'while' ? pattern.replace(/\\(\d+)/g, 'x') : pattern);
    if (cause === undefined) return [];
    return {
      rule: 'grammar/bad-pattern',
      subject: `${label} ${key} ${pattern.slice(0, 40)}`,
      message: `The "${key}" of the rule "${label}" is not a valid regular expression (${cause}), so nothing is coloured wherever the rule applies.`,
      fix: 'Fix the pattern. Grammars use Oniguruma syntax.',
      key,
    };
  });
}

function missingEnd(rule: RawRule, label: string): RuleFault[] {
  if (!isEndless(rule)) return [];
  return [
    {
      rule: 'grammar/missing-end',
      subject: `${label} ${String(rule.begin).slice(0, 40)}`,
      message: `The rule "${label}" has "begin" but neither "end" nor "while", so its region runs to the end of the file.`,
      fix: 'Add an "end", or write "match" in place of "begin".',
      key: 'begin',
    },
  ];
}

const RULE_KEYS =
  `name contentName match begin end while captures beginCaptures endCaptures whileCaptures patterns include
  repository applyEndPatternLast`.split(/\s+/);

function wrongCase(rule: RawRule, label: string): RuleFault[] {
  return Object.keys(rule).flatMap((key) => {
    const meant = RULE_KEYS.find((known) => known !== key && known.toLowerCase() === key.toLowerCase());
    if (!meant) return [];
    const message = `The rule "${label}" has the key "${key}", which is ignored: letter case matters.`;
    return { rule: 'grammar/ignored-key', subject: `${label} ${key}`, message, fix: `Write "${meant}".`, key };
  });
}

function duplicateKeys(scope: string, { document }: GrammarFile): SampleFault[] {
  return (document.duplicateKeys?.() ?? []).map(({ path, first, again }) => ({
    rule: 'grammar/ignored-key',
    subject: `${scope} ${path.join('.')}`,
    message: `The key "${path.at(-1)}" appears twice, and the one on line ${first.line} is ignored.`,
    fix: 'Keep one of the two.',
    location: again,
  }));
}

const entriesOf = ({ repository }: RawRule): string[] => (isRecord(repository) ? Object.keys(repository) : []);

function unresolvedInclude(rule: RawRule, outer: readonly RawRule[], find: FindGrammar): RuleFault[] {
  const { include } = rule;
  if (typeof include !== 'string' || include === '$self' || include === '$base') return [];
  const [scope = '', entry] = include.split(/#(.*)/s);
  const fault = { rule: 'grammar/unresolved-include', subject: include, key: 'include' };
  const local = [...outer, rule].flatMap(entriesOf);
  const other = scope === '' ? undefined : find(scope);
  if (scope !== '' && !other) {
    if (ONLY_IN_VS_CODE.test(scope)) return [];
    const message = `The include "${include}" is not found: no grammar here has the scope ${scope}.`;
    const otherwise = 'If another extension has that grammar, add it with --extension or --grammar.';
    const candidates = [...local.map((name) => `#${name}`), ...allLanguages().map((language) => language.scope)];
    return [
      {
        ...fault,
        message,
        fix: local.includes(scope) ? `Did you mean "#${scope}"?` : didYouMean(scope, candidates, otherwise),
      },
    ];
  }
  const entries = other ? entriesOf(other) : local;
  if (entry === undefined || entries.includes(entry) || entry === '$self' || entry === '$base') return [];
  const message = `The include "${include}" is not found: the repository has no rule "${entry}".`;
  const candidates = entries.map((name) => `${scope}#${name}`);
  return [{ ...fault, message, fix: didYouMean(include, candidates, 'Add that rule, or remove the include.') }];
}

/** The faults that can be found in the user's grammars without tokenizing anything. */
export async function findGrammarFaults(grammars: ReadonlyMap<string, GrammarFile>): Promise<SampleFault[]> {
  patternCheck ??= loadPatternCheck();
  const check = await patternCheck;
  const roots = new Map<string, RawRule | undefined>(Array.from(grammars, ([scope, { root }]) => [scope, root]));
  const find: FindGrammar = (scope) => {
    if (!roots.has(scope)) roots.set(scope, readStockGrammar(scope));
    return roots.get(scope);
  };

  const faults = new Map<string, SampleFault>();
  for (const [scope, { root, document }] of grammars) {
    visitRules(root, (rule, path, outer) => {
      const label = labelOf(rule, path);
      const ruleFaults = [
        badPatterns(rule, label, check),
        missingEnd(rule, label),
        wrongCase(rule, label),
        unresolvedInclude(rule, outer, find),
      ];
      for (const { key, ...fault } of ruleFaults.flat()) {
        const subject = `${scope} ${fault.subject}`;
        if (faults.has(fault.rule + subject)) continue;
        faults.set(fault.rule + subject, { ...fault, subject, location: document.locate([...path, key]) });
      }
    });
  }
  return [...faults.values(), ...[...grammars].flatMap(([scope, grammar]) => duplicateKeys(scope, grammar))];
}
