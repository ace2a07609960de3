import { settingsFor } from '../../check/audit.js';
import { prepareContext } from '../../check/prepare.js';
import { meaningOf, readScopes } from '../../core/compile/bridge/meaning.js';
import type { Target } from '../../core/compile/target.js';
import { InputError } from '../../core/input/problem.js';
import { findLanguage } from '../../core/languages.js';
import { checkQualifiers, type Diagnostics } from '../../core/palette/selectors.js';
import { isKindOf, ROLE_NAMES } from '../../core/roles/roles.js';
import { translate } from '../../core/roles/translate.js';
import { didYouMean } from '../../core/text/suggest.js';
import { Painter } from '../../core/vscode/painter.js';
import { parseSemanticSelector } from '../../core/vscode/semantic/selector.js';
import { stackOf } from '../../core/vscode/textmate/scope-stack.js';
import type { SemanticSelector } from '../../core/vscode/theme.js';
import { workbenchKeys } from '../../core/vscode/workbench/keys.js';
import { type ColorLookup, explainColor, readColor } from '../../explain/color.js';
import { type InspectedToken, readInspectorText, readSemanticToken } from '../../explain/inspector-text.js';
import { explainKey, type KeyExplanation } from '../../explain/key.js';
import { explainRole, type RoleExplanation } from '../../explain/role.js';
import { type SingleOut, singleOut } from '../../explain/single-out.js';
import { explainToken, type TokenExplanation } from '../../explain/token.js';
import { clipped } from '../../io/format/text-layout.js';
import { isFolder, userPath } from '../../io/paths.js';
import { loadOneTarget } from '../../io/targets.js';
import { openSamples } from '../../samples/load.js';
import type { Example, Sample, SampleOptions } from '../../samples/sample.js';

export interface ExplainOptions extends SampleOptions {
  /** The theme with this name, if the target has several. Default: the first. */
  theme?: string;
  /** The language server's token that lies over the given scopes: `variable.readonly`. */
  semanticToken?: string;
}

export type ScopesExplanation = TokenExplanation & Pick<InspectedToken, 'language' | 'assumedRoot'>;

export type Explanation = { format: 1; theme: string } & (
  | ({ kind: 'token'; text: string; language: string; singleOut?: SingleOut } & TokenExplanation)
  | ({ kind: 'scopes' } & ScopesExplanation)
  | ({ kind: 'role'; asScope?: ScopesExplanation } & RoleExplanation)
  | ({ kind: 'color' } & ColorLookup)
  | ({ kind: 'key' } & KeyExplanation)
);

/** An explanation, with the data needed to show the code. */
export interface ExplanationWithCode {
  explanation: Explanation;
  painter: Painter;
  example?: Example;
}

function exampleAt({ file, bundled, language, lines }: Sample, line: number, column: number | undefined): Example {
  const source = lines[line - 1];
  if (!source)
    throw new InputError({
      location: { file },
      message: `there is no line ${line}. Choose one from 1 to ${lines.length}.`,
    });
  const offset = column === undefined ? source.text.search(/\S/) : column - 1;
  const token = source.tokens.find(({ start, end }) => start <= offset && offset < end && offset < source.text.length);
  if (token) return { file, bundled, language, line, column: token.start + 1, length: token.end - token.start, source };
  const message = source.text.trim()
    ? `there is no column ${column}. Choose one from 1 to ${source.text.length}.`
    : 'this line is blank. Choose a line with code.';
  throw new InputError({ location: { file, line, column: 1 }, message });
}

async function explainPosition(
  target: Target,
  file: string,
  line: number,
  column: number | undefined,
  options: SampleOptions,
): Promise<ExplanationWithCode> {
  const samples = await openSamples({ ...options, samples: [userPath(file)] });
  const found: Sample[] = [];
  for await (const each of samples.samples()) found.push(each);
  const [sample] = found;
  if (!sample || found.length > 1) {
    const [fault] = found.length > 1 || isFolder(userPath(file)) ? [] : samples.faults;
    throw new InputError(
      fault
        ? { message: `${fault.message} ${fault.fix ?? ''}` }
        : { location: { file }, message: 'this is not a single source file. Name one file.' },
    );
  }
  const example = exampleAt(sample, line, column);
  const token = example.source.tokens.find(({ start }) => start === example.column - 1);
  if (!token) throw new RangeError('an example must start at a token');

  const painter = new Painter(target.theme, samples.tokenTypes);
  const text = example.source.text.slice(token.start, token.end);
  const role = meaningOf(token.stack)?.role;
  const isKeyword =
    role !== undefined && isKindOf(role, 'keyword') && !['tag', 'heading'].includes(role) && /^\s*\w+\s*$/.test(text);
  const explanation: Explanation = {
    format: 1,
    theme: target.theme.name,
    kind: 'token',
    text,
    language: sample.language,
    ...explainToken(painter, token, sample.language, target.compiled),
    singleOut: isKeyword ? await singleOut(samples, sample, example.source, token) : undefined,
  };
  return { explanation, painter, example };
}

