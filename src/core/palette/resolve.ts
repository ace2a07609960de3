import { type Color, toHex } from '../color/color.js';
import { isDark } from '../color/contrast.js';
import type { Location, Problem } from '../input/problem.js';
import type { Located } from '../input/shape.js';
import type { WrittenStyle } from '../roles/style.js';
import { FONT_BITS, FONT_FLAGS, type ThemeType, typeOfSide } from '../vscode/theme.js';
import type { ThemePlan } from './axes.js';
import { matchesKey } from './check-settings.js';
import type { ColorExpression } from './color-shape.js';
import { mergeLayers } from './merge.js';
import { noteScopeAsSelector, noteWrongType } from './mistakes.js';
import type { Palette, TextMateRule } from './palette.js';
import type { Layer } from './palette-shape.js';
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

function resolverFor({ colors, ui }: Layer, diagnostics: Diagnostics = { problems: [], notes: [] }): ColorResolver {
  return new ColorResolver(colors ?? new Map(), ui?.get('background') ?? undefined, diagnostics);
}

/** An inherited `type` describes the inherited background, so it flips when a later layer swaps dark and light. */
function typeOf(layers: readonly Layer[], background: Color): ThemeType {
  const declaring = layers.findLastIndex((layer) => layer.type);
  const declared = layers[declaring]?.type?.value;
  if (declared) {
    const inherited =
      declaring < layers.length - 1 && resolverFor(mergeLayers(layers.slice(0, declaring + 1))).background();
    if (!inherited || isDark(inherited) === isDark(background)) return declared;
  }
  return typeOfSide(isDark(background), declared);
}

function resolveUi(
  layer: Layer,
  colors: ColorResolver,
  at: Location,
  problems: Problem[],
): Partial<Record<UiKey, Color>> {
  for (const key of ['background', 'foreground'] as const) {
    if (layer.ui?.has(key)) continue;
    const example = key === 'background' ? '#1b1f27' : '#d8dee9';
    problems.push({ location: at, message: `"ui.${key}" is missing. Add "ui": { "${key}": "${example}" }.` });
  }
  const written: Partial<Record<UiKey, Color>> = {};
  for (const [key, expression] of definedEntries(layer.ui)) {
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

function checkRulesExist({ derive, textMateRules, semanticRules }: Layer, problems: Problem[]): void {
  if (derive?.tokens?.value !== false || textMateRules || semanticRules) return;
  const message =
    'with "derive.tokens" false, code gets its colours only from "textMateRules". Add them, or set it to true.';
  problems.push({ location: derive.tokens.location, message });
}

function resolveWorkbench(layer: Layer, colors: ColorResolver, diagnostics: Diagnostics): Map<string, Located<Color>> {
  const workbench = new Map<string, Located<Color>>();
  for (const [key, { value: expression, location }] of definedEntries(layer.workbench ?? undefined)) {
    if (!layer.check?.allowKeys?.some((pattern) => matchesKey(pattern, key)))
      checkWorkbenchKey(key, location, diagnostics);
    const value = colors.resolve(expression);
    if (value) workbench.set(key, { value, location });
  }
  return workbench;
}

/** Merges layers, bottom first, into one theme. It continues after a problem, so that one run finds them all. */
export function resolvePalette(
  file: string,
  { name, layers, axisEntries }: ThemePlan,
  problems: Problem[],
): Palette | undefined {
  const layer = mergeLayers(layers);
  const diagnostics: Diagnostics = { problems, notes: [] };
  const colors = resolverFor(layer, diagnostics);
  const named = colors.named();
  const { background, foreground, ...otherUi } = resolveUi(layer, colors, { file, line: 1, column: 1 }, problems);
  const locatedColor = (expression: ColorExpression): Located<Color>[] => {
    const value = colors.resolve(expression);
    return value ? [{ value, location: expression.location }] : [];
  };
  const terminal = new Map(
    definedEntries(layer.terminal ?? undefined).flatMap(([key, each]) =>
      locatedColor(each).map((color) => [key, color] as const),
    ),
  );
  const brackets = (layer.brackets ?? []).flatMap(locatedColor);
  const serverTokens = new Map(definedEntries(layer.serverTokens));
  const tokens = definedEntries(layer.tokens).flatMap(([text, expression]) => {
    const selector = readTokenSelector(text, serverTokens, expression.location, diagnostics);
    if (selector) diagnostics.notes.push(...noteScopeAsSelector(selector, expression.location));
    const style = resolveStyle(expression, colors);
    return selector ? [{ ...style, selector }] : [];
  });
  checkTokenLimits(tokens, problems);
  const scopes = definedEntries(layer.scopes).map(([text, expression]) => ({
    ...resolveStyle(expression, colors),
    selectors: readScopeSelectors(text, expression.location, diagnostics),
  }));
  const workbench = resolveWorkbench(layer, colors, diagnostics);
  const textMateRules = (layer.textMateRules ?? [])
    .filter((rule) => rule !== INHERITED_RULES)
    .map((rule) => resolveRule(rule, colors));
  const semanticRules = new Map(
    definedEntries(layer.semanticRules).map(([id, each]) => [id, resolveStyle(each, colors)]),
  );
  checkRulesExist(layer, problems);
  if (!background || !foreground) return undefined;

  const type = typeOf(layers, background);
  const writtenUi = { background, foreground, ...otherUi };
  if (layer.type) diagnostics.notes.push(...noteWrongType({ ...layer.type, value: type }, writtenUi));
  return {
    name: name.value.trim(),
    location: name.location,
    axisEntries,
    file,
    type,
    colors: named,
    ui: completeUi(writtenUi, type, layer.check?.contrast),
    writtenUi,
    uiLocations: new Map(definedEntries(layer.ui).map(([key, { location }]) => [key, location])),
    terminal,
    brackets,
    tokens,
    serverTokens,
    scopes,
    workbench,
    textMateRules,
    semanticRules,
    derive: { workbench: layer.derive?.workbench ?? true, tokens: layer.derive?.tokens?.value ?? true },
    semanticHighlighting: layer.semanticHighlighting ?? true,
    strippedFont: (layer.italic === false ? FONT_BITS.italic : 0) | (layer.bold === false ? FONT_BITS.bold : 0),
    check: layer.check ?? {},
    notes: diagnostics.notes,
  };
}
