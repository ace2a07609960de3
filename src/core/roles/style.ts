import type { Location } from '../input/problem.js';
import { FONT_BITS, FONT_FLAGS, type FontFlag, type SemanticSelector } from '../vscode/theme.js';
import { type Detail, partsOf } from './details.js';
import { isRole, lineageOf, ROLES, type Role, type UiSource } from './roles.js';
import { isServerModifier } from './servers.js';
import { type ServerTokenName, type Translation, translate, withAliases } from './translate.js';

/** What one palette entry sets. */
export interface WrittenStyle extends Partial<Record<FontFlag, boolean>> {
  foreground?: string;
  /** Where the entry's selector is written. */
  location: Location;
  /** Where its colour is written. A variant may inherit it from another line. */
  colorLocation?: Location;
}

/** An entry of `tokens`. */
export interface RoleRule extends WrittenStyle {
  selector: SemanticSelector;
}

export interface StyleSheet {
  tokens: readonly RoleRule[];
  serverTokens: ReadonlyMap<string, Role>;
  uiColors: Readonly<Record<UiSource, string>>;
  /** The font flags that are removed from code, as a bit mask. */
  strippedFont: number;
}

/** A role's style. Only `unresolved` and unknown types leave properties unset, so that the grammar's style applies. */
export interface RoleStyle extends Partial<Record<FontFlag, boolean>> {
  foreground?: string;
  colorFrom?: RoleRule | UiSource;
  fontFrom: Partial<Record<FontFlag, RoleRule>>;
}

/** A token that may also be a detail: `#include` is a `preprocessor`, and a `keyword.import`. */
export interface DetailedKind extends ServerTokenName {
  detail?: Detail;
}

export const STYLE_PROPERTIES = ['foreground', ...FONT_FLAGS] as const;
export type StyleProperty = (typeof STYLE_PROPERTIES)[number];

export function fontOf(style: Partial<Record<FontFlag, boolean>>): number {
  return FONT_FLAGS.reduce((font, flag) => font | (style[flag] ? FONT_BITS[flag] : 0), 0);
}

/** VS Code's score for a matching selector of the token's own type or of `*`. */
function scoreOf({ selector: { type, modifiers, language } }: RoleRule): number {
  return (type === '*' ? 0 : 100) + 100 * modifiers.length + (language ? 10 : 0);
}

/** The one function that gives a role its style. Both layers of a theme are written from it. */
export class RoleStyler {
  private readonly byType = new Map<string, RoleRule[]>();
  private readonly order: ReadonlyMap<RoleRule, number>;
  /** The modifiers, and the languages with their colon, that some rule names. */
  private readonly selected: ReadonlySet<string>;
  private readonly styles = new Map<string, RoleStyle>();

  constructor(private readonly sheet: StyleSheet) {
    this.order = new Map(sheet.tokens.map((rule, index) => [rule, index]));
    this.selected = new Set(sheet.tokens.flatMap(({ selector }) => [...selector.modifiers, `:${selector.language}`]));
    // Strongest first: the higher score, then the later rule.
    for (const rule of sheet.tokens.toReversed().sort((a, b) => scoreOf(b) - scoreOf(a))) {
      const rules = this.byType.get(rule.selector.type);
      if (rules) rules.push(rule);
      else this.byType.set(rule.selector.type, [rule]);
    }
  }

  styleOf(token: DetailedKind): RoleStyle {
    if (token.detail) return this.styleOfDetail(token, token.detail);
    const meaning = translate(token, this.sheet.serverTokens);
    // Most tokens differ only in ways that no rule asks about, and so share one style.
    const ownType =
      meaning && !this.byType.has(token.type)
        ? ''
        : `${token.type} ${meaning?.spelling?.modifiers} ${meaning?.spelling?.language}`;
    const modifiers = (meaning?.modifiers ?? withAliases(token)).filter((id) => this.selected.has(id));
    const key = `${meaning?.role} ${ownType} ${modifiers}:${this.selected.has(`:${token.language}`) ? token.language : ''}`;
    let style = this.styles.get(key);
    if (!style) {
      style = this.resolve(token, meaning);
      this.styles.set(key, style);
    }
    return style;
  }

  /**
   * If the palette gives a detail a colour, that style applies. Otherwise the detail only adds font flags to the
   * token's own style.
   */
  private styleOfDetail({ type, modifiers, language }: ServerTokenName, detail: Detail): RoleStyle {
    const { role, modifier } = partsOf(detail);
    const isNamedBy = (source: RoleStyle['colorFrom']): source is RoleRule =>
      typeof source === 'object' && source.selector.modifiers.includes(modifier);
    const own = this.styleOf({ type, modifiers: [...modifiers, modifier], language });
    const named = this.styleOf({ type: role, modifiers: [modifier], language });
    const colored = [own, named].find(({ colorFrom }) => isNamedBy(colorFrom));
    if (colored) return colored;

    const style = { ...own, fontFrom: { ...own.fontFrom } };
    for (const flag of FONT_FLAGS) {
      const rule = named.fontFrom[flag];
      if (isNamedBy(rule) && !isNamedBy(own.fontFrom[flag])) [style[flag], style.fontFrom[flag]] = [named[flag], rule];
    }
    return style;
  }

