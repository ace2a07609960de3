/** How far a change to one entry reaches. It is found by making a trial change, and looking at what has moved. */
import { type Color, clamp, fromHex, fromOklch, toHex, toOklch, withAlpha } from '../../../core/color/color.js';
import { distance, luminance } from '../../../core/color/contrast.js';
import { InputError } from '../../../core/input/problem.js';
import { unique } from '../../../core/lists.js';
import { lineageOf, ROLE_NAMES } from '../../../core/roles/roles.js';
import { listed, plural } from '../../../core/text/wording.js';
import { isSame } from './changes.js';
import { colorEdits } from './edits.js';
import { entryOf, type PaletteEntry, usersOf } from './entries.js';
import type { DraftTheme } from './theme.js';

export interface EditReach {
  /** The roles, selectors or rules of code. A role stands for the roles that inherit from it. */
  code: readonly string[];
  keys: ReadonlySet<string>;
  /** The other themes that inherit the new value. */
  themes: readonly string[];
  /** Whether tokens of this kind change. */
  hasKind(kind: number): boolean;
}

/** The parts of the window, by the keys that show most in them. */
const PARTS: readonly (readonly [name: string, keys: RegExp])[] = [
  ["the editor's background", /^editor\.background$/],
  ['plain code', /^editor\.foreground$/],
  ['the title bar', /^titleBar\.active(Back|Fore)ground$/],
  ['the side bar', /^sideBar\.(back|fore)ground$/],
  ['the status bar', /^statusBar\.(back|fore)ground$/],
  ['the tabs', /^(editorGroupHeader\.tabsBackground|tab\.(in)?activeForeground)$/],
  ['the activity bar', /^activityBar\.(background|foreground|inactiveForeground)$/],
  ['the panel', /^panel\.background$/],
  ['buttons', /^button\.(back|fore)ground$/],
  ['badges', /^(activityBarB|b)adge\.(back|fore)ground$/],
  ['links', /^textLink\.foreground$/],
  ['the selection', /^editor\.selectionBackground$/],
  ['find matches', /^editor\.findMatch(Highlight)?Background$/],
  ['the current line', /^editor\.lineHighlightBackground$/],
  ['the cursor', /^editorCursor\.foreground$/],
  ['line numbers', /^editorLineNumber\.foreground$/],
  ['selected rows', /^list\.(in)?activeSelection(Back|Fore)ground$/],
  ['diffs', /^diffEditor\.(inserted|removed)TextBackground$/],
  ['brackets', /^editorBracketHighlight\.foreground/],
  ['the terminal', /^terminal\.(ansi|background|foreground)/],
];

/** A derived colour adapts a little to many others. One that moves less than this in OKLab has not been reached. */
const NOTICEABLE = 0.02;

const TRIAL_DISTANCE = 0.07;

/** A colour of another hue. It has the same contrast if it can, so that only what is made from it moves. */
function trialColor(color: Color): string {
  const { l, c, h } = toOklch(color);
  const chroma = Math.max(c, TRIAL_DISTANCE);
  const turned = (lightness: number): Color =>
    fromOklch({ l: lightness, c: chroma, h: h + (TRIAL_DISTANCE / chroma) * (180 / Math.PI) });
  const solid = withAlpha(color, 1);
  const alike = turned(l * Math.cbrt(luminance(solid) / (luminance(turned(l)) || 1)));
  // Near black and white there are no other hues.
  const trial = distance(alike, solid) > 2 * NOTICEABLE ? alike : turned(clamp(l, 0.25, 0.9));
  return toHex(withAlpha(trial, color.alpha || 1));
}

function hasMoved(old: string | undefined, now: string | undefined): boolean {
  if (old === now || !old || !now) return old !== now;
  return distance(withAlpha(fromHex(old), 1), withAlpha(fromHex(now), 1)) >= NOTICEABLE;
}

function codeReached(theme: DraftTheme, tried: DraftTheme, entry: PaletteEntry): string[] {
  const ofCode = (each: PaletteEntry): boolean => /^(tokens|scopes|semanticRules|textMateRules)$/.test(each.section);
  const named = [entry, ...(entry.section === 'colors' ? usersOf(theme, entry) : [])].filter(ofCode);
  const colorOf = (each: DraftTheme, type: string): string | undefined =>
    each.styler().styleOf({ type, modifiers: [] }).foreground;
  const roles = theme.palette().derive.tokens
    ? ROLE_NAMES.filter((role) => hasMoved(colorOf(theme, role), colorOf(tried, role)))
    : [];
  const outermost = roles.filter((role) => !roles.some((other) => other === lineageOf(role)[1]));
  return unique([...named.map(({ name }) => name), ...outermost]);
}

function triedReach(theme: DraftTheme, entry: PaletteEntry, destination: string | undefined): EditReach {
  const tried = theme.edited(colorEdits(theme, entry, trialColor(entry.color), destination));
  const [old, now] = [theme.windowColors.colors, tried.windowColors.colors];
  const family = theme.themes.family(tried.draft);
  const inherits = (other: DraftTheme): boolean => {
    const after = family.find(({ name }) => name === other.name) ?? other;
    const tier = entry.settings && other.palette().textMateRules.map(({ settings }) => settings);
    if (tier)
      return !isSame(
        tier,
        after.palette().textMateRules.map(({ settings }) => settings),
      );
    return !isSame(entryOf(other, entry).written, entryOf(after, entry).written);
  };
  return {
    code: codeReached(theme, tried, entry),
    keys: new Set(unique([...Object.keys(old), ...Object.keys(now)]).filter((key) => hasMoved(old[key], now[key]))),
    themes: theme.themes
      .family(theme.draft)
      .flatMap((each) => (each.name !== theme.name && inherits(each) ? each.name : [])),
    hasKind: (kind) => hasMoved(theme.styleOf(kind).color, tried.styleOf(kind).color),
  };
}

/** There is none if the entry cannot be changed, or not to any colour. */
export function editReachOf(theme: DraftTheme, entry: PaletteEntry, destination?: string): EditReach | undefined {
  try {
    return triedReach(theme, entry, destination);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** `Changes comment and the line numbers, here and in 3 more themes.` */
export function reachText({ code, keys, themes }: EditReach, most = 3): string {
  const partOf = (key: string): string | undefined => PARTS.find(([, pattern]) => pattern.test(key))?.[0];
  const names = new Set([...keys].map(partOf));
  const parts = PARTS.flatMap(([name]) => (names.has(name) ? name : []));
  const others = [...keys].filter((key) => !partOf(key));
  const rest =
    others.length === 1
      ? others
      : others.length > 0
        ? [plural(others.length, parts.length > 0 ? 'other key' : 'key')]
        : [];
  const what = listed([...code, ...parts, ...rest], most);
  const where = themes.length > 1 ? plural(themes.length, 'more theme') : themes[0];
  if (!what) return `Changes nothing in this theme${where ? `, but reaches ${where}` : ''}.`;
  return `Changes ${what}${where ? `, here and in ${where}` : ''}.`;
}
