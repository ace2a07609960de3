import { type Color, toHex } from '../color/color.js';
import { isDark } from '../color/contrast.js';
import type { Location, Problem } from '../input/problem.js';
import type { Located } from '../input/shape.js';
import type { WrittenStyle } from '../roles/style.js';
import { FONT_BITS, FONT_FLAGS, type ThemeType, typeOfSide } from '../vscode/theme.js';
import type { ThemePlan } from './axes.js';
import { type CheckSettings, matchesKey } from './check-settings.js';
import type { ColorExpression } from './color-shape.js';
import { mergeTiers } from './merge.js';
import { noteScopeAsSelector, noteWrongType } from './mistakes.js';
import { DERIVED_EXTENSIONS, type Palette, type TextMateRule } from './palette.js';
import type { PaletteTier } from './palette-shape.js';
import { ColorResolver } from './resolve-colors.js';
import {
  checkTokenLimits,
  checkWorkbenchKey,
  type Diagnostics,
  readScopeSelectors,
  readTokenSelector,
} from './selectors.js';
import type { StyleExpression } from './style-shape.js';
import { INHERITED_RULES, type RuleExpression } from './textmate-rule-shape.js';
import { completeUi, type UiKey } from './ui.js';

function definedEntries<Key, Value>(entries: ReadonlyMap<Key, Value | null | undefined> | undefined): [Key, Value][] {
  return [...(entries ?? [])].filter((entry): entry is [Key, Value] => entry[1] !== null && entry[1] !== undefined);
}

function resolverFor(
  { colors, ui }: PaletteTier,
  diagnostics: Diagnostics = { problems: [], notes: [] },
): ColorResolver {
  return new ColorResolver(colors ?? new Map(), ui?.get('background') ?? undefined, diagnostics);
}

/** An inherited `type` describes the inherited background, so it flips when a later tier swaps dark and light. */
function typeOf(tiers: readonly PaletteTier[], background: Color): ThemeType {
  const declaring = tiers.findLastIndex((tier) => tier.type);
  const declared = tiers[declaring]?.type?.value;
  if (declared) {
    const inherited =
      declaring < tiers.length - 1 && resolverFor(mergeTiers(tiers.slice(0, declaring + 1))).background();
    if (!inherited || isDark(inherited) === isDark(background)) return declared;
  }
  return typeOfSide(isDark(background), declared);
}

function resolveUi(
  tier: PaletteTier,
  colors: ColorResolver,
  at: Location,
  problems: Problem[],
): Partial<Record<UiKey, Color>> {
  for (const key of ['background', 'foreground'] as const) {
    if (tier.ui?.has(key)) continue;
    const example = key === 'background' ? '#1b1f27' : '#d8dee9';
    problems.push({ location: at, message: `"ui.${key}" is missing. Add "ui": { "${key}": "${example}" }.` });
  }
  const written: Partial<Record<UiKey, Color>> = {};
  for (const [key, expression] of definedEntries(tier.ui)) {
    const color = key === 'background' ? colors.background() : colors.resolve(expression);
    if (color) written[key] = color;
    if (key === 'background' && color && color.alpha < 1) {
      problems.push({ location: expression.location, message: 'the background must be opaque. Remove its alpha.' });
    }
  }
  return written;
}

function resolveStyle({ foreground, location, ...font }: StyleExpression, colors: ColorResolver): WrittenStyle {
  const color = colors.resolve(foreground ?? undefined);
  const style: WrittenStyle = { foreground: color && toHex(color), location, colorLocation: foreground?.location };
  for (const flag of FONT_FLAGS) if (typeof font[flag] === 'boolean') style[flag] = font[flag];
  return style;
}

function resolveRule(
  { name, scope = [], settings = {}, location }: RuleExpression,
  colors: ColorResolver,
): TextMateRule {
  const { foreground, background, ...font } = settings;
  const hexOf = (expression: ColorExpression | undefined): string | undefined => {
    const color = colors.resolve(expression);
    return color && toHex(color);
  };
  const isColor = foreground !== undefined && 'location' in foreground;
  return {
    name,
    scope,
    settings: { foreground: isColor ? hexOf(foreground) : foreground?.invalid, background: hexOf(background), ...font },
    location: isColor ? foreground.location : location,
  };
}

function checkRulesExist({ derive, textMateRules, semanticRules }: PaletteTier, problems: Problem[]): void {
  if (derive?.tokens?.value !== false || textMateRules || semanticRules) return;
  const message =
    'with "derive.tokens" false, code gets its colours only from "textMateRules". Add them, or set it to true.';
  problems.push({ location: derive.tokens.location, message });
}

