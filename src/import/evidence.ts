import { BRIDGE } from '../build/bridge/index.js';
import { isLanguageScope, scopesIn } from '../build/bridge/row.js';
import { ROLE_NAMES } from '../roles/roles.js';
import { SERVER_TYPES } from '../roles/servers.js';
import { findLanguage } from '../samples/languages.js';
import type { Corpus } from '../samples/sample.js';
import type { Painter } from '../vscode/painter.js';
import { type ScopeStack, stackOf } from '../vscode/scope-stack.js';
import { semanticToken } from '../vscode/semantic-selector.js';
import type { SemanticToken, Style, Theme } from '../vscode/theme.js';
import { addWeight, lookOf } from './choose.js';
import { serverProbes } from './server-probes.js';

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
const LANGUAGE_WEIGHT = { served: 100, other: 35 };
/** A short sample overstates its commonest tokens, so counts are flattened by this power. */
const FLATTENING = 0.85;
/** What a language's server probes add to its weight. */
const PROBED_SHARE = 0.4;
/** Enough to settle a role that the samples never show, and too little to outvote them. */
const PROBE_WEIGHT = 0.05;
/** A semantic rule is a distinction that the author took trouble over. */
const AUTHORS_RULE_WEIGHT = 0.4;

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

function weightsOf({ languages }: Corpus): Map<string, number> {
  return new Map(languages.map(({ id, server }) => [id, LANGUAGE_WEIGHT[server ? 'served' : 'other']]));
}

function inSamples(painter: Painter, corpus: Corpus): Sighting[] {
  const weights = weightsOf(corpus);
  const totals = new Map<string, number>();
  for (const { language, tokens } of corpus.tallies) addWeight(totals, language, tokens ** FLATTENING);
  return corpus.tallies.map((tally) => {
    const { language, stack, semantic, tokens } = tally;
    const weight = ((weights.get(language) ?? 0) * tokens ** FLATTENING) / (totals.get(language) ?? 1);
    return { language, stack, semantic, look: lookOf(finalStyle(painter, tally)), weight };
  });
}

/** Nothing where the theme leaves the colour to the scopes under the token, which a probe does not have. */
function probeServer(
  painter: Painter,
  semantic: SemanticToken,
  language: string | undefined,
  weight: number,
): Sighting[] {
  const style = painter.semantic(painter.plain, semantic, language ?? '');
  return style.colorFrom ? [{ language, semantic, look: lookOf(style), weight }] : [];
}

function inServerProbes(painter: Painter, corpus: Corpus): Sighting[] {
  const usual = [...weightsOf(corpus)].flatMap(([language, weight]) =>
    serverProbes(language).flatMap(({ token, share }) =>
      probeServer(painter, token, language, weight * share * PROBED_SHARE),
    ),
  );
  const plain = ROLE_NAMES.filter((role) => SERVER_TYPES.has(role)).flatMap((role) =>
    probeServer(painter, semanticToken(role, []), undefined, PROBE_WEIGHT),
  );
  const written = painter.theme.semanticRules.flatMap(({ selector: { type, modifiers, language } }) =>
    type === '*' ? [] : probeServer(painter, semanticToken(type, modifiers), language, AUTHORS_RULE_WEIGHT),
  );
  return [...usual, ...plain, ...written];
}

/** A row's scope is shorter than a grammar's, so a theme that misses it may yet style the real thing. */
function inBridgeRows(painter: Painter): Sighting[] {
  return BRIDGE.flatMap(({ selector, kind: { language }, isGuess }) => {
    const stack = stackFor(selector, language);
    if (isGuess || isLanguageScope(stack.scope)) return [];
    const style = painter.textmate(stack);
    return [{ language, stack, look: lookOf(style), weight: style.colorFrom ? PROBE_WEIGHT : PROBE_WEIGHT / 5 }];
  });
}

/** How a theme paints the samples, the tokens that servers commonly send, and every scope that the bridge knows. */
export function gatherEvidence(painter: Painter, corpus: Corpus): Sighting[] {
  const probed = hasSemanticLook(painter.theme) ? inServerProbes(painter, corpus) : [];
  return [...inSamples(painter, corpus), ...probed, ...inBridgeRows(painter)];
}
