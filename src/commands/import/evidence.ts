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
import { lookOf } from './choose.js';
import { serverProbes } from './server-probes.js';
import { type Steadier, steadierFor } from './steadier.js';
import { addWeight } from './weights.js';

/** Tokens of one kind, and how the theme paints them. A probe has only one of `stack` and `semantic`. */
export interface Sighting {
  language?: string;
  stack?: ScopeStack;
  semantic?: SemanticToken;
  /** In the end: after the server has answered, where there is one. */
  look: Style;
  /** 100 is the whole of a language that has a server's tokens. */
  weight: number;
}

/** A language with a server's tokens shows both layers, and is one that many people read all day. */
const LANGUAGE_WEIGHT = { served: 100, everyday: 45, other: 22 };
const EVERYDAY = ['markdown', 'json', 'yaml', 'html', 'css', 'shellscript', 'go', 'java'];
/** A short sample overstates its commonest tokens, so counts are flattened by this power. */
const FLATTENING = 0.7;
const LENGTH_POWER = 0.4;
/** In a shorter sample than this, each token would count for too much. */
const LEAST_PROMINENCE = 300;
/** What a language's server probes add to its weight. */
const PROBED_SHARE = 0.4;
/** Enough to break a tie, and too little to outvote the samples. */
const PROBE_WEIGHT = 0.05;
/** What a theme says of a role's plainest scope, such as `markup.heading`, is what its author meant for the role. */
const PLAINEST_SCOPE_WEIGHT = 1;
/** A row for one language names a scope as its grammar really gives it, so it counts like a few sampled tokens. */
const GRAMMARS_SCOPE_WEIGHT = 0.55;
/** A semantic rule is a distinction that the author took trouble over. */
const AUTHORS_RULE_WEIGHT = 0.6;

/**
 * Whether the theme has a look of its own for server tokens. With the flag off and no semantic rules, nobody has
 * designed that layer and its users do not see it, so their TextMate colours are what the roles must reproduce.
 */
export const hasSemanticLook = (theme: Theme): boolean => theme.semanticHighlighting || theme.semanticRules.length > 0;

/** The style that a token ends up with. */
export function finalStyle(
  painter: Painter,
  { stack, semantic, language }: { stack: ScopeStack; semantic?: SemanticToken; language: string },
): Style {
  const before = painter.textmate(stack);
  return semantic && hasSemanticLook(painter.theme) ? painter.semantic(before, semantic, language) : before;
}

/** A stack that a selector matches, and that says no more than the selector does. */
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
  const unserved = (id: string): number => LANGUAGE_WEIGHT[EVERYDAY.includes(id) ? 'everyday' : 'other'];
  return new Map(languages.map(({ id, server }) => [id, server ? LANGUAGE_WEIGHT.served : unserved(id)]));
}

/** A long token shows more than a short one, so that a string's text outweighs its two quotes. */
function prominenceOf({ tokens, characters }: Tally): number {
  return tokens ** FLATTENING * Math.min(characters / tokens, 16) ** LENGTH_POWER;
}

/** The tallies as sightings. Those of one language add up to its weight, unless its sample is very short. */
function inSamples(painter: Painter, corpus: Corpus, steadier: Steadier): Sighting[] {
  const weights = weightsOf(corpus);
  const totals = new Map<string, number>();
  for (const tally of corpus.tallies) addWeight(totals, tally.language, prominenceOf(tally));
  return corpus.tallies.map((tally) => {
    const { language, stack, semantic } = tally;
    const share = prominenceOf(tally) / Math.max(LEAST_PROMINENCE, totals.get(language) ?? 0);
    const look = lookOf(finalStyle(painter, { language, stack, semantic: semantic && steadier(semantic, language) }));
    return { language, stack, semantic, look, weight: share * (weights.get(language) ?? 0) };
  });
}

