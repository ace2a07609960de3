import type { Palette } from '../palette/palette.js';
import { isRole, lineageOf } from '../roles/roles.js';
import { SERVER_TYPES } from '../roles/servers.js';
import { fontOf, type RoleStyle, type RoleStyler, STYLE_PROPERTIES, type StyleProperty } from '../roles/style.js';
import { spellingsOf } from '../roles/translate.js';
import { formatSemanticSelector, scoreSelector } from '../vscode/semantic-selector.js';
import { FONT_FLAGS, fontStyleOf, type SemanticSelector } from '../vscode/theme.js';
import { hierarchyOf, knownTokenTypes } from '../vscode/token-types.js';
import type { SemanticTokenStyle, Sourced } from './built-theme.js';
import { locateStyle } from './palette-styles.js';
import { both, type Condition, conditionKey, sizeOf, spelledOut } from './semantic-conditions.js';

/** A rule of the theme: `style` is what such a token must look like, and `sets` is what this rule has to say of it. */
interface Rule {
  selector: SemanticSelector;
  style: RoleStyle;
  sets: readonly StyleProperty[];
}

/** Servers send few modifiers at once, so combinations of more are not worth a rule. */
const MOST_MODIFIERS = 4;

/** Where VS Code's scores tie, the later rule wins: so plain types come first, then `*` rules, then the rest. */
const rankOf = ({ selector }: Rule): number => (selector.type === '*' ? 1 : 2 * sizeOf(selector));

/**
 * Writes the semantic layer. VS Code knows nothing of the roles' inheritance or of servers' spellings, so for each
 * type this asks what the rules so far would give, and adds a rule wherever that is not the role's style.
 */
class SemanticLayerWriter {
  private readonly rulesByType = new Map<string, Rule[]>();

  constructor(
    private readonly palette: Palette,
    private readonly styler: RoleStyler,
  ) {}

  write(): Rule[] {
    const written = this.palette.tokens.map(({ selector }) => selector.type).filter((type) => type !== '*');
    const ownTypes = [...this.palette.serverTokens.keys(), ...written.filter((type) => !isRole(type))];
    const hierarchies = [...new Set([...SERVER_TYPES, ...ownTypes])].map((type) =>
      hierarchyOf(knownTokenTypes(), type),
    );
    // A subtype sees its supertype's rules, so those are settled first.
    for (const hierarchy of [['*'], ...hierarchies.sort((a, b) => a.length - b.length)]) this.settle(hierarchy);
    return [...this.rulesByType.values()].flat().sort((a, b) => rankOf(a) - rankOf(b));
  }

  private settle(hierarchy: readonly string[]): void {
    const [type = ''] = hierarchy;
    const rules: Rule[] = [];
    this.rulesByType.set(type, rules);
    const conditions = this.conditionsOn(hierarchy);
    const bySize: Map<string, Condition>[] = [];
    const enqueue = (condition: Condition | undefined): void => {
      if (!condition) return;
      const waiting = bySize[sizeOf(condition)] ?? new Map();
      bySize[sizeOf(condition)] = waiting.set(conditionKey(condition), condition);
    };
    const enqueueWithEach = (condition: Condition): void => {
      if (condition.modifiers.length < MOST_MODIFIERS) for (const other of conditions) enqueue(both(condition, other));
    };
    for (const condition of conditions) enqueue(condition);
    for (const condition of conditions) enqueueWithEach(condition);

    for (const waiting of bySize) {
      for (const condition of waiting?.values() ?? []) {
        const selector = { type, ...condition };
        const style = this.styler.styleOf(selector);
        const sets = this.mistakes(selector, style, hierarchy);
        if (sets.length === 0) continue;
        rules.push({ selector, style, sets });
        // The new rule outscores others, which may now lose where they should win.
        enqueueWithEach(condition);
      }
    }
  }

  /** Everything that can change the look of a type: the palette's selectors, the servers' spellings, the rules so far. */
  private conditionsOn([type = '', ...superTypes]: readonly string[]): Condition[] {
    const spellings = spellingsOf(type);
    const roles = [type, this.palette.serverTokens.get(type), ...spellings.map(({ means }) => means.split('.')[0])];
    const relevant = new Set(['*', type, ...roles.flatMap((role) => (role && isRole(role) ? lineageOf(role) : []))]);
    const selected = this.palette.tokens
      .map(({ selector }) => selector)
      .filter((selector) => relevant.has(selector.type));
    const inherited = superTypes
      .flatMap((superType) => this.rulesByType.get(superType) ?? [])
      .map(({ selector }) => selector);
    // A type such as `xmlDocCommentName` meets `.documentation` without the server saying so.
    const implied = spellings.flatMap(({ means }) => means.split('.').slice(1));
    const unspoken = selected.map(({ modifiers, language }) => ({
      modifiers: modifiers.filter((id) => !implied.includes(id)),
      language,
    }));
    const all = [{ modifiers: [] }, ...[...selected, ...unspoken].flatMap(spelledOut), ...spellings, ...inherited];
    const conditions = all.map(({ modifiers, language }: Condition) => ({ modifiers: modifiers.toSorted(), language }));
    return [...new Map(conditions.map((condition) => [conditionKey(condition), condition])).values()];
  }

  /** The properties that would come out wrong, whether or not the extension that declares the supertypes is there. */
  private mistakes(token: SemanticSelector, wanted: RoleStyle, hierarchy: readonly string[]): StyleProperty[] {
    const properties = STYLE_PROPERTIES.filter((property) => wanted[property] !== undefined);
    if (token.type !== '*' && sizeOf(token) === 0) return properties;
    const worlds = hierarchy.length > 1 ? [hierarchy, [token.type]] : [hierarchy];
    const ranked = worlds.map((types) =>
      [...new Set(['*', ...types.toReversed()])]
        .flatMap((type) => this.rulesByType.get(type) ?? [])
        .map((rule) => ({ rule, score: scoreSelector(rule.selector, types, token.modifiers, token.language) }))
        .filter(({ score }) => score >= 0)
        .sort((a, b) => a.score - b.score || rankOf(a.rule) - rankOf(b.rule)),
    );
    return properties.filter((property) =>
      ranked.some(
        (rules) =>
          rules.findLast(({ rule }) => rule.sets.includes(property))?.rule.style[property] !== wanted[property],
      ),
    );
  }
}

function settingsOf({ style, sets }: Rule): SemanticTokenStyle {
  const settings: SemanticTokenStyle = sets.includes('foreground') ? { foreground: style.foreground } : {};
  const flags = FONT_FLAGS.filter((flag) => sets.includes(flag));
  if (flags.length === FONT_FLAGS.length) return { ...settings, fontStyle: fontStyleOf(fontOf(style)) };
  for (const flag of flags) settings[flag] = style[flag];
  return settings;
}

/** The semantic layer, by selector. Every type's rule sets all four font flags, so that none leaks in from below. */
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
