import { BRIDGE } from '../../core/compile/bridge/index.js';
import { isLanguageScope, scopesIn } from '../../core/compile/bridge/row.js';
import { findLanguage } from '../../core/languages.js';
import { ROLE_NAMES } from '../../core/roles/roles.js';
import { SERVER_TYPES } from '../../core/roles/servers.js';
import type { PaintedStyle, Painter } from '../../core/vscode/painter.js';
import { semanticToken } from '../../core/vscode/semantic/selector.js';
import { levelOf } from '../../core/vscode/textmate/scope-matcher.js';
import { type ScopeStack, stackOf } from '../../core/vscode/textmate/scope-stack.js';
import type { SemanticSelector, SemanticToken, Style, Theme } from '../../core/vscode/theme.js';
import type { Corpus, Tally } from '../../samples/sample.js';
import { internStyle } from './choose.js';
import { type ModifierFilter, modifierFilterFor } from './modifier-filter.js';
import { serverProbes } from './server-probes.js';
import { addWeight } from './weights.js';

/**
 * Tokens of one kind, and the style that the theme gives them. A probe (a made-up token that is not from a sample) has
 * only one of `stack` and `semantic`.
 */
export interface Observation {
  language?: string;
  stack?: ScopeStack;
  semantic?: SemanticToken;
  /** The final style: with semantic highlighting, if the language has a server. */
  style: Style;
  /** For scale: the weights in the sample of a language with semantic tokens add up to 100. */
  weight: number;
}

/** Languages with semantic tokens weigh most: they show both layers, and are widely used. */
const LANGUAGE_WEIGHT = { withServer: 100, common: 45, other: 22 };
const COMMON_LANGUAGES = ['markdown', 'json', 'yaml', 'html', 'css', 'shellscript', 'go', 'java'];
/** A short sample overstates its commonest tokens, so counts are flattened by this power. */
const FLATTENING = 0.7;
const LENGTH_POWER = 0.4;
/** The lowest total for a language, so that the tokens of a very short sample do not weigh too much. */
const MIN_PROMINENCE = 300;
/** The weight of a language's server probes, as a share of the language's weight. */
const PROBED_SHARE = 0.4;
/** Enough to break a tie, but not to outweigh the samples. */
const PROBE_WEIGHT = 0.05;
/** The style of a role's most general scope, such as `markup.heading`, shows what the author meant for the role. */
const GENERAL_SCOPE_WEIGHT = 1;
/** A bridge row for one language has the grammar's exact scope, so it weighs as much as a few sampled tokens. */
const EXACT_SCOPE_WEIGHT = 0.55;
/** The author wrote each semantic rule on purpose, so it weighs more than other probes. */
const SEMANTIC_RULE_WEIGHT = 0.6;
/** With semantic highlighting off, a server's token matters only to users who turn it on. */
const UNUSED_LAYER_SHARE = 0.4;

/** The style that a token ends up with. */
export function finalStyle(
  painter: Painter,
  { stack, semantic, language }: { stack: ScopeStack; semantic?: SemanticToken; language: string },
): Style {
  return painter.paint({ stack, semantic }, language).after;
}

/** The smallest scope stack that a selector matches. */
export function stackFor(selector: string, language?: string): ScopeStack {
  const scopes = scopesIn(selector);
  const root = (language && findLanguage(language)?.scope) || 'source';
  return stackOf(/^(source|text)(\.|$)/.test(scopes[0] ?? '') ? scopes : [root, ...scopes]);
}

/** The TextMate selectors that give a stack its colour and its font. */
export function winnersOn(painter: Painter, stack: ScopeStack): string[] {
  const { colorFrom, fontFrom } = painter.textmate(stack);
  return [colorFrom, fontFrom].flatMap((source) => (source?.layer === 'textmate' ? source.selector : []));
}

export function writtenSelectors({ tokenRules }: Theme): Set<string> {
  return new Set(tokenRules.flatMap(({ selectors }) => selectors.map((each) => each.trim())));
}

function weightsOf({ languages }: Corpus): Map<string, number> {
  const weightWithoutServer = (id: string): number =>
    LANGUAGE_WEIGHT[COMMON_LANGUAGES.includes(id) ? 'common' : 'other'];
  return new Map(
    languages.map(({ id, server }) => [id, server ? LANGUAGE_WEIGHT.withServer : weightWithoutServer(id)]),
  );
}

/** Long tokens weigh more than short tokens, so that a string's text outweighs its two quotes. */
function prominenceOf({ tokens, characters }: Tally): number {
  return tokens ** FLATTENING * Math.min(characters / tokens, 16) ** LENGTH_POWER;
}

/** The sample tokens. The weights in one language add up to the language's weight, unless its sample is very short. */
function inSamples(painter: Painter, corpus: Corpus, filterModifiers: ModifierFilter): Observation[] {
  const weights = weightsOf(corpus);
  const totals = new Map<string, number>();
  for (const tally of corpus.tallies) addWeight(totals, tally.language, prominenceOf(tally));
  return corpus.tallies.map((tally) => {
    const { language, stack, semantic } = tally;
    const share = prominenceOf(tally) / Math.max(MIN_PROMINENCE, totals.get(language) ?? 0);
    const style = internStyle(
      finalStyle(painter, { language, stack, semantic: semantic && filterModifiers(semantic, language) }),
    );
    return { language, stack, semantic, style, weight: share * (weights.get(language) ?? 0) };
  });
}

