import type { Palette } from '../palette/palette.js';
import { isKindOf, isRole } from '../roles/roles.js';
import { SERVER_TYPES, TYPE_SPELLINGS } from '../roles/servers.js';
import {
  fontOf,
  type RoleRule,
  type RoleStyle,
  type RoleStyler,
  STYLE_PROPERTIES,
  type StyleProperty,
} from '../roles/style.js';
import { fromServer, spellingsOf } from '../roles/translate.js';
import { formatSemanticSelector, scoreSelector } from '../vscode/semantic/selector.js';
import { hierarchyOf, knownTokenTypes } from '../vscode/semantic/token-types.js';
import { FONT_FLAGS, fontStyleOf, type SemanticSelector } from '../vscode/theme.js';
import type { SemanticTokenStyle, Sourced } from './built-theme.js';
import { locateStyle } from './palette-styles.js';
import { type Condition, ConditionQueue, sizeOf, withServerAliases } from './semantic-conditions.js';

/**
 * A rule of the theme: `style` is the full style that a matching token needs, and `sets` is the part that this rule
 * sets.
 */
interface Rule {
  selector: SemanticSelector;
  style: RoleStyle;
  sets: readonly StyleProperty[];
  /** It uses a name that only one server sends. */
  isServerSpecific?: boolean;
}

/** Where VS Code's scores tie, the later rule wins: so plain types come first, then `*` rules, then the rest. */
const rankOf = ({ selector }: Rule): number => (selector.type === '*' ? 1 : 2 * sizeOf(selector));

/** A `*.modifier` rule for a font flag that no other rule sets. It works for every type without extra rules. */
function isIndependent(rule: RoleRule, all: readonly RoleRule[]): boolean {
  const { selector, foreground } = rule;
  if (selector.type !== '*' || selector.modifiers.length === 0 || foreground) return false;
  return all.every(
    (other) => other === rule || FONT_FLAGS.every((flag) => rule[flag] === undefined || other[flag] === undefined),
  );
}

/** A key that synonymous types share. Such types need the same rules. */
function synonymOf(hierarchy: readonly string[]): string | undefined {
  const type = hierarchy[0] ?? '';
  const spellings = spellingsOf(type);
  const only = spellings.length === 1 && !isRole(type) ? spellings[0] : undefined;
  return only && sizeOf(only) === 0 ? `${only.means} ${hierarchy[1]}` : undefined;
}

/**
 * Writes the semantic layer. VS Code does not know the roles' inheritance or the servers' names for them. So for each
 * type this computes the style that the rules so far give, and adds a rule wherever that is not the role's style.
 */
class SemanticLayerWriter {
  private readonly rulesByType = new Map<string, Rule[]>();
  /** The palette's selectors that ask for more than a type. */
  private readonly conditional: readonly SemanticSelector[];
  private readonly independent: ReadonlySet<SemanticSelector>;
  private readonly aliased = new Map<Condition, Condition[]>();

  constructor(
    private readonly palette: Palette,
    private readonly styler: RoleStyler,
  ) {
    this.conditional = palette.tokens.map(({ selector }) => selector).filter((selector) => sizeOf(selector) > 0);
    this.independent = new Set(
      palette.tokens.filter((rule) => isIndependent(rule, palette.tokens)).map(({ selector }) => selector),
    );
    for (const selector of this.conditional)
      this.aliased.set(
        selector,
        withServerAliases(selector).map((condition) => ({ ...condition, isWildcard: selector.type === '*' })),
      );
  }

  write(): Rule[] {
    const written = this.palette.tokens.map(({ selector }) => selector.type).filter((type) => type !== '*');
    const ownTypes = [...this.palette.serverTokens.keys(), ...written.filter((type) => !isRole(type))];
    const types = new Set([...SERVER_TYPES, ...TYPE_SPELLINGS.map(({ type }) => type), ...ownTypes]);
    const hierarchies = [...types].map((type) => hierarchyOf(knownTokenTypes(), type));
    // A supertype's rules also match its subtypes, so they are written first.
    const bySynonym = new Map<string | undefined, Rule[]>();
    for (const hierarchy of [['*'], ...hierarchies.sort((a, b) => a.length - b.length)]) {
      const type = hierarchy[0] ?? '';
      const synonym = ownTypes.includes(type) ? undefined : synonymOf(hierarchy);
      const rules = synonym === undefined ? undefined : bySynonym.get(synonym);
      if (rules)
        this.rulesByType.set(
          type,
          rules.map((rule) => ({ ...rule, selector: { ...rule.selector, type } })),
        );
      else bySynonym.set(synonym, this.writeRulesFor(hierarchy));
    }
    return [...this.rulesByType.values()].flat().sort((a, b) => rankOf(a) - rankOf(b));
  }