/** Without this check, a typo in a modifier or a language would silently explain the plain role. */
function remarksOn(kind: SemanticSelector, { theme }: Target): Diagnostics {
  const remarks: Diagnostics = { problems: [], notes: [] };
  checkQualifiers(kind, { file: theme.file, line: 1, column: 1 }, remarks);
  return remarks;
}

/** `undefined` if `where` holds no scopes. */
async function explainScopes(
  { theme, compiled }: Target,
  where: string,
  { semanticToken, languages = [] }: ExplainOptions,
  settings: SampleOptions,
): Promise<ScopesExplanation | undefined> {
  const token = readInspectorText(where, theme, languages.length === 1 ? languages[0] : undefined);
  if (!token) return undefined;
  const { scopes, language, assumedRoot } = token;
  const semantic = semanticToken === undefined ? token.semantic : readSemanticToken(semanticToken);
  const painter = new Painter(theme, (await openSamples(settings)).tokenTypes);
  const explanation = explainToken(painter, { stack: stackOf(scopes), semantic }, language ?? '', compiled);
  return { language, assumedRoot, ...explanation };
}

function refuseUnknown(where: string): never {
  const examples = `Examples: main.ts:3:7, keyword, editor.background, "string.quoted.ts source.ts", '#ffc600'.`;
  const suggestion = didYouMean(where, [...ROLE_NAMES, ...workbenchKeys().keys()], examples);
  const message = `"${clipped(where, 80)}" is not a file:line:column, a role, a workbench key, a list of scopes or a colour. ${suggestion}`;
  throw new InputError({ message });
}

function refuseSemanticToken({ semanticToken }: ExplainOptions): void {
  if (semanticToken === undefined) return;
  const message = `--semantic-token goes with a token's scopes. Give them too, as in "variable.other.ts source.ts".`;
  throw new InputError({ message });
}

/**
 * `where` is a token (`file:line:column`), a role (`keyword.controlFlow:rust`), a workbench key, a colour, or a token's
 * scopes.
 */
export async function explainWithCode(
  path: string,
  where: string,
  options: ExplainOptions = {},
): Promise<ExplanationWithCode> {
  const target = await loadOneTarget(path, options.theme);
  const { theme, compiled } = target;
  const settings = settingsFor(target, options);
  const [, file, line, column] = /^(.+?):(\d+)(?::(\d+))?$/s.exec(where) ?? [];
  if (file) {
    refuseSemanticToken(options);
    const samples = { ...settings, languages: options.languages };
    return explainPosition(target, file, Number(line), column ? Number(column) : undefined, samples);
  }

  const painter = new Painter(theme);
  const head = { format: 1, theme: theme.name } as const;
  if (workbenchKeys().has(where) || theme.colors.has(where)) {
    refuseSemanticToken(options);
    return { explanation: { ...head, kind: 'key', ...explainKey(where, target, painter.workbench) }, painter };
  }
  const color = readColor(where.trim());
  if (color) {
    refuseSemanticToken(options);
    const samples = await openSamples(settings);
    const context = prepareContext(theme, await samples.corpus(), settings, samples.tokenTypes);
    return { explanation: { ...head, kind: 'color', ...explainColor(color, target, context) }, painter };
  }

  const selector = options.semanticToken === undefined ? parseSemanticSelector(where) : undefined;
  const kind = selector && {
    ...selector,
    language: selector.language && (findLanguage(selector.language)?.id ?? selector.language),
  };
  const meaning = kind && translate(kind, compiled?.palette.serverTokens);
  const { problems = [], notes = [] } = kind && meaning ? remarksOn(kind, target) : {};
  // `string.quoted` can be read as a role too, with a modifier that some server may send.
  const mayBeScopes = !meaning || (!kind.language && problems.length + notes.length > 0);
  const asScope = mayBeScopes ? await explainScopes(target, where, options, settings) : undefined;
  if (!kind || !meaning || problems.length > 0) {
    if (asScope) return { explanation: { ...head, kind: 'scopes', ...asScope }, painter };
    if (problems.length > 0) throw new InputError(problems.map(({ message }) => ({ message })));
    refuseSemanticToken(options);
    refuseUnknown(where);
  }
  const source = compiled?.palette.derive.tokens ? compiled.palette : await (await openSamples(settings)).corpus();
  const role = explainRole(kind, meaning, painter, source);
  // `keyword.control` is a server's spelling of a role that no scope has, and also a very common scope.
  const isKnownScope = readScopes(stackOf(['source', where]))?.row.selector.includes('.');
  const isLikelyScope = role.scopes.length === 0 && !kind.language && isKnownScope;
  const scope = asScope ?? (isLikelyScope ? await explainScopes(target, where, options, settings) : undefined);
  return { explanation: { ...head, kind: 'role', ...role, asScope: scope }, painter };
}
