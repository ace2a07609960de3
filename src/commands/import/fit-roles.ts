import { findLanguage } from '../../core/languages.js';
import { isRole, lineageOf, MODIFIERS, ROLE_NAMES, type UiSource } from '../../core/roles/roles.js';
import { MODIFIER_ALIASES } from '../../core/roles/servers.js';
import { fontOf, type RoleRule, RoleStyler } from '../../core/roles/style.js';
import { type TokenKind, translate } from '../../core/roles/translate.js';
import { formatSemanticSelector } from '../../core/vscode/semantic/selector.js';
import { FONT_FLAGS, type SemanticSelector, type Style } from '../../core/vscode/theme.js';
import { type Case, choose, lookOf, type Option } from './choose.js';
import { type DraftStyle, flagsOf, NOWHERE } from './draft.js';
import type { Sighting } from './evidence.js';
import { isKnownModifier, isStyled, type KindSeen, kindsSeen } from './role-cases.js';
import { addWeight, heaviest } from './weights.js';
import type { WildcardFont } from './wildcard-fonts.js';

type UiColors = Readonly<Record<UiSource, string>>;

interface Line extends Option, RoleRule {}

interface RoleCase extends Case<Line> {
  kind: TokenKind;
}

/**
 * What a selector must earn, in percent of one language. A bare role is cheap: that is what a palette is for.
 * A language with no server is dear, since `scopes` can say the same of several languages in one line.
 */
const PRICES = { role: 0.35, modifier: 0.45, serversWord: 0.8, servedLanguage: 1, otherLanguage: 4, text: 2 };

function priceOf({ type, modifiers, language }: SemanticSelector, served: ReadonlySet<string | undefined>): number {
  const serversWords = modifiers.filter((id) => !Object.hasOwn(MODIFIERS, id)).length + (isRole(type) ? 0 : 1);
  const forLanguage = language ? PRICES[served.has(language) ? 'servedLanguage' : 'otherLanguage'] : 0;
  // A rule on `text` reaches every role that is left out, which is hard to read off the palette.
  const forType = PRICES[type === 'text' ? 'text' : 'role'];
  return forType + modifiers.length * PRICES.modifier + forLanguage + serversWords * PRICES.serversWord;
}

/** The selectors that match a kind, with two modifiers at most, and in a palette's words where it has any. */
function selectorsFor(kind: TokenKind): SemanticSelector[] {
  const { role = 'text', modifiers = [] } = translate(kind) ?? {};
  const isAlias = (id: string): boolean => MODIFIER_ALIASES.some(({ type, language }) => type === id && !language);
  const ids = modifiers.filter((id) => isKnownModifier(id) && !isAlias(id)).sort();
  const pairs = ids.flatMap((id, index) => ids.slice(index + 1).map((other) => [id, other]));
  const languages = kind.language && findLanguage(kind.language) ? [undefined, kind.language] : [undefined];
  const ownNames = isStyled({ type: kind.type, modifiers: [] }) ? [kind.type, role] : [role];
  return [...new Set([...ownNames, ...lineageOf(role)])].flatMap((type): SemanticSelector[] => {
    // A constant takes its style from `number`, but nobody would look for it under `number.readonly`.
    if (type === 'number' && role !== type) return [{ type, modifiers: [] }];
    const sets = type === 'text' ? [[]] : [[], ...ids.map((id) => [id]), ...(ownNames.includes(type) ? pairs : [])];
    return sets.flatMap((set) => languages.map((language) => ({ type, modifiers: set, language })));
  });
}

/** As the palette lists them: each role with its modifiers, then the languages one by one. */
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

function linesFor(kinds: readonly KindSeen[]): Line[] {
  const served = new Set(kinds.filter(({ isServed }) => isServed).map(({ kind }) => kind.language));
  const selectors = kinds.flatMap(({ kind }) => selectorsFor(kind));
  return [...new Map(selectors.map((selector) => [formatSemanticSelector(selector), selector])).values()]
    .sort(inReadingOrder)
    .map((selector) => ({ selector, price: priceOf(selector, served), look: undefined, location: NOWHERE }));
}

function painted(cases: readonly RoleCase[], styler: RoleStyler): string {
  const styles = cases.map(({ kind }) => styler.styleOf(kind));
  return styles.map((style) => `${style.foreground} ${fontOf(style)}`).join();
}

class RoleFit {
  private readonly wildcards: RoleRule[];

  constructor(
    private readonly uiColors: UiColors,
    fonts: readonly WildcardFont[],
  ) {
    this.wildcards = fonts.map(({ selector, font }) => ({ selector, ...flagsOf(font, true), location: NOWHERE }));
  }