/** Nothing where the theme leaves the colour to the scopes under the token, and those are not known. */
function probeServer(
  painter: Painter,
  sighting: Omit<Sighting, 'look'>,
  token: SemanticToken,
  under = painter.plain,
): Sighting[] {
  const style = painter.semantic(under, token, sighting.language ?? '');
  return style.colorFrom ? [{ ...sighting, look: lookOf(style) }] : [];
}

/** A token that the samples hold gains weight there, scopes and all. Any other is painted alone. */
function inServerProbes(
  painter: Painter,
  corpus: Corpus,
  sampled: readonly Sighting[],
  steadier: Steadier,
): Sighting[] {
  const served = sampled.filter(({ semantic }) => semantic);
  const docComment = painter.textmate(stackFor('comment.line.documentation'));
  return [...weightsOf(corpus)].flatMap(([language, languageWeight]) =>
    serverProbes(language).flatMap(({ token, share, isInDocComment }) => {
      const weight = languageWeight * share * PROBED_SHARE;
      const seen = served.filter((each) => each.language === language && each.semantic?.key === token.key);
      const total = seen.reduce((sum, each) => sum + each.weight, 0);
      if (total > 0) return seen.map((each) => ({ ...each, weight: (weight * each.weight) / total }));
      const under = isInDocComment ? docComment : undefined;
      return probeServer(painter, { language, semantic: token, weight }, steadier(token, language), under);
    }),
  );
}

/** Each role that servers send, and each token that the theme has a rule for. */
function inSemanticRules(painter: Painter): Sighting[] {
  const probe = ({ type, modifiers, language }: SemanticSelector, weight: number): Sighting[] => {
    const semantic = semanticToken(type, modifiers);
    return type === '*' ? [] : probeServer(painter, { language, semantic, weight }, semantic);
  };
  return [
    ...ROLE_NAMES.filter((role) => SERVER_TYPES.has(role)).flatMap((type) =>
      probe({ type, modifiers: [] }, PROBE_WEIGHT),
    ),
    ...painter.theme.semanticRules.flatMap(({ selector }) => probe(selector, AUTHORS_RULE_WEIGHT)),
  ];
}

/** A general row's scope is shorter than a grammar's, so a theme that misses it may yet style the real thing. */
function weightOfGeneralRow(stack: ScopeStack, { colorFrom, fontFrom }: PaintedStyle, isPlainest: boolean): number {
  const isMeant = [colorFrom, fontFrom].some(
    (source) => source?.layer === 'textmate' && levelOf(source.selector, stack) === stack,
  );
  if (!isMeant) return PROBE_WEIGHT / 5;
  return isPlainest ? PLAINEST_SCOPE_WEIGHT : PROBE_WEIGHT;
}

function inBridgeRows(painter: Painter, { languages }: Corpus): Sighting[] {
  const served = new Set<string | undefined>(languages.filter(({ server }) => server).map(({ id }) => id));
  const met = new Set<string>();
  return BRIDGE.flatMap(({ selector, kind: { type, modifiers, language }, isGuess }) => {
    const stack = stackFor(selector, language);
    if (isGuess || isLanguageScope(stack.scope)) return [];
    const isPlainest = !language && modifiers.length === 0 && !met.has(type);
    if (isPlainest) met.add(type);
    const style = painter.textmate(stack);
    const isGrammars = served.has(language) && stack.scope === selector;
    const weight = isGrammars ? GRAMMARS_SCOPE_WEIGHT : weightOfGeneralRow(stack, style, isPlainest);
    return [{ language, stack, look: lookOf(style), weight }];
  });
}

/** How a theme paints the samples, the tokens that servers commonly send, and every scope that the bridge knows. */
export function gatherEvidence(painter: Painter, corpus: Corpus): Sighting[] {
  const steadier = steadierFor(painter, corpus);
  const sampled = inSamples(painter, corpus, steadier);
  const probed = hasSemanticLook(painter.theme)
    ? [...inServerProbes(painter, corpus, sampled, steadier), ...inSemanticRules(painter)]
    : [];
  return [...sampled, ...probed, ...inBridgeRows(painter, corpus)];
}
