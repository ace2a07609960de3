import { findLanguage } from '../../core/languages.js';
import { isRole, lineageOf, MODIFIERS, ROLE_NAMES, type UiSource } from '../../core/roles/roles.js';
import { MODIFIER_ALIASES } from '../../core/roles/servers.js';
import { fontOf, type RoleRule, RoleStyler } from '../../core/roles/style.js';
import { type ServerTokenName, translate } from '../../core/roles/translate.js';
import { formatSemanticSelector } from '../../core/vscode/semantic/selector.js';
import { FONT_FLAGS, type SemanticSelector, type Style } from '../../core/vscode/theme.js';
import { type CandidateEntry, type Case, choose, internStyle } from './choose.js';
import type { Observation } from './evidence.js';
import { flagsOf, type InferredStyle, NO_LOCATION } from './inferred-palette.js';
import { isKnownModifier, isStyled, type ObservedKind, observedKinds } from './role-cases.js';
import { addWeight, heaviest } from './weights.js';
import type { WildcardFont } from './wildcard-fonts.js';

type UiHexColors = Readonly<Record<UiSource, string>>;

interface CandidateRole extends CandidateEntry, RoleRule {}

interface RoleCase extends Case<CandidateRole> {
  kind: ServerTokenName;
}

/**
 * The price of a selector, in percent of one language's tokens. A bare role is cheap, since palettes are made of roles.
 * A language with no server is expensive, since one entry of `scopes` can cover several languages.
 */
const PRICES = { role: 0.35, modifier: 0.45, serverOnlyName: 0.8, serverLanguage: 1, otherLanguage: 4, text: 2 };

function priceOf(
  { type, modifiers, language }: SemanticSelector,
  serverLanguages: ReadonlySet<string | undefined>,
): number {
  const serverOnlyNames = modifiers.filter((id) => !Object.hasOwn(MODIFIERS, id)).length + (isRole(type) ? 0 : 1);
  const forLanguage = language ? PRICES[serverLanguages.has(language) ? 'serverLanguage' : 'otherLanguage'] : 0;
  // A rule on `text` affects every role that is left out, which a reader of the palette would not expect.
  const forType = PRICES[type === 'text' ? 'text' : 'role'];
  return forType + modifiers.length * PRICES.modifier + forLanguage + serverOnlyNames * PRICES.serverOnlyName;
}

/** The selectors that match a kind, with at most two modifiers. Palette names are preferred to servers' names. */
function selectorsFor(kind: ServerTokenName): SemanticSelector[] {
  const { role = 'text', modifiers = [] } = translate(kind) ?? {};
  const isAlias = (id: string): boolean => MODIFIER_ALIASES.some(({ type, language }) => type === id && !language);
  const ids = modifiers.filter((id) => isKnownModifier(id) && !isAlias(id)).sort();
  const pairs = ids.flatMap((id, index) => ids.slice(index + 1).map((other) => [id, other]));
  const languages = kind.language && findLanguage(kind.language) ? [undefined, kind.language] : [undefined];
  const ownNames = isStyled({ type: kind.type, modifiers: [] }) ? [kind.type, role] : [role];
  return [...new Set([...ownNames, ...lineageOf(role)])].flatMap((type): SemanticSelector[] => {
    // A constant inherits from `number`, but nobody would expect to find it under `number.readonly`.
    if (type === 'number' && role !== type) return [{ type, modifiers: [] }];
    const sets = type === 'text' ? [[]] : [[], ...ids.map((id) => [id]), ...(ownNames.includes(type) ? pairs : [])];
    return sets.flatMap((set) => languages.map((language) => ({ type, modifiers: set, language })));
  });
}

/** The order in the palette: each role with its modifiers, then each language. */
function inReadingOrder(a: SemanticSelector, b: SemanticSelector): number {
  const rank = (selector: SemanticSelector): number =>
    ROLE_NAMES.indexOf(translate({ ...selector, modifiers: [], language: undefined })?.role ?? 'text');
  const compare = (first = '', second = ''): number => Number(first > second) - Number(first < second);
  return (
    compare(a.language, b.language) ||
    rank(a) - rank(b) ||
    Number(isRole(b.type)) - Number(isRole(a.type)) ||
    compare(formatSemanticSelector(a), formatSemanticSelector(b))
  );
}

function candidatesFor(kinds: readonly ObservedKind[]): CandidateRole[] {
  const serverLanguages = new Set(kinds.filter(({ isFromServer }) => isFromServer).map(({ kind }) => kind.language));
  const selectors = kinds.flatMap(({ kind }) => selectorsFor(kind));
  return [...new Map(selectors.map((selector) => [formatSemanticSelector(selector), selector])).values()]
    .sort(inReadingOrder)
    .map((selector) => ({
      selector,
      price: priceOf(selector, serverLanguages),
      style: undefined,
      location: NO_LOCATION,
    }));
}

function fingerprint(cases: readonly RoleCase[], styler: RoleStyler): string {
  const styles = cases.map(({ kind }) => styler.styleOf(kind));
  return styles.map((style) => `${style.foreground} ${fontOf(style)}`).join();
}

class RoleFit {
  private readonly wildcards: RoleRule[];

  constructor(
    private readonly uiColors: UiHexColors,
    fonts: readonly WildcardFont[],
  ) {
    this.wildcards = fonts.map(({ selector, font }) => ({ selector, ...flagsOf(font, true), location: NO_LOCATION }));
  }