function resolveWorkbench(
  tier: PaletteTier,
  colors: ColorResolver,
  diagnostics: Diagnostics,
): Map<string, Located<Color>> {
  const workbench = new Map<string, Located<Color>>();
  for (const [key, { value: expression, location }] of definedEntries(tier.workbench ?? undefined)) {
    if (!tier.check?.allowKeys?.some((pattern) => matchesKey(pattern, key)))
      checkWorkbenchKey(key, location, diagnostics);
    const value = colors.resolve(expression);
    if (value) workbench.set(key, { value, location });
  }
  return workbench;
}

function withAllowedKeys(check: CheckSettings, extensions: readonly string[]): CheckSettings {
  if (extensions.length === 0) return check;
  return { ...check, allowKeys: [...(check.allowKeys ?? []), ...extensions.map((name) => `${name}.*`)] };
}

/** Merges tiers, bottom first, into one theme. It continues after a problem, so that one run finds them all. */
export function resolvePalette(
  family: Pick<Palette, 'file' | 'familyName' | 'ports'>,
  { name, tiers, axisEntries }: ThemePlan,
  problems: Problem[],
): Palette | undefined {
  const { file } = family;
  const tier = mergeTiers(tiers);
  const diagnostics: Diagnostics = { problems, notes: [] };
  const colors = resolverFor(tier, diagnostics);
  const named = colors.named();
  const { background, foreground, ...otherUi } = resolveUi(tier, colors, { file, line: 1, column: 1 }, problems);
  const locatedColor = (expression: ColorExpression): Located<Color>[] => {
    const value = colors.resolve(expression);
    return value ? [{ value, location: expression.location }] : [];
  };
  const terminal = new Map(
    definedEntries(tier.terminal ?? undefined).flatMap(([key, each]) =>
      locatedColor(each).map((color) => [key, color] as const),
    ),
  );
  const brackets = (tier.brackets ?? []).flatMap(locatedColor);
  const serverTokens = new Map(definedEntries(tier.serverTokens));
  const tokens = definedEntries(tier.tokens).flatMap(([text, expression]) => {
    const selector = readTokenSelector(text, serverTokens, expression.location, diagnostics);
    if (selector) diagnostics.notes.push(...noteScopeAsSelector(selector, expression.location));
    const style = resolveStyle(expression, colors);
    return selector ? [{ ...style, selector }] : [];
  });
  checkTokenLimits(tokens, problems);
  const scopes = definedEntries(tier.scopes).map(([text, expression]) => ({
    ...resolveStyle(expression, colors),
    selectors: readScopeSelectors(text, expression.location, diagnostics),
  }));
  const workbench = resolveWorkbench(tier, colors, diagnostics);
  const textMateRules = (tier.textMateRules ?? [])
    .filter((rule) => rule !== INHERITED_RULES)
    .map((rule) => resolveRule(rule, colors));
  const semanticRules = new Map(
    definedEntries(tier.semanticRules).map(([id, each]) => [id, resolveStyle(each, colors)]),
  );
  checkRulesExist(tier, problems);
  if (!background || !foreground) return undefined;

  const type = typeOf(tiers, background);
  const extensions = DERIVED_EXTENSIONS.filter((name) => tier.derive?.[name]);
  const writtenUi = { background, foreground, ...otherUi };
  if (tier.type) diagnostics.notes.push(...noteWrongType({ ...tier.type, value: type }, writtenUi));
  return {
    name: name.value.trim(),
    location: name.location,
    axisEntries,
    ...family,
    type,
    colors: named,
    asWritten: { definitions: colors.definitions, expressions: colors.expressions },
    ui: completeUi(writtenUi, type, tier.check?.contrast),
    writtenUi,
    uiLocations: new Map(definedEntries(tier.ui).map(([key, { location }]) => [key, location])),
    terminal,
    brackets,
    tokens,
    serverTokens,
    scopes,
    workbench,
    textMateRules,
    semanticRules,
    derive: { workbench: tier.derive?.workbench ?? true, tokens: tier.derive?.tokens?.value ?? true },
    extensions,
    semanticHighlighting: tier.semanticHighlighting ?? true,
    strippedFont: (tier.italic === false ? FONT_BITS.italic : 0) | (tier.bold === false ? FONT_BITS.bold : 0),
    check: withAllowedKeys(tier.check ?? {}, extensions),
    notes: diagnostics.notes,
  };
}