  private resolve(token: ServerTokenName, meaning: Translation | undefined): RoleStyle {
    const matching = this.matcherFor(token, meaning);
    const generations = this.generations(token, meaning, matching);
    // Inheritance stops at the nearest role that has a colour, because in VS Code one type's rule does not style
    // another.
    const firstWithColor = generations.findIndex((rules) => rules.some((rule) => rule.foreground));
    const typed = (firstWithColor < 0 ? generations : generations.slice(0, firstWithColor + 1)).flat();
    const wildcards = matching('*');

    const style: RoleStyle = { fontFrom: {} };
    style.colorFrom = this.winner('foreground', typed, wildcards);
    style.foreground = style.colorFrom?.foreground;
    for (const flag of FONT_FLAGS) {
      const rule = this.winner(flag, typed, wildcards);
      if (rule) [style[flag], style.fontFrom[flag]] = [rule[flag], rule];
    }
    return this.completed(style, meaning?.role);
  }

  /** The rules that could give a token its colour, strongest first. `*` rules are left out. */
  contenders(token: ServerTokenName): RoleRule[] {
    const meaning = translate(token, this.sheet.serverTokens);
    return [...new Set(this.generations(token, meaning, this.matcherFor(token, meaning)).flat())];
  }

  private matcherFor(token: ServerTokenName, meaning: Translation | undefined): (type: string) => RoleRule[] {
    const modifiers = meaning?.modifiers ?? withAliases(token);
    return (type) =>
      (this.byType.get(type) ?? []).filter(
        ({ selector }) =>
          (!selector.language || selector.language === token.language) &&
          // A borrowed modifier is not in the meaning, but `variable.definition:lua` still selects its token.
          selector.modifiers.every(
            (id) =>
              modifiers.includes(id) || (selector.language && type === token.type && token.modifiers.includes(id)),
          ),
      );
  }

  /** The matching rules, grouped from the token's own name up to `text`. */
  private generations(
    { type }: ServerTokenName,
    meaning: Translation | undefined,
    matching: (type: string) => RoleRule[],
  ): RoleRule[][] {
    const namesServer = ({ selector }: RoleRule): boolean => selector.modifiers.some(isServerModifier);
    if (!meaning) return [isRole(type) ? matching(type).filter(namesServer) : matching(type)];
    const [own = [], ...ancestors] = lineageOf(meaning.role).map(matching);
    if (type === meaning.role) return [own, ...ancestors];
    if (!isRole(type)) return [matching(type), own, ...ancestors];

    // The server uses one role's name for another (`variable.readonly` for a Python constant). A rule for exactly that
    // selector beats the role. A rule without the language ranks below the role, and a plain `variable` rule does not
    // apply.
    const needed = meaning.spelling?.modifiers ?? [];
    const spelled = matching(type).filter(({ selector }) => needed.every((id) => selector.modifiers.includes(id)));
    const isExact = (rule: RoleRule): boolean =>
      !meaning.spelling?.language || rule.selector.language !== undefined || namesServer(rule);
    return [spelled.filter(isExact), own, needed.length > 0 ? spelled : [], ...ancestors];
  }

  private winner(
    property: StyleProperty,
    typed: readonly RoleRule[],
    wildcards: readonly RoleRule[],
  ): RoleRule | undefined {
    const sets = (rule: RoleRule): boolean => rule[property] !== undefined;
    const own = typed.find(sets);
    const any = wildcards.find(sets);
    if (!own || !any) return own ?? any;
    const lead = scoreOf(own) - scoreOf(any) || (this.order.get(own) ?? 0) - (this.order.get(any) ?? 0);
    return lead > 0 ? own : any;
  }

  private completed(style: RoleStyle, role: Role | undefined): RoleStyle {
    const ui = role && ROLES[lineageOf(role).at(-1) ?? role].ui;
    const defaultFont = role && ROLES[role].font;
    if (ui && !style.foreground) [style.foreground, style.colorFrom] = [this.sheet.uiColors[ui], ui];
    // An ancestor's `"fontStyle": ""` is not meant for headings, so they stay bold.
    if (defaultFont && style.fontFrom[defaultFont]?.selector.type !== role) {
      style[defaultFont] = true;
      delete style.fontFrom[defaultFont];
    }
    for (const flag of FONT_FLAGS) {
      if (style[flag] && flag !== defaultFont && this.sheet.strippedFont & FONT_BITS[flag]) style[flag] = false;
      if (ui) style[flag] ??= false;
    }
    return style;
  }
}