  fit(kinds: readonly ObservedKind[], most: number): RoleRule[] {
    const entries = candidatesFor(kinds);
    const cases = this.casesOf(kinds, entries);
    startFromOwnStyles(cases);
    choose(cases, most - this.wildcards.length);
    const chosen = entries.filter(({ style }) => style);
    for (const entry of chosen)
      Object.assign(entry, { foreground: entry.style?.color }, flagsOf(entry.style?.font ?? 0, true));
    for (const entry of chosen.toSorted((a, b) => a.price - b.price)) this.simplify(entry, chosen, cases);
    const needed = chosen.filter((entry) => entry.foreground || !this.isRedundant(entry, chosen, cases));
    return [...needed, ...this.wildcards];
  }

  private styler(rules: readonly RoleRule[]): RoleStyler {
    const tokens = [...rules, ...this.wildcards];
    return new RoleStyler({ tokens, serverTokens: new Map(), uiColors: this.uiColors, strippedFont: 0 });
  }

  /** The font that `*` rules give a kind. Other entries do not need to set it. */
  private wildcardFont(kind: ServerTokenName, styler: RoleStyler): number {
    const { fontFrom } = styler.styleOf(kind);
    return fontOf(Object.fromEntries(FONT_FLAGS.map((flag) => [flag, fontFrom[flag]?.selector.type === '*'])));
  }

  private casesOf(kinds: readonly ObservedKind[], entries: readonly CandidateRole[]): RoleCase[] {
    const [everything, nothing] = [this.styler(entries), this.styler([])];
    return kinds.map(({ kind, wanted: seen }) => {
      const fromWildcards = this.wildcardFont(kind, nothing);
      const bare = nothing.styleOf(kind);
      const defaultFont = fontOf(bare) & ~fromWildcards;
      // A role with a default font (bold headings) keeps it under its parent's entry. So it is fitted alone, and its
      // entry is dropped later if it is redundant.
      const withoutWildcardFont = ({ color, font }: Style): Style =>
        internStyle({ color, font: font & ~fromWildcards });
      const wanted = new Map<Style, number>();
      for (const [style, weight] of seen) addWeight(wanted, withoutWildcardFont(style), weight);
      const fallback = withoutWildcardFont({ color: bare.foreground ?? this.uiColors.foreground, font: fontOf(bare) });
      const contenders = everything.contenders(kind) as CandidateRole[];
      return { kind, wanted, fallback, contenders: defaultFont ? contenders.filter(isOwn(kind)) : contenders };
    });
  }

  /**
   * Turns off the font flags that an entry would wrongly inherit, and omits its colour if it inherits the same colour.
   */
  private simplify(entry: CandidateRole, chosen: readonly CandidateRole[], cases: readonly RoleCase[]): void {
    const affected = cases.filter(({ contenders }) => contenders.includes(entry));
    const own = affected.filter(({ contenders }) => contenders.find(({ style }) => style) === entry);
    const styler = this.styler(chosen);
    for (const { kind } of own) {
      const inherited = fontOf(styler.styleOf(kind)) & ~(entry.style?.font ?? 0) & ~this.wildcardFont(kind, styler);
      Object.assign(entry, flagsOf(inherited, false));
    }
    // A styler caches its results, so each change to the entry needs a new styler.
    const before = fingerprint(affected, this.styler(chosen));
    entry.foreground = undefined;
    if (fingerprint(affected, this.styler(chosen)) !== before) entry.foreground = entry.style?.color;
  }

  private isRedundant(entry: CandidateRole, chosen: readonly CandidateRole[], cases: readonly RoleCase[]): boolean {
    const affected = cases.filter(({ contenders }) => contenders.includes(entry));
    const others = chosen.filter((other) => other !== entry);
    return fingerprint(affected, this.styler(chosen)) === fingerprint(affected, this.styler(others));
  }
}

const isOwn =
  (kind: ServerTokenName) =>
  ({ selector }: CandidateRole): boolean =>
    selector.type === translate(kind)?.role;

/** A role starts with the style of its own tokens, so that `type` does not get the colour of its many children. */
function startFromOwnStyles(cases: readonly RoleCase[]): void {
  const own = new Map<CandidateRole, Map<Style, number>>();
  for (const { kind, contenders, wanted } of cases) {
    const entry = contenders
      .filter(isOwn(kind))
      .find(({ selector }) => !selector.language && selector.modifiers.length === 0);
    if (!entry || entry.selector.type === 'text') continue;
    const weights = own.get(entry) ?? new Map<Style, number>();
    for (const [style, weight] of wanted) addWeight(weights, style, weight);
    own.set(entry, weights);
  }
  for (const [entry, weights] of own) entry.style = heaviest(weights);
}

/** The shortest `tokens` block that styles the observed tokens as the theme does, in at most `most` entries. */
export function fitRoles(
  observations: readonly Observation[],
  fonts: readonly WildcardFont[],
  uiColors: UiHexColors,
  most = Infinity,
): Map<string, InferredStyle> {
  const rules = new RoleFit(uiColors, fonts.slice(0, most / 4)).fit(observedKinds(observations), most);
  return new Map(
    rules.map(({ selector, foreground, italic, bold, underline, strikethrough }) => [
      formatSemanticSelector(selector),
      { foreground, italic, bold, underline, strikethrough },
    ]),
  );
}
