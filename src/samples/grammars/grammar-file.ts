import { type Document, isRecord, type JsonPath, type ParsedDocument } from '../../core/input/document.js';
import { parseJsonc } from '../../core/input/jsonc.js';
import { LIMITS } from '../../core/input/limits.js';
import { parsePlist } from '../../core/input/plist.js';
import { InputError, type Location, type Problem } from '../../core/input/problem.js';
import { positionFinder } from '../../core/text/lines.js';
import { suggestionForMissingKey } from '../../core/text/suggest.js';
import { readText } from '../../io/read.js';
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

async function parseYaml(text: string, file: string): Promise<Document> {
  const { isMap, isNode, isScalar, isSeq, parseDocument } = await import('yaml');
  const positionOf = positionFinder(text);
  const at = (offset = 0): Location => ({ file, ...positionOf(offset) });
  const yamlError = (cause: string, offset?: number): InputError =>
    new InputError({ location: at(offset), message: `this is not valid YAML: ${cause.replace(/\.$/, '')}.` });

  const parsed = parseDocument(text, { prettyErrors: false, merge: true, uniqueKeys: false, logLevel: 'error' });
  const [error] = parsed.errors;
  if (error?.code === 'RESOURCE_EXHAUSTION') throw nestedTooDeep(at(error.pos[0]));
  if (error) throw yamlError(error.message, error.pos[0]);
  const locate = (path: JsonPath, part = 'value'): Location => {
    let [key, node]: unknown[] = [parsed.contents, parsed.contents];
    for (const step of path) {
      const pair = isMap(node)
        ? node.items.findLast((item) => isScalar(item.key) && `${item.key}` === `${step}`)
        : null;
      const child = isSeq(node) ? node.items[Number(step)] : pair?.value;
      if (!isNode(child)) break;
      [key, node] = [pair?.key ?? child, child];
    }
    const found = part === 'key' ? key : node;
    return at(isNode(found) ? found.range?.[0] : 0);
  };
  try {
    // The round trip gives each alias a copy of its own, and fails on one that contains itself.
    return { file, value: JSON.parse(JSON.stringify(parsed.toJS({ maxAliasCount: 10_000 }))), locate };
  } catch {
    throw yamlError('an alias is unknown, contains itself or is repeated too often. Use "include" to reuse a rule');
  }
}

/**
 * The content decides where it can, since grammars have many file endings: `.tmLanguage`, `.YAML-tmLanguage`, `.plist`.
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
