/** Things that a palette may say, but that its author is unlikely to mean. They still build, with a warning. */
import { type Color, toHex, tryParseCss } from '../color/color.js';
import { composite, isDark, luminance } from '../color/contrast.js';
import type { Location } from '../input/problem.js';
import type { Located } from '../input/shape.js';
import { isKindOf, isRole, MODIFIERS } from '../roles/roles.js';
import { SERVER_MODIFIERS } from '../roles/servers.js';
import { translate } from '../roles/translate.js';
import { type LoadNote, type SemanticSelector, type ThemeType, typeOfSide } from '../vscode/theme.js';
import type { ChannelChange } from './color-shape.js';
import type { WrittenUi } from './ui.js';

function mistake(subject: string, message: string, meant: string, location: Location): LoadNote[] {
  return [{ kind: 'likely-mistake', subject, message, fix: `Did you mean ${meant}?`, location }];
}

/** `"red"`, in a palette that has a `$red`. */
export function noteCssName(name: string, color: Color, location: Location): LoadNote[] {
  return mistake(name, `"${name}" is the CSS colour ${toHex(color)}, not your own "${name}".`, `"$${name}"`, location);
}

const tidy = (value: number): number => Number(value.toPrecision(6));

/** Returns the arguments that were probably meant. `NaN` stands for an argument that has a unit. */
type Rescale = (values: readonly number[]) => (number | string | undefined)[];

const isFraction = (value = Number.NaN): boolean => value > 0 && value <= 1;
const hundredth = (value = Number.NaN): number | undefined => (value >= 2 ? tidy(value / 100) : undefined);
const percent = (value = 0): string => `${tidy(value * 100)}%`;

const oklab: Rescale = ([lightness]) => [hundredth(lightness)];
const lab: Rescale = ([lightness]) => [isFraction(lightness) ? percent(lightness) : undefined];
const hsl: Rescale = ([, ...rest]) =>
  rest.every((value) => value <= 1) && isFraction(rest[1]) ? [undefined, ...rest.map(percent)] : [];
const rgb: Rescale = (values) =>
  values.every((value) => value <= 1) && values.some((value) => value % 1 > 0) ? values.map(percent) : [];
const RESCALES: Readonly<Record<string, Rescale>> = {
  oklab,
  oklch: ([lightness, chroma]) => [hundredth(lightness), hundredth(chroma)],
  lab,
  lch: lab,
  hsl,
  hsla: hsl,
  rgb,
  rgba: rgb,
};

/** `oklch(79 0.12 305)`: CSS clamps a percentage that lacks its `%`, and takes a fraction as almost nothing. */
export function noteWrongScale(text: string, location: Location): LoadNote[] {
  const [, name = '', inside = ''] = /^(\w+)\((.*)\)$/s.exec(text) ?? [];
  const rescale = RESCALES[name.toLowerCase()];
  if (!rescale) return [];
  const argument = /[^\s,/]+/g;
  const values = (inside.match(argument) ?? []).map(Number);
  const channels = rescale(values.slice(0, 3));
  const alpha = (values[3] ?? 0) <= 100 ? hundredth(values[3]) : undefined;
  const meantValues = [channels[0], channels[1], channels[2], alpha];
  const meant = `${name}(${inside.replace(argument, (written) => String(meantValues.shift() ?? written))})`;
  const [now, then] = [tryParseCss(text), meant === text ? undefined : tryParseCss(meant)];
  if (!now || !then || toHex(now) === toHex(then)) return [];
  return mistake(
    text,
    `"${text}" gives ${toHex(now)}, because a number is on the wrong scale.`,
    `"${meant}"`,
    location,
  );
}

/** A factor this large was probably meant as a percentage. */
const HUGE_FACTOR = 20;

/** `"+10"`, on a channel that ends at 1 or below. */
export function noteLargeChange(channel: string, change: ChannelChange | undefined): LoadNote[] {
  if (!change) return [];
  const { operation, by, location } = change;
  if (operation === 'scale' ? by < HUGE_FACTOR : Math.abs(by) <= 1) return [];
  const written = (value: number): string => `"${operation === 'scale' ? '*' : value > 0 ? '+' : ''}${tidy(value)}"`;
  const message = `${written(by)} is not a percentage, so it takes the ${channel} to the end of its range.`;
  return mistake(`${channel} ${written(by)}`, message, written(by / 100), location);
}

/**
 * Notes a `type` that does not fit the background. On a background of medium lightness either type can be right, so the
 * text colour must contradict `type` too.
 */
export function noteWrongType({ value, location }: Located<ThemeType>, ui: WrittenUi): LoadNote[] {
  const dark = isDark(ui.background);
  const hasLightText = luminance(composite(ui.background, ui.foreground)) > luminance(ui.background);
  const meant = typeOfSide(dark, value);
  if (meant === value || hasLightText !== dark) return [];
  const message = `"type" is "${value}", but the background is ${dark ? 'dark' : 'light'}. The type does not change your colours.`;
  return mistake('type', message, `"${meant}"`, location);
}

/** `variable.parameter`, a TextMate scope that is a valid selector by chance. With a language, it is meant for a server. */
export function noteScopeAsSelector(selector: SemanticSelector, location: Location): LoadNote[] {
  const { type, language } = selector;
  const [modifier = '', ...others] = selector.modifiers;
  if (language !== undefined || others.length > 0 || !isRole(type) || translate(selector)?.role !== type) return [];
  const text = `${type}.${modifier}`;
  const isNarrowerRole = isRole(modifier) && isKindOf(modifier, type) && !Object.hasOwn(MODIFIERS, modifier);
  const meant = text === 'punctuation.definition' ? type : isNarrowerRole && SERVER_MODIFIERS.has(modifier) && modifier;
  if (!meant) return [];
  const message = `"${text}" is not read as a TextMate scope here. It applies only where a language server sends the modifier "${modifier}", which few do.`;
  return mistake(text, message, `"${meant}"`, location);
}
