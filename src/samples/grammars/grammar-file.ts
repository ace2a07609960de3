import { type Document, isRecord, type JsonPath, type ParsedDocument } from '../../core/input/document.js';
import { parseJsonc } from '../../core/input/jsonc.js';
import { LIMITS } from '../../core/input/limits.js';
import { parsePlist } from '../../core/input/plist.js';
import { InputError, type Location, type Problem } from '../../core/input/problem.js';
import { suggestionForMissingKey } from '../../core/text/suggest.js';
import { readText } from '../../io/read.js';
import { parseYaml } from '../../io/yaml.js';
import { type RawRule, visitRules } from './raw-rules.js';

/** A user's grammar, in a shape that the engine can load. */
export interface GrammarFile {
  scope: string;
  root: RawRule;
  document: Document & Partial<ParsedDocument>;
}

export const PATTERN_KEYS = ['match', 'begin', 'end', 'while'] as const;
const TEXT_KEYS = [...PATTERN_KEYS, 'include', 'name', 'contentName', 'injectionSelector'];
const PROBLEMS_SHOWN = 20;

function nestedTooDeep(location: Location): InputError {
  const message = `the rules are nested more than ${LIMITS.nesting} levels deep. Flatten them with "include".`;
  return new InputError({ location, message });
}

/**
 * Detects the format from the content where possible, because grammars have many file endings: `.tmLanguage`,
 * `.YAML-tmLanguage`, `.plist`.
 */
async function parse(file: string): Promise<Document> {
  const text = readText(file);
  if (/ya?ml(-tmlanguage)?$/i.test(file)) return parseYaml(text, file);
  if (/^\s*</.test(text)) return parsePlist(text, file);
  return /\.jsonc?$/i.test(file) || /^\s*([{[/]|bplist\d\d|$)/.test(text)
    ? parseJsonc(text, file)
    : parseYaml(text, file);
}

function shapeProblems(root: RawRule, document: Document): Problem[] {
  const problems: Problem[] = [];
  visitRules(root, (rule, path, outer) => {
    const report = (message: string, ...steps: JsonPath): void => {
      problems.push({ location: document.locate([...path, ...steps]), message });
    };
    if (outer.length > LIMITS.nesting) throw nestedTooDeep(document.locate(path));
    for (const key of TEXT_KEYS) {
      if (typeof (rule[key] ?? '') !== 'string') report(`"${key}" must be a string. Put it in quotes.`, key);
    }
    const { patterns, repository } = rule;
    if (!isRecord(repository ?? {})) report('"repository" must be an object that holds rules by name.', 'repository');
    if (!Array.isArray(patterns ?? [])) report('"patterns" must be a list of rules. Put them in [ ].', 'patterns');
    const badItem = Array.isArray(patterns) ? patterns.findIndex((item) => typeof item !== 'object' || !item) : -1;
    if (badItem >= 0) report('a rule must be an object, like { "include": "#name" }.', 'patterns', badItem);
  });
  return problems.slice(0, PROBLEMS_SHOWN);
}

export async function readGrammar(file: string): Promise<GrammarFile> {
  const document = await parse(file);
  const root = document.value;
  if (!isRecord(root) || typeof root.scopeName !== 'string' || !/^\S+$/.test(root.scopeName)) {
    const suggestion = suggestionForMissingKey('scopeName', root, 'Is this the right file?');
    const message = `a TextMate grammar needs a "scopeName", like "source.example". ${suggestion}`;
    throw new InputError({ location: document.locate(['scopeName']), message });
  }
  const problems = shapeProblems(root, document);
  if (problems.length > 0) throw new InputError(problems);
  return { scope: root.scopeName, root, document };
}
