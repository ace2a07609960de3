import { isHighContrast } from '../../core/vscode/theme.js';
import type { WindowContent } from './content.js';
import { icon } from './icons.js';
import { box, inset, label, MONO_WIDTH, type Rect, type WindowShape, type Words, widthOf } from './shapes.js';

const SIZE = 13;
const LINE_HEIGHT = 19;
const HUES = ['Black', 'Red', 'Green', 'Yellow', 'Blue', 'Magenta', 'Cyan', 'White'];

const plain = (text: string): Words => ({ text, color: 'terminal.foreground' });
const ansi = (hue: string, text: string): Words => ({ text, color: `terminal.ansi${hue}` });
const PROMPT = [ansi('Blue', '~/project '), ansi('Magenta', 'main '), ansi('Green', '$ ')];

const SESSION: readonly (readonly Words[])[] = [
  [...PROMPT, plain('make test')],
  [ansi('Green', '✓ '), plain('reads the settings '), ansi('BrightBlack', '4 ms')],
  [ansi('Red', '✗ '), plain('gives up in time '), ansi('Cyan', 'test/retry:42')],
  [ansi('Green', '17 passed'), plain(', '), ansi('Red', '1 failed'), plain(', '), ansi('Yellow', '2 skipped')],
  [...PROMPT, plain('colors')],
  [],
  PROMPT,
];

function titles(area: Rect, { windowColors }: WindowContent): WindowShape[] {
  const y = area.y + 17;
  const active = isHighContrast(windowColors.type)
    ? { border: 'contrastActiveBorder' }
    : { fill: 'modernTab.activeBackground' };
  let x = area.x + 6;
  return ['Problems', 'Output', 'Terminal'].flatMap((text) => {
    const tab = { x, y: y - 12, width: widthOf(text) + 20, height: 24 };
    x += tab.width;
    const isActive = text === 'Terminal';
    const color = isActive ? 'modernTab.activeForeground' : 'panelTitle.inactiveForeground';
    return [
      ...(isActive ? [box(tab, { ...active, radius: 4 })] : []),
      label(tab.x + tab.width / 2, y, { text, color }, { anchor: 'middle' }),
    ];
  });
}

/** Blocks show the theme's exact colours. Text may not, since the terminal raises its contrast. */
function swatches(x: number, y: number): WindowShape[] {
  const names = [...HUES, ...HUES.map((hue) => `Bright${hue}`)];
  return names.map((name, at) =>
    box({ x: x + 20 * at, y: y - 7, width: 18, height: 15 }, { fill: `terminal.ansi${name}`, radius: 2 }),
  );
}

/** The panel, with a terminal that shows all 16 colours. */
export function terminal(area: Rect, content: WindowContent): WindowShape[] {
  const [left, top, right] = [area.x + 16, area.y + 48, area.x + area.width];
  const asShown = (words: Words): Words => ({
    ...words,
    color: content.windowColors.terminalText[String(words.color)] ?? words.color,
  });
  const promptWidth = PROMPT.reduce((sum, { text }) => sum + text.length, 0) * SIZE * MONO_WIDTH;
  const cursor = { x: left + promptWidth, y: top + LINE_HEIGHT * (SESSION.length - 1) - 8, width: 8, height: 16 };
  return [
    box(area, { fill: 'panel.background', border: 'modernPanel.border', radius: 8 }),
    box(
      { ...inset(area, 1), y: area.y + 33, height: area.height - 34 },
      { fill: 'terminal.background', radius: [0, 0, 7, 7] },
    ),
    box({ ...inset(area, 1), y: area.y + 32, height: 1 }, { fill: 'panelTitle.border' }),
    ...titles(area, content),
    icon('plus', right - 44, area.y + 17, 'icon.foreground'),
    icon('close', right - 18, area.y + 17, 'icon.foreground'),
    ...SESSION.map((words, at) => label(left, top + LINE_HEIGHT * at, words.map(asShown), { size: SIZE, mono: true })),
    ...swatches(left, top + LINE_HEIGHT * (SESSION.length - 2)),
    box(cursor, { border: ['terminalCursor.foreground', 'terminal.foreground'] }),
  ];
}
