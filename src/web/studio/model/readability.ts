/** What a colour must contrast with in a theme: the lines in the picker, and the figures under it. */

import { layersOf } from '../../../check/rules/contrast/code-failures.js';
import { ratioOn, roundRatio } from '../../../check/rules/contrast/ratio.js';
import { measurePairs } from '../../../check/rules/contrast/workbench-pairs.js';
import { type Color, fromHex, isHex, toHex } from '../../../core/color/color.js';
import { composite, contrast } from '../../../core/color/contrast.js';
import { isRole, type Meaning, ROLE_NAMES } from '../../../core/roles/roles.js';
import { ICON_RATIO } from '../../../core/ui-colors/derived-color.js';
import { splitSemanticSelector } from '../../../core/vscode/semantic/selector.js';
import {
  backgroundOf,
  SURFACES,
  type Surface,
  surfacesWithOwnColors,
} from '../../../core/vscode/workbench/surfaces.js';
import { TERMINAL_PAIRS, TEXT_PAIRS } from '../../../core/vscode/workbench/text-pairs.js';
import { isDerivation } from '../../../edit/palette-tiers.js';
import { entryOf, isStyle, originOf, type PaletteEntry, workbenchKeyOf } from './entries.js';
import type { DraftTheme } from './theme.js';

export interface ContrastReading {
  ratio: number;
  required: number;
  /** Between this and `required`, `check` only warns. */
  tolerated?: number;
  /** Follows the ratio: `on the editor`, `for comment on the selection`. */
  where: string;
}

/** One thing that a colour must be readable against. */
export interface Limit {
  /** Limits with the same id give the same readings. */
  id: string;
  read(color: Color): ContrastReading;
}

export const passes = ({ ratio, required }: ContrastReading): boolean => ratio >= required;
export const verdictOf = ({
  ratio,
  required,
  tolerated = required,
}: ContrastReading): 'pass' | 'warning' | 'failing' =>
  ratio >= required ? 'pass' : ratio >= tolerated ? 'warning' : 'failing';
export const ratioText = ({ ratio, required }: Pick<ContrastReading, 'ratio' | 'required'>): string => {
  const shown = Math.round(ratio * 10) / 10;
  return `${ratio < required && shown >= required ? roundRatio(ratio, required) : shown.toFixed(1)}:1`;
};

const worst = (readings: readonly ContrastReading[]): ContrastReading =>
  readings.reduce((a, b) => (b.ratio / b.required < a.ratio / a.required ? b : a));

/** The worst reading. If several surfaces round to its ratio, it names the commonest, which comes first in the list. */
function worstByCommonName(readings: readonly ContrastReading[]): ContrastReading {
  const found = worst(readings);
  return { ...found, where: readings.find((each) => ratioText(each) === ratioText(found))?.where ?? found.where };
}

type Needs = Required<Pick<ContrastReading, 'required' | 'tolerated'>>;

interface CodeColor extends Needs {
  name: string;
  color: Color;
}

function needsOf(theme: DraftTheme, meaning?: Meaning): Needs {
  const { text, highlight } = theme.thresholds();
  return { required: text(meaning), tolerated: highlight(meaning) };
}

/** On the editor's own background, any ratio under `required` is an error. */
const needsOn = ({ name }: Surface, { required, tolerated }: Needs): Needs => ({
  required,
  tolerated: name === 'editor' ? required : tolerated,
});

/** The distinct colours of code. Each is named after the role or rule that needs the most contrast from it. */
function codeColorsOf(theme: DraftTheme): CodeColor[] {
  const { derive, tokens } = theme.palette();
  const ofRole = (
    type: string,
    modifiers: readonly string[] = [],
  ): [string, string | undefined, Meaning | undefined] => [
    [type, ...modifiers].join('.'),
    theme.styler().styleOf({ type, modifiers }).foreground,
    isRole(type) ? { role: type, modifiers } : undefined,
  ];
  const uses = derive.tokens
    ? [
        ...ROLE_NAMES.map((role) => ofRole(role)),
        ...tokens.map(({ selector }) => ofRole(selector.type, selector.modifiers)),
      ]
    : theme.target().theme.tokenRules.map(({ selectors: [name = 'text'], foreground }) => [name, foreground] as const);
  const colors = new Map<string, CodeColor>();
  for (const [name, hex = '', meaning] of [['text', theme.painter().plain.color] as const, ...uses]) {
    const needs = needsOf(theme, meaning);
    if (isHex(hex) && needs.required > (colors.get(hex)?.required ?? 0))
      colors.set(hex, { name, color: fromHex(hex), ...needs });
  }
  return [...colors.values()];
}

function surfacesOf(theme: DraftTheme): { surface: Surface; color: Color }[] {
  const { workbench } = theme.painter();
  return surfacesWithOwnColors(workbench).map((surface) => ({
    surface,
    color: backgroundOf(workbench, layersOf(surface)),
  }));
}

function weakestOn(code: readonly CodeColor[], background: Color, surface: Surface): ContrastReading {
  return worst(
    code.map((each) => ({
      ratio: contrast(each.color, background),
      ...needsOn(surface, each),
      where: `for ${each.name} on ${surface.label}`,
    })),
  );
}

/** The colour of code that is hardest to read, on the surface where it is hardest. */
export function weakestCode(theme: DraftTheme): ContrastReading {
  const code = codeColorsOf(theme);
  return worstByCommonName(surfacesOf(theme).map(({ surface, color }) => weakestOn(code, color, surface)));
}

