import { toHex } from '../../core/color/color.js';
import type { Palette } from '../../core/palette/palette.js';
import { printable } from '../../core/text/printable.js';
import { Painter } from '../../core/vscode/painter.js';
import type { Ansi } from '../../io/format/ansi.js';
import { targetOf } from '../../io/targets.js';
import { openSamples } from '../../samples/load.js';
import type { Sample } from '../../samples/sample.js';
import type { Io } from '../io.js';
import { ansiFor } from '../terminal.js';

/** Real code in each theme's colours, as text for the terminal. */
export type Swatches = (themes: readonly Palette[]) => string;

/** Two swatches fit side by side in 80 columns. */
const WIDTH = 39;
const CODE = `// Greets each guest by name.
export class Host {
  private count = 0;
  greet(guest: Guest): string {
    if (++this.count > 99) rest();
    return \`Hi, \${guest.name}!\\n\`;
  }
}`;

function rowsOf(palette: Palette, sample: Sample, ansi: Ansi): string[] {
  const painter = new Painter(targetOf(palette).theme);
  const background = toHex(palette.ui.background);
  const gap = (width: number): string => ansi.paint(' '.repeat(width), { background });
  const code = sample.lines.map(({ text, tokens }) => {
    const spans = tokens.map(({ start, end, stack }) =>
      ansi.paint(text.slice(start, end), { ...painter.textmate(stack), background }),
    );
    return `${gap(1)}${spans.join('')}${gap(WIDTH - 1 - text.length)}`;
  });
  return [` ${printable(palette.name)}`.padEnd(WIDTH).slice(0, WIDTH), ...code];
}

/** Without colour output, the colours are listed as hex values. */
function colorList({ name, ui, colors }: Palette): string {
  const values = [...colors].map(([key, color]) => `${key} ${toHex(color)}`);
  return printable(`${name}, on ${toHex(ui.background)}: ${values.join(', ')}`);
}

export async function openSwatches({ stderr, env }: Io): Promise<Swatches> {
  const ansi = ansiFor(stderr, env);
  if (!ansi.isOn) return (themes) => themes.map(colorList).join('\n');
  const sample = await (await openSamples()).tokenize(CODE, 'typescript');
  return (themes) => {
    const perRow = Math.max(1, Math.floor((stderr.columns || 80) / (WIDTH + 1)));
    // Show one theme per type: a variant without italics has the same colours as another.
    const swatches = themes
      .filter(({ type }, index) => themes.findIndex((other) => other.type === type) === index)
      .map((theme) => rowsOf(theme, sample, ansi));
    const lines: string[] = [];
    while (swatches.length > 0) {
      const sideBySide = swatches.splice(0, perRow);
      lines.push(...(sideBySide[0] ?? []).map((_, row) => sideBySide.map((rows) => rows[row]).join(' ')));
    }
    return lines.join('\n');
  };
}