  private writeRulesFor(hierarchy: readonly string[]): Rule[] {
    const type = hierarchy[0] ?? '';
    const plain = { type, modifiers: [] };
    const style = this.styler.styleOf(fromServer(plain, undefined));
    const sets = STYLE_PROPERTIES.filter((property) => style[property] !== undefined);
    const rules: Rule[] = sets.length > 0 ? [{ selector: plain, style, sets }] : [];
    this.rulesByType.set(type, rules);

    const waiting = new ConditionQueue(this.conditionsOn(hierarchy, sets.length === STYLE_PROPERTIES.length));
    for (let condition = waiting.take(); condition; condition = waiting.take()) {
      const selector = { type, modifiers: condition.modifiers, language: condition.language };
      const wanted = this.styler.styleOf(fromServer(selector, selector.language));
      const wrong = this.wrongProperties(selector, wanted, hierarchy);
      if (wrong.length === 0) continue;
      rules.push({
        selector,
        style: wanted,
        sets: wrong,
        isServerSpecific: condition.spelling !== undefined || condition.isAlias,
      });
      // The new rule outscores other rules, which may now lose where they should win. So check the combinations too.
      waiting.addCombinationsOf(condition);
    }
    return rules;
  }

  /**
   * Everything that can change the style of a type: the palette's selectors, the servers' spellings, the rules so far.
   */
  private conditionsOn(hierarchy: readonly string[], hasWholeStyle: boolean): Condition[] {
    const type = hierarchy[0] ?? '';
    const spellings = spellingsOf(type);
    const meanings = spellings.map(({ means }) => means.split('.'));
    const roles = [type, this.palette.serverTokens.get(type)].concat(meanings.map((words) => words[0]));
    const reaches = (other: string): boolean =>
      other === '*' ||
      other === type ||
      roles.some((role) => role && isRole(role) && isRole(other) && isKindOf(role, other));
    // A type such as `xmlDocCommentName` matches `.documentation` although the server does not send that modifier.
    const isImplied = (modifier: string): boolean => meanings.some((words) => words.includes(modifier, 1));

    const conditions: Condition[] = [];
    for (const selector of this.conditional) {
      if (
        !reaches(selector.type) ||
        (hasWholeStyle && this.independent.has(selector) && !selector.modifiers.some(isImplied))
      )
        continue;
      conditions.push(...(this.aliased.get(selector) ?? []));
      const { modifiers, language } = selector;
      if (modifiers.some(isImplied))
        conditions.push(...withServerAliases({ modifiers: modifiers.filter((id) => !isImplied(id)), language }));
    }
    // One server's modifiers never appear on another server's types, so those cases need no rule. But a palette's rule
    // for `derive` must still beat the rule for `attribute:rust`.
    const isSelected = !isRole(type) && this.palette.tokens.some(({ selector }) => selector.type === type);
    const inherited = hierarchy
      .slice(1)
      .flatMap((superType) => this.rulesByType.get(superType) ?? [])
      .filter(({ isServerSpecific, selector }) => !isServerSpecific || (isSelected && selector.modifiers.length === 0));
    return conditions
      .filter(({ isAlias }) => !isAlias || type === '*' || isRole(type))
      .concat(
        spellings.map((spelling) => ({ modifiers: spelling.modifiers, language: spelling.language, spelling })),
        inherited.map(({ selector }) => selector),
      );
  }

  /** The properties that would be wrong, with or without the extension that declares the supertypes. */
  private wrongProperties(token: SemanticSelector, wanted: RoleStyle, hierarchy: readonly string[]): StyleProperty[] {
    const withExtension = this.winningRules(token, hierarchy);
    const without = hierarchy.length > 1 ? this.winningRules(token, [token.type]) : withExtension;
    return STYLE_PROPERTIES.filter((property) => {
      const value = wanted[property];
      return (
        value !== undefined &&
        (withExtension[property]?.style[property] !== value || without[property]?.style[property] !== value)
      );
    });
  }

  /** For each property, which of the rules so far VS Code would use. */
  private winningRules(
    { modifiers, language }: SemanticSelector,
    hierarchy: readonly string[],
  ): Partial<Record<StyleProperty, Rule>> {
    const winners: Partial<Record<StyleProperty, Rule>> = {};
    const strengths: Partial<Record<StyleProperty, number>> = {};
    const weigh = (rule: Rule): void => {
      const score = scoreSelector(rule.selector, hierarchy, modifiers, language);
      if (score < 0) return;
      const strength = 100 * score + rankOf(rule);
      rule.sets.forEach((property) => {
        if (strength < (strengths[property] ?? 0)) return;
        winners[property] = rule;
        strengths[property] = strength;
      });
    };
    this.rulesByType.get('*')?.forEach(weigh);
    for (let index = hierarchy.length - 1; index >= 0; index--)
      this.rulesByType.get(hierarchy[index] ?? '')?.forEach(weigh);
    return winners;
  }
}

function settingsOf({ style, sets }: Rule): SemanticTokenStyle {
  const settings: SemanticTokenStyle = sets.includes('foreground') ? { foreground: style.foreground } : {};
  const flags = FONT_FLAGS.filter((flag) => sets.includes(flag));
  if (flags.length === FONT_FLAGS.length) return { ...settings, fontStyle: fontStyleOf(fontOf(style)) };
  for (const flag of flags) settings[flag] = style[flag];
  return settings;
}

/**
 * The semantic layer, by selector. Every type's rule sets all four font flags, so that none comes from the TextMate
 * layer.
 */
export function buildSemanticColors(palette: Palette, styler: RoleStyler): Map<string, Sourced<SemanticTokenStyle>> {
  return new Map(
    new SemanticLayerWriter(palette, styler)
      .write()
      .map((rule) => [
        formatSemanticSelector(rule.selector),
        { value: settingsOf(rule), location: locateStyle(palette, rule.style) },
      ]),
  );
}
