import { BLACK, fromHex, fromOklch, toHex, WHITE, withAlpha } from '../../src/core/color/color.js';
import { contrast, distance, isDark, reachContrast } from '../../src/core/color/contrast.js';
import { deriveWorkbench } from '../../src/core/compile/workbench/index.js';
import { completeUi, textRatioOf } from '../../src/core/palette/ui.js';
import { lineageOf, ROLES } from '../../src/core/roles/roles.js';
import { ROUNDING_MARGIN } from '../../src/core/ui-colors/derived-color.js';
import { headroomFor } from '../../src/core/ui-colors/headroom.js';
import { WorkbenchColors } from '../../src/core/vscode/workbench/colors.js';
import { backgroundOf, SURFACES, surfaceNamed } from '../../src/core/vscode/workbench/surfaces.js';
import { drawPair, TERMINAL_PAIRS, TEXT_PAIRS } from '../../src/core/vscode/workbench/text-pairs.js';

export const SLATE = {
  ui: { background: '#141a22', foreground: '#d8dee9', accent: '#8fb8fd' },
  tokens: {
    comment: '#9fa5b0',
    keyword: '#c8a8ff',
    string: '#a8d89a',
    number: '#ffab70',
    type: '#f0d48a',
    function: '#8fb8fd',
    macro: '#e8a0d8',
    property: '#9fd6e8',
  },
};

export const PAPER = {
  type: 'light',
  ui: { background: '#faf6ee', foreground: '#33302a', accent: '#2160c4' },
  tokens: { comment: '#555e69', keyword: '#7a2fc0', string: '#1c6b30', number: '#9a4300', function: '#1757b8' },
};

/** The shortest palette of each type. */
export const PLAIN = {
  dark: { type: 'dark', ui: { background: '#1e1e1e', foreground: '#d4d4d4' } },
  light: { type: 'light', ui: { background: '#ffffff', foreground: '#333333' } },
  hcDark: { type: 'hcDark', ui: { background: '#000000', foreground: '#ffffff' } },
  hcLight: { type: 'hcLight', ui: { background: '#ffffff', foreground: '#000000' } },
};

export const AWKWARD = {
  navyOnBlack: { ui: { background: '#000000', foreground: '#dddddd', accent: '#001040' } },
  yellowOnTeal: { ui: { background: '#006060', foreground: '#ffffff', accent: '#ffee00' } },
  yellowOnWhite: { type: 'light', ui: { background: '#ffffff', foreground: '#000000', accent: '#ffff80' } },
  greyOnGrey: { ui: { background: '#606060', foreground: '#ffffff', accent: '#686868' } },
  pureBlue: { ui: { background: '#0000ff', foreground: '#ffffff' } },
  pureYellow: { type: 'light', ui: { background: '#ffff00', foreground: '#000000' } },
};

const parsed = (hexes) => Object.fromEntries(Object.entries(hexes).map(([key, hex]) => [key, fromHex(hex)]));

/** Derives the workbench of a palette that is written in hex, and resolves it as VS Code would. */
export function derive({ type = 'dark', ui: hexes, tokens = {}, workbench: overridden = {} }) {
  const written = parsed(hexes);
  const ui = completeUi(written, type);
  const roles = parsed(tokens);
  const overrides = new Map(Object.entries(parsed(overridden)));
  const roleColor = (role) =>
    lineageOf(role)
      .map((one) => roles[one] ?? ui[ROLES[one].ui])
      .find(Boolean);
  const tokenColors = [ui.foreground, ui.error, ui.warning, ui.success, ...Object.values(roles)];
  const thresholdsFor = () => ({ text: textRatioOf(type), highlight: 3 });
  const derived = deriveWorkbench({
    type,
    ui,
    written,
    overrides,
    tokenColors,
    roleColor,
    thresholdsFor,
    extensions: [],
  });
  const colors = new Map([...derived, ...[...overrides].map(([key, color]) => [key, { color }])]);
  const workbench = new WorkbenchColors({ type, colors });
  return {
    derived,
    workbench,
    tokenColors,
    ratio: textRatioOf(type),
    hex: (key) => toHex(workbench.get(key)),
    shown: (surface) => backgroundOf(workbench, surfaceNamed(surface).layers),
  };
}

