import { fromHex } from '../../color/color.js';
import type { Look } from '../look.js';
import { looksOf } from '../name-table.js';
import { eachTheme, type PortWriter } from '../port-writer.js';
import { VIM_SYNTAX, VIM_WINDOW } from './vim-groups.js';

const VIM_ONLY = {
  '$foreground on $popup': 'MessageWindow PopupNotification',
  '$foreground on $popupSelection': 'PopupSelected ToolbarButton',
  'on $surface': 'ToolbarLine',
  $error: 'debugBreakpoint',
};

const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];

/** The nearest of a terminal's 256 colours: from the 6 × 6 × 6 cube that starts at 16, or the 24 greys from 232. */
function nearestOf256(hex: string): number {
  const { r, g, b } = fromHex(hex);
  const channels = [r * 255, g * 255, b * 255];
  const steps = channels.map((value) => (value < 48 ? 0 : Math.max(1, Math.round((value - 55) / 40))));
  const grey = Math.max(0, Math.min(23, Math.round((((r + g + b) / 3) * 255 - 8) / 10)));
  const errorOf = (levelAt: (index: number) => number): number =>
    channels.reduce((sum, value, index) => sum + (value - levelAt(index)) ** 2, 0);
  const isGrey = errorOf(() => 8 + 10 * grey) < errorOf((index) => CUBE_LEVELS[steps[index] ?? 0] ?? 0);
  return isGrey ? 232 + grey : 16 + steps.reduce((code, step) => code * 6 + step, 0);
}

/** Every setting is written, because `:highlight` keeps those of Vim's default that it is not given. */
function highlight([group, { fg, bg, wavy, fonts }]: [string, Look]): string {
  const attributes = [...fonts, ...(wavy ? ['undercurl'] : [])].join(',') || 'NONE';
  const [ctermfg, ctermbg] = [fg, bg].map((color) => (color ? nearestOf256(color) : 'NONE'));
  const gui = `guifg=${fg ?? 'NONE'} guibg=${bg ?? 'NONE'} guisp=${wavy ?? 'NONE'} gui=${attributes}`;
  return `hi ${group} ${gui} ctermfg=${ctermfg} ctermbg=${ctermbg} cterm=${attributes}`;
}

export const vim: PortWriter = {
  program: 'Vim',
  files: eachTheme((theme) => [
    `colors/${theme.slug}.vim`,
    [
      `" ${theme.stamp}`,
      `set background=${theme.side}`,
      'hi clear',
      `let g:colors_name = '${theme.slug}'`,
      `let g:terminal_ansi_colors = [${theme.terminal.ansi.map((color) => `'${color}'`).join(', ')}]`,
      ...[VIM_WINDOW, VIM_ONLY, VIM_SYNTAX].flatMap((table) => looksOf(theme, table)).map(highlight),
    ],
  ]),
  install: (folder, { slug }) =>
    `Copy <<${folder}/colors>> to <<~/.vim>>, then <<:set termguicolors>> and <<:colorscheme ${slug}>>`,
  limits: "Vim's syntax files leave most names plain.",
};
