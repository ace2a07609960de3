/** An extension's icon: four lines of code on a tile, in the theme's own colours. */
import { type Color, fromHex, toHex, toOklch } from '../core/color/color.js';
import { contrast, distance, isDark } from '../core/color/contrast.js';
import { mix } from '../core/color/mix.js';
import type { PortTheme } from '../core/export/port-theme.js';

/** The most visible roles first. */
const ROLES = ['keyword', 'function', 'string', 'type', 'number', 'constant', 'property', 'tag', 'parameter'];
const SIZE = 128;
const BAR = 13;

/** Each bar's row, left end, right end, and the place of its colour among the inks. Neighbours never share a colour. */
const BARS = [
  [0, 22, 54, 0],
  [0, 60, 100, 1],
  [1, 38, 62, 3],
  [1, 68, 106, 2],
  [2, 38, 76, 1],
  [2, 82, 95, 4],
  [3, 22, 48, 0],
] as const;

/** Five colours that show on the tile. Hues come first, and a theme with few of them is filled up with its text. */
function inksOf({ ui, lookOf }: PortTheme): Color[] {
  const [background, text] = [fromHex(ui.background), fromHex(ui.foreground)];
  const [first = text, ...others] = ROLES.map((role) => fromHex(lookOf(role).fg ?? ui.foreground));
  const visible = [first, ...others.slice(0, 2), fromHex(ui.accent), ...others.slice(2)].filter(
    (color) => contrast(color, background) >= 1.8,
  );
  const hues = visible.filter((color) => toOklch(color).c >= 0.04 && distance(color, text) >= 0.06);
  const inks: Color[] = [];
  for (const color of [...hues, text, ...visible, mix(text, background, 0.35), mix(text, background, 0.6)]) {
    if (inks.every((ink) => distance(ink, color) >= 0.07)) inks.push(color);
  }
  return inks;
}

export function iconSvg(theme: PortTheme): string {
  const background = fromHex(theme.ui.background);
  const inks = inksOf(theme);
  const toward = (color: string, amount: number): string => toHex(mix(background, fromHex(color), amount));
  const bars = BARS.map(([row, left, right, ink]) => {
    const fill = toHex(inks[ink % inks.length] ?? background);
    return `<rect x="${left}" y="${26 + 21 * row}" width="${right - left}" height="${BAR}" rx="${BAR / 2}" fill="${fill}"/>`;
  });
  const [top, bottom] = isDark(background)
    ? [toward(theme.ui.accent, 0.12), theme.ui.background]
    : [theme.ui.background, toward(theme.ui.accent, 0.08)];
  // The rim keeps the tile apart from a page of the same colour.
  const rim = toHex(mix(fromHex(toward(theme.ui.accent, 0.2)), fromHex(theme.ui.foreground), 0.12));
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${SIZE}" height="${SIZE}">
<linearGradient id="tile" x2="0" y2="1"><stop stop-color="${top}"/><stop offset="1" stop-color="${bottom}"/></linearGradient>
<rect x="2" y="2" width="124" height="124" rx="28" fill="url(#tile)" stroke="${rim}" stroke-width="3"/>
${bars.join('\n')}
</svg>`;
}