  fit(kinds: readonly KindSeen[]): RoleRule[] {
    const lines = linesFor(kinds);
    const cases = this.casesOf(kinds, lines);
    startFromOwnLooks(cases);
    choose(cases);
    const chosen = lines.filter(({ look }) => look);
    for (const line of chosen)
      Object.assign(line, { foreground: line.look?.color }, flagsOf(line.look?.font ?? 0, true));
    for (const line of chosen.toSorted((a, b) => a.price - b.price)) this.word(line, chosen, cases);
    const needed = chosen.filter((line) => line.foreground || !this.isIdle(line, chosen, cases));
    return [...needed, ...this.wildcards];
  }

  private styler(rules: readonly RoleRule[]): RoleStyler {
    const tokens = [...rules, ...this.wildcards];
    return new RoleStyler({ tokens, serverTokens: new Map(), uiColors: this.uiColors, strippedFont: 0 });
  }

  /** The fonts that `*` rules give a kind. No other line has to account for them. */
  private givenFont(kind: TokenKind, styler: RoleStyler): number {
    const { fontFrom } = styler.styleOf(kind);
    return fontOf(Object.fromEntries(FONT_FLAGS.map((flag) => [flag, fontFrom[flag]?.selector.type === '*'])));
  }

  private casesOf(kinds: readonly KindSeen[], lines: readonly Line[]): RoleCase[] {
    const [everything, nothing] = [this.styler(lines), this.styler([])];
    return kinds.map(({ kind, wanted: seen }) => {
      const given = this.givenFont(kind, nothing);
      const bare = nothing.styleOf(kind);
      const natural = fontOf(bare) & ~given;
      // A heading keeps its weight under its parent's line, so it is fitted alone, and dropped later if it inherits.
      const less = ({ color, font }: Style): Style => lookOf({ color, font: font & ~given });
      const wanted = new Map<Style, number>();
      for (const [look, weight] of seen) addWeight(wanted, less(look), weight);
      const otherwise = less({ color: bare.foreground ?? this.uiColors.foreground, font: fontOf(bare) });
      const contenders = everything.contenders(kind) as Line[];
      return { kind, wanted, otherwise, contenders: natural ? contenders.filter(isOwn(kind)) : contenders };
    });
  }

  /** Turns off the fonts that would leak into a line, and leaves out its colour where it inherits that anyway. */
  private word(line: Line, chosen: readonly Line[], cases: readonly RoleCase[]): void {
    const reached = cases.filter(({ contenders }) => contenders.includes(line));
    const own = reached.filter(({ contenders }) => contenders.find(({ look }) => look) === line);
    const styler = this.styler(chosen);
    for (const { kind } of own) {
      const leaked = fontOf(styler.styleOf(kind)) & ~(line.look?.font ?? 0) & ~this.givenFont(kind, styler);
      Object.assign(line, flagsOf(leaked, false));
    }
    // A styler remembers its answers, so each change to the line needs a new one.
    const before = painted(reached, this.styler(chosen));
    line.foreground = undefined;
    if (painted(reached, this.styler(chosen)) !== before) line.foreground = line.look?.color;
  }

  private isIdle(line: Line, chosen: readonly Line[], cases: readonly RoleCase[]): boolean {
    const reached = cases.filter(({ contenders }) => contenders.includes(line));
    const others = chosen.filter((other) => other !== line);
    return painted(reached, this.styler(chosen)) === painted(reached, this.styler(others));
  }
}

const isOwn =
  (kind: TokenKind) =>
  ({ selector }: Line): boolean =>
    selector.type === translate(kind)?.role;

/** A role starts with the look of its own tokens, so that `type` is not given the colour of its many children. */
function startFromOwnLooks(cases: readonly RoleCase[]): void {
  const own = new Map<Line, Map<Style, number>>();
  for (const { kind, contenders, wanted } of cases) {
    const line = contenders
      .filter(isOwn(kind))
      .find(({ selector }) => !selector.language && selector.modifiers.length === 0);
    if (!line || line.selector.type === 'text') continue;
    const weights = own.get(line) ?? new Map<Style, number>();
    for (const [look, weight] of wanted) addWeight(weights, look, weight);
    own.set(line, weights);
  }
  for (const [line, weights] of own) line.look = heaviest(weights);
}

/** The shortest `tokens` block that paints the sightings as the theme does. */
export function fitRoles(
  sightings: readonly Sighting[],
  fonts: readonly WildcardFont[],
  uiColors: UiColors,
): Map<string, DraftStyle> {
  const rules = new RoleFit(uiColors, fonts).fit(kindsSeen(sightings));
  return new Map(
    rules.map(({ selector, foreground, italic, bold, underline, strikethrough }) => [
      formatSemanticSelector(selector),
      { foreground, italic, bold, underline, strikethrough },
    ]),
  );
}
