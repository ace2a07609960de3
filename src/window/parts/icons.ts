import { type ColorRef, type Drawing, label, type WindowShape } from './shapes.js';

const circle = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
const FRAME =
  'M3.5 2.5h9a1.5 1.5 0 0 1 1.5 1.5v8a1.5 1.5 0 0 1-1.5 1.5h-9a1.5 1.5 0 0 1-1.5-1.5v-8a1.5 1.5 0 0 1 1.5-1.5z';
const CUBE = 'M8 1.5l5.5 3v7l-5.5 3-5.5-3v-7zM2.5 4.5l5.5 3 5.5-3M8 7.5v7';

/** Paths in a square of 16 units. */
const ICONS = {
  files:
    'M6.5 1.5h3.5l4 4v6a1 1 0 0 1-1 1h-6.5a1 1 0 0 1-1-1v-9a1 1 0 0 1 1-1zM10 1.5v4h4M3 4.5v8a2.5 2.5 0 0 0 2.5 2.5h5.5',
  search: `${circle(7, 7, 5)}M10.6 10.6l3.9 3.9`,
  branch: `${circle(4.5, 3.2, 1.8)}${circle(4.5, 12.8, 1.8)}${circle(11.5, 5.5, 1.8)}M4.5 5v6M11.5 7.3q0 2.2-2.5 2.2h-2.5q-2 0-2 1.5`,
  run: `M4.5 6v-4l10 5.5-6 3.3${circle(4.2, 11.5, 2.2)}M1 8.5l1.5 1.4M7.4 8.5l-1.5 1.4M1 14.5l1.5-1.4M7.4 14.5l-1.5-1.4`,
  extensions: 'M2 3.5h5.3v10.5h-5.3zM2 8.7h10.6v5.3h-5.3M11.7 1.2l3 3-3 3-3-3z',
  account: `${circle(8, 8, 6.8)}${circle(8, 6.3, 2.2)}M3.7 13.2q1-2.7 4.3-2.7t4.3 2.7`,
  gear: `${circle(8, 8, 2)}M6.8 1.5h2.4l.4 2 1.5.8 1.9-.6 1.2 2.1-1.5 1.3v1.8l1.5 1.3-1.2 2.1-1.9-.6-1.5.8-.4 2h-2.4l-.4-2-1.5-.8-1.9.6-1.2-2.1 1.5-1.3v-1.8l-1.5-1.3 1.2-2.1 1.9.6 1.5-.8z`,
  down: 'M3.5 6l4.5 4.5 4.5-4.5',
  right: 'M6 3.5l4.5 4.5-4.5 4.5',
  close: 'M3.5 3.5l9 9M12.5 3.5l-9 9',
  more: `${circle(3.5, 8, 0.5)}${circle(8, 8, 0.5)}${circle(12.5, 8, 0.5)}`,
  plus: 'M8 2.5v11M2.5 8h11',
  back: 'M13.5 8h-11M7 3.5l-4.5 4.5 4.5 4.5',
  forward: 'M2.5 8h11M9 3.5l4.5 4.5-4.5 4.5',
  previous: 'M8 13.5v-11M3.5 7l4.5-4.5 4.5 4.5',
  next: 'M8 2.5v11M3.5 9l4.5 4.5 4.5-4.5',
  split: `${FRAME}M8 2.5v11`,
  sideBar: `${FRAME}M6 2.5v11`,
  panel: `${FRAME}M2 10h12`,
  remote: 'M2.5 5.5l4 4-4 4M13.5 2.5l-4 4 4 4',
  error: `${circle(8, 8, 6)}M5.7 5.7l4.6 4.6M10.3 5.7l-4.6 4.6`,
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.4v.2',
  bell: 'M2.5 11.5l1-2.5v-2.5a4.5 4.5 0 0 1 9 0v2.5l1 2.5zM6.3 12a1.7 1.7 0 0 0 3.4 0',
  function: CUBE,
  variable: 'M3.5 3h-2v10h2M12.5 3h2v10h-2M4.5 7l4-2 3 1.5v3l-4 2-3-1.5zM4.5 7l3 1.5 4-2M7.5 8.5v3',
  field: 'M1.5 6l8-3.5 5 2.5v5l-8 3.5-5-2.5zM1.5 6l5 2.5 8-3.5M6.5 8.5v5',
  class: 'M5 1.5l2 2-3.5 3.5-2-2zM5.5 5.5h5M7.5 5.5v6.5h3M12.5 3.5l2 2-2 2-2-2zM12.5 10l2 2-2 2-2-2z',
} as const;

export type IconName = keyof typeof ICONS;

/** An icon with its centre at `x`, `y`. */
export function icon(name: IconName, x: number, y: number, color: ColorRef, size = 16): Drawing {
  const thickness = size > 16 ? 0.95 : 1.1;
  return { kind: 'drawing', x: x - size / 2, y: y - size / 2, size, units: 16, path: ICONS[name], color, thickness };
}

/** File icons come from an icon theme, so no colour theme changes them. Each pair is for dark, then light. */
const FILE_COLORS = {
  blue: ['#519aba', '#498ba7'],
  yellow: ['#cbcb41', '#b7b73b'],
  orange: ['#e37933', '#cc6d2e'],
} as const;

/** A placeholder for a file's icon: the first letters of its extension. */
export function fileIcon(name: string, x: number, y: number, isDark: boolean): WindowShape {
  const extension = /[^.]*$/.exec(name.toLowerCase())?.[0] ?? '';
  const hue = /^(js|ya?ml|toml)/.test(extension)
    ? 'yellow'
    : /^(html|xml|rs|swift|git)/.test(extension)
      ? 'orange'
      : 'blue';
  const text = extension.startsWith('json') ? '{ }' : [...extension.toUpperCase()].slice(0, 2).join('');
  return label(x, y, { text, color: FILE_COLORS[hue][isDark ? 0 : 1], bold: true }, { size: 9, anchor: 'middle' });
}