function textLimit(background: Color, needs: Omit<ContrastReading, 'ratio'>, opacity?: number): Limit {
  return {
    id: `${toHex(background)} ${needs.required} ${opacity}`,
    read: (color) => ({ ratio: ratioOn(color, { background, opacity }), ...needs }),
  };
}

/** The limits for a colour of code: the editor's background, and the highlight with the least contrast. */
function codeLimits(theme: DraftTheme, color: Color, meaning?: Meaning): Limit[] {
  const needs = needsOf(theme, meaning);
  const all = surfacesOf(theme).map(({ surface, color: background }) =>
    textLimit(background, { ...needsOn(surface, needs), where: `on ${surface.label}` }),
  );
  const hardest = all.reduce((a, b) => (b.read(color).ratio < a.read(color).ratio ? b : a));
  const { where } = worstByCommonName(all.slice(1).map((limit) => limit.read(color)));
  const onHighlight: Limit = { id: hardest.id, read: (each) => ({ ...hardest.read(each), where }) };
  return [...all.slice(0, 1), ...(hardest === all[0] ? [] : [onHighlight])];
}

/** Whether the build keeps this colour readable on any background: a default colour, or a recipe with `contrast`. */
function adaptsToBackground(theme: DraftTheme, selector: string): boolean {
  if (!theme.palette().derive.tokens) return false;
  const { written } = originOf(theme, entryOf(theme, { section: 'tokens', key: selector }));
  return written === undefined || (isDerivation(written) && 'contrast' in written);
}

function keyLimits(theme: DraftTheme, key: string, now: Color): Limit[] {
  const { workbench } = theme.painter();
  const layered = (layers: readonly string[], color: Color): Color =>
    composite(theme.background, ...layers.flatMap((each) => (each === key ? color : (workbench.get(each) ?? []))));
  if (/^editor(\.foreground|BracketHighlight\.foreground\d)$/.test(key)) return codeLimits(theme, now);

  const surface = key === 'editor.background' ? SURFACES[0] : SURFACES.find(({ layers }) => layers.at(-1) === key);
  if (surface) {
    const [all, isEditor] = [codeColorsOf(theme), surface.name === 'editor'];
    // The editor's limit ignores colours that adapt to it. A highlight's limit ignores colours that fail without it.
    const sound = all.filter(({ name, color, required }) =>
      isEditor ? !adaptsToBackground(theme, name) : contrast(color, theme.background) >= required,
    );
    const [code, layers] = [sound.length > 0 ? sound : all, isEditor ? [key] : layersOf(surface)];
    const others = layers.map((each) => each !== key && workbench.get(each));
    const id = JSON.stringify([code, others, !isEditor && theme.background]);
    return [{ id, read: (color) => weakestOn(code, layered(layers, color), surface) }];
  }

  const pairs = measurePairs(
    { theme: theme.target().theme, painter: theme.painter(), thresholds: theme.thresholds() },
    [...TEXT_PAIRS, ...TERMINAL_PAIRS].filter(({ text, layers }) => [text, ...layers].flat().includes(key)),
  );
  const inFront = pairs.find(({ textKey }) => textKey === key);
  if (inFront)
    return [
      textLimit(
        inFront.background,
        { required: inFront.required, where: `for ${inFront.pair.label}` },
        inFront.opacity,
      ),
    ];
  const behind = pairs.find(({ layers }) => layers.at(-1) === key);
  if (!behind) return [];
  const { text, layers, required, pair, opacity } = behind;
  const read = (color: Color): ContrastReading => ({
    ratio: ratioOn(text, { background: layered(layers, color), opacity }),
    required,
    where: `for ${pair.label}`,
  });
  return [{ id: `${key} ${toHex(text)}`, read }];
}

/** A colour that is neither text nor behind text has no limits. `users` are the entries that use a named colour. */
export function limitsOf(theme: DraftTheme, entry: PaletteEntry, users: readonly PaletteEntry[] = []): Limit[] {
  const { section, key, color } = entry;
  if (section === 'colors') {
    const background = users.find(({ name }) => name === 'ui.background' || name === 'editor.background');
    // The role that needs the most contrast decides.
    const required = (user: PaletteEntry): number => (isStyle(user) ? theme.thresholds().text(meaningOf(user)) : 0);
    for (const user of background ? [background] : users.toSorted((a, b) => required(b) - required(a))) {
      const limits = limitsOf(theme, { ...user, color });
      if (limits.length > 0) return limits;
    }
    return users.length > 0 ? [] : codeLimits(theme, color);
  }
  if (isStyle(entry) || entry.name === 'ui.foreground') return codeLimits(theme, color, meaningOf(entry));
  if (entry.name === 'ui.cursor')
    return [textLimit(theme.background, { required: ICON_RATIO, where: 'on the editor' })];
  // The build thins an opaque tint until code is readable on it.
  if (section === 'ui' && /^(inserted|removed)$/.test(key) && color.alpha === 1) return [];
  const shownBy = workbenchKeyOf(entry);
  return shownBy
    ? keyLimits(theme, shownBy, color)
    : [textLimit(theme.background, { required: theme.thresholds().text(), where: 'on the editor' })];
}

function meaningOf({ section, key }: PaletteEntry): Meaning | undefined {
  const { type, modifiers } = splitSemanticSelector(key);
  return section === 'tokens' && isRole(type) ? { role: type, modifiers } : undefined;
}