const ROW_FOREGROUNDS =
  /^(gitDecoration\.|list\.(highlight|error|warning|deemphasized)Foreground|descriptionForeground)/;
const ROW_STATES = ['list.activeSelectionBackground', 'list.inactiveSelectionBackground', 'list.hoverBackground'];

/** A pair's contrast on screen, with the theme's text colour or with another. `NaN` where it is not drawn. */
export function ratioOf(workbench, pair, color?) {
  const drawn = drawPair(workbench, pair);
  if (!drawn) return Number.NaN;
  const text = color ?? drawn.text;
  return contrast(withAlpha(text, text.alpha * (pair.opacity ?? 1)), drawn.background);
}

/** Every text pair that falls short. Dim text gets no allowance unless VS Code fades it, and decorations are tried on every state of a row. */
export function unreadablePairs({ derived, workbench, ratio }, exemptKeys = []) {
  const onRows = [...derived.keys()]
    .filter((key) => ROW_FOREGROUNDS.test(key))
    .flatMap((text) =>
      ROW_STATES.map((state) => ({ label: `${text} on ${state}`, text, layers: ['sideBar.background', state] })),
    );
  return [...TEXT_PAIRS, ...TERMINAL_PAIRS, ...onRows].flatMap((pair) => {
    const drawn = drawPair(workbench, pair);
    if (!drawn || exemptKeys.includes(drawn.textKey)) return [];
    if (drawn.textKey === 'terminal.ansiBlack' && isDark(drawn.background)) return [];
    const found = ratioOf(workbench, pair);
    // On a medium background, not even black or white is enough once VS Code has faded it.
    const best = Math.max(ratioOf(workbench, pair, BLACK), ratioOf(workbench, pair, WHITE));
    if (pair.opacity && best < ratio * ROUNDING_MARGIN) return [];
    const needsLess = pair.kind === 'icon' || pair.decorative || (pair.kind === 'dim' && pair.opacity);
    return found < (needsLess ? 3 : ratio) ? [`${pair.label}: ${found.toFixed(2)}`] : [];
  });
}

export function unreadableSurfaces({ workbench, tokenColors, ratio }) {
  return SURFACES.filter(({ beneath = [], layers }) =>
    tokenColors.some((color) => contrast(color, backgroundOf(workbench, [...beneath, ...layers])) < ratio),
  ).map(({ name }) => name);
}

export function faintest({ shown }) {
  return Math.min(
    ...['selection', 'find', 'inserted', 'removed'].map((name) => distance(shown(name), shown('editor'))),
  );
}

/** Palettes on any background that has headroom, whose dimmest tokens have just the contrast that `headroomFor` asks. */
export function seededPalettes(type, count, level) {
  let state = 7;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const dark = /dark/i.test(type);
  const palettes = [];
  while (palettes.length < count) {
    const depth = random() ** 2 * 0.5;
    const background = fromOklch({
      l: dark ? 0.05 + depth : 1 - depth * 0.7,
      c: random() ** 3 * 0.2,
      h: random() * 360,
    });
    const start = fromHex(dark ? '#e0e0e0' : '#202020');
    const headroom = headroomFor({ background, foreground: start }, type);
    if (!headroom || isDark(background) !== dark) continue;
    const solved = (color) => toHex(reachContrast(color, background, headroom[level]));
    const token = () => solved(fromOklch({ l: dark ? 0.62 : 0.55, c: 0.13, h: random() * 360 }));
    const accent = toHex(fromOklch({ l: random(), c: random() * 0.2, h: random() * 360 }));
    palettes.push({
      type,
      ui: { background: toHex(background), foreground: solved(start), accent },
      tokens: { keyword: token(), string: token(), type: token(), function: token(), number: token() },
    });
  }
  return palettes;
}
