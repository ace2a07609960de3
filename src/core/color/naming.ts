import { type Color, type Oklch, toOklch } from './color.js';

/** Each word, with the OKLCH hue at which the next word starts. */
const HUES: readonly (readonly [word: string, until: number])[] = [
  ['pink', 6],
  ['red', 36],
  ['orange', 73],
  ['yellow', 116],
  ['green', 166],
  ['teal', 196],
  ['cyan', 228],
  ['blue', 281],
  ['purple', 316],
  ['magenta', 338],
  ['pink', 360],
];

/** Other names for a colour whose hue's name is taken, each with its range of hue and lightness. */
const SHADES: readonly (readonly [
  word: string,
  hues: readonly [number, number],
  lightness: readonly [number, number],
])[] = [
  ['rose', [0, 22], [0.62, 1]],
  ['coral', [22, 45], [0.64, 1]],
  ['crimson', [0, 30], [0.42, 0.62]],
  ['rust', [30, 55], [0.42, 0.64]],
  ['peach', [45, 73], [0.76, 1]],
  ['amber', [60, 85], [0.6, 0.86]],
  ['gold', [85, 104], [0.62, 0.92]],
  ['lime', [110, 136], [0.7, 1]],
  ['mint', [150, 185], [0.8, 1]],
  ['aqua', [185, 215], [0.75, 1]],
  ['sky', [215, 255], [0.72, 1]],
  ['azure', [230, 270], [0.5, 0.76]],
  ['navy', [245, 281], [0, 0.42]],
  ['indigo', [270, 290], [0.3, 0.62]],
  ['lavender', [270, 310], [0.74, 1]],
  ['violet', [285, 312], [0.4, 0.74]],
  ['plum', [312, 350], [0, 0.55]],
];

/** Below this chroma a colour looks grey. Darker colours can have more chroma and still look grey. */
export const isNeutral = ({ l, c }: Oklch): boolean => c < (l > 0.75 ? 0.028 : 0.045);

function neutralWord({ l, c, h }: Oklch): string {
  if (l > 0.99) return 'white';
  if (l < 0.12) return 'black';
  if (c < 0.018) return 'gray';
  if (h > 200 && h < 310) return 'slate';
  return h > 40 && h < 115 ? 'stone' : 'gray';
}

function hueWord({ l, c, h }: Oklch): string {
  const word = HUES.find(([, until]) => h < until)?.[0] ?? 'pink';
  if (word === 'yellow' && l < 0.68) return h < 96 ? 'ochre' : 'olive';
  if (word === 'blue' && c < 0.085 && l > 0.4) return l > 0.8 ? 'ice' : 'steel';
  if (word === 'red' && l > 0.78 && c < 0.09) return 'rose';
  if (word === 'orange' && l < 0.52) return 'brown';
  return word === 'pink' && l < 0.56 ? 'crimson' : word;
}

function shadeWords({ l, h }: Oklch): string[] {
  const within = (value: number, [low, high]: readonly [number, number]): boolean => value >= low && value <= high;
  return SHADES.filter(([, hues, lightness]) => within(h, hues) && within(l, lightness)).map(([word]) => word);
}

/** Words for how a colour differs from the colour that has the plain name (`blue`), the largest difference first. */
function qualifiers(color: Oklch, plain: Oklch): string[] {
  const [lighter, stronger] = [color.l - plain.l, color.c - plain.c];
  const differences: [string, number][] = [
    [lighter > 0 ? 'light' : 'dark', Math.abs(lighter)],
    [stronger > 0 ? 'vivid' : 'soft', Math.abs(stronger) * 1.5],
  ];
  return differences
    .filter(([, size]) => size > 0.03)
    .sort((a, b) => b[1] - a[1])
    .map(([word]) => word);
}

/** The names that would suit a colour, best first. The last name includes the lightness: `slate30`. */
function suggestions(color: Oklch, owners: ReadonlyMap<string, Oklch | undefined>): string[] {
  const word = isNeutral(color) ? neutralWord(color) : hueWord(color);
  const numbered = `${word}${Math.round(color.l * 100)}`;
  if (isNeutral(color)) return [word, numbered];
  const plain = owners.get(word);
  const capitalized = word.charAt(0).toUpperCase() + word.slice(1);
  const qualified = plain ? qualifiers(color, plain).map((qualifier) => qualifier + capitalized) : [];
  return [word, ...shadeWords(color), ...qualified, numbered];
}

/**
 * A short, unique name for each colour, in the same order: `blue`, `sky`, `darkBlue`, `slate30`. The plain words go
 * to the first colours, so list the colours that matter most first. Alpha is ignored, and no name is one of `taken`.
 */
export function nameColors(colors: readonly Color[], taken: Iterable<string> = []): string[] {
  const owners = new Map<string, Oklch | undefined>(Array.from(taken, (name) => [name, undefined]));
  return colors.map(toOklch).map((color) => {
    const names = suggestions(color, owners);
    let name = names.find((each) => !owners.has(each));
    for (let count = 2; name === undefined || owners.has(name); count++) name = `${names.at(-1)}-${count}`;
    owners.set(name, color);
    return name;
  });
}