/** Empty if the theme leaves the colour to the token's scopes, which are not known. */
function probeServer(
  painter: Painter,
  observation: Omit<Observation, 'style'>,
  token: SemanticToken,
  under = painter.plain,
): Observation[] {
  const style = painter.semantic(under, token, observation.language ?? '');
  return style.colorFrom ? [{ ...observation, style: internStyle(style) }] : [];
}

/** A probe that occurs in the samples adds weight to those tokens. Any other probe is styled without scopes. */
function inServerProbes(
  painter: Painter,
  corpus: Corpus,
  sampled: readonly Observation[],
  filterModifiers: ModifierFilter,
): Observation[] {
  const withServer = sampled.filter(({ semantic }) => semantic);
  const docComment = painter.textmate(stackFor('comment.line.documentation'));
  return [...weightsOf(corpus)].flatMap(([language, languageWeight]) =>
    serverProbes(language).flatMap(({ token, share, isInDocComment }) => {
      const weight = languageWeight * share * PROBED_SHARE;
      const seen = withServer.filter((each) => each.language === language && each.semantic?.key === token.key);
      const total = seen.reduce((sum, each) => sum + each.weight, 0);
      if (total > 0) return seen.map((each) => ({ ...each, weight: (weight * each.weight) / total }));
      const under = isInDocComment ? docComment : undefined;
      return probeServer(painter, { language, semantic: token, weight }, filterModifiers(token, language), under);
    }),
  );
}

/**
 * Probes for each token that the theme has a rule for. With semantic highlighting on, also for each role that servers
 * send.
 */
function inSemanticRules(painter: Painter): Observation[] {
  const roles = painter.theme.semanticHighlighting ? ROLE_NAMES.filter((role) => SERVER_TYPES.has(role)) : [];
  const probe = ({ type, modifiers, language }: SemanticSelector, weight: number): Observation[] => {
    const semantic = semanticToken(type, modifiers);
    return type === '*' ? [] : probeServer(painter, { language, semantic, weight }, semantic);
  };
  return [
    ...roles.flatMap((type) => probe({ type, modifiers: [] }, PROBE_WEIGHT)),
    ...painter.theme.semanticRules.flatMap(({ selector }) => probe(selector, SEMANTIC_RULE_WEIGHT)),
  ];
}

/**
 * A bridge row for all languages has a shorter scope than real grammars give. A theme that misses the short scope may
 * still match the real scope, so a miss gets little weight.
 */
function weightOfGeneralRow(stack: ScopeStack, { colorFrom, fontFrom }: PaintedStyle, isMostGeneral: boolean): number {
  const isMatched = [colorFrom, fontFrom].some(
    (source) => source?.layer === 'textmate' && levelOf(source.selector, stack) === stack,
  );
  if (!isMatched) return PROBE_WEIGHT / 5;
  return isMostGeneral ? GENERAL_SCOPE_WEIGHT : PROBE_WEIGHT;
}

function inBridgeRows(painter: Painter, { languages }: Corpus): Observation[] {
  const withServer = new Set<string | undefined>(languages.filter(({ server }) => server).map(({ id }) => id));
  const seenTypes = new Set<string>();
  return BRIDGE.flatMap(({ selector, kind: { type, modifiers, language }, isGuess }) => {
    const stack = stackFor(selector, language);
    if (isGuess || isLanguageScope(stack.scope)) return [];
    const isMostGeneral = !language && modifiers.length === 0 && !seenTypes.has(type);
    if (isMostGeneral) seenTypes.add(type);
    const style = painter.textmate(stack);
    const isExactScope = withServer.has(language) && stack.scope === selector;
    const weight = isExactScope ? EXACT_SCOPE_WEIGHT : weightOfGeneralRow(stack, style, isMostGeneral);
    return [{ language, stack, style: internStyle(style), weight }];
  });
}

/**
 * With semantic highlighting off, the scopes alone must give each token its style. A server's token gets the same
 * style where that is cheap, so that little changes if the author turns it on.
 */
function byLayer({ semantic, ...observation }: Observation): Observation[] {
  const { language, style, weight } = observation;
  return semantic ? [observation, { language, semantic, style, weight: weight * UNUSED_LAYER_SHARE }] : [observation];
}

/**
 * How a theme styles the samples, the tokens that servers commonly send, and every scope that the bridge knows. Without
 * `withUnusedLayer`, servers' tokens are left out if the theme has semantic highlighting off.
 */
export function gatherEvidence(painter: Painter, corpus: Corpus, withUnusedLayer: boolean): Observation[] {
  const filterModifiers = modifierFilterFor(painter, corpus);
  const sampled = inSamples(painter, corpus, filterModifiers);
  if (!painter.theme.semanticHighlighting && !withUnusedLayer)
    return [...sampled.map(({ semantic, ...scoped }) => scoped), ...inBridgeRows(painter, corpus)];
  const inCode = painter.theme.semanticHighlighting
    ? [...sampled, ...inServerProbes(painter, corpus, sampled, filterModifiers)]
    : sampled.flatMap(byLayer);
  return [...inCode, ...inSemanticRules(painter), ...inBridgeRows(painter, corpus)];
}
