import { toHex } from '../../core/color/color.js';
import { targetOf } from '../../core/compile/target.js';
import type { Palette } from '../../core/palette/palette.js';
import { printable } from '../../core/text/printable.js';
import { Painter } from '../../core/vscode/painter.js';
import type { Ansi } from '../../io/format/ansi.js';
import { wrapped } from '../../io/format/text-layout.js';
import { openSamples } from '../../samples/load.js';
import type { Sample } from '../../samples/sample.js';
import type { Io } from '../io.js';
import { ansiFor } from '../terminal.js';

/** Real code in each theme's colours, as at most `rows` lines for the terminal. */
export type Swatches = (themes: readonly Palette[], rows: number) => string[];

const TITLES = {
  dark: 'Dark',
  light: 'Light',
  hcDark: 'Dark, high contrast',
  hcLight: 'Light, high contrast',
} as const;

/** Two swatches fit side by side in 80 columns. */
const WIDTH = 39;
/** A short swatch shows only the first lines of this code, so those lines have the most roles. */
const CODE = `// Greets each guest by name.
export function greet(guest: Guest) {
  if (guest.visits > 99) return 'Hi';
  const text = \`Dear \${guest.name}\\n\`;
  return send(text, { urgent: true });
}
@service class Host extends Base {
  private count = this.load(0.5);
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
  return [` ${TITLES[palette.type]}`.padEnd(WIDTH), ...code];
}

/** Without colour output, the colours are listed as hex values. */
function colorList({ type, ui, colors }: Palette, columns: number): string[] {
  const values = [...colors].map(([key, color]) => `${key}=${toHex(color)}`);
  return wrapped(printable(`${TITLES[type]}, on ${toHex(ui.background)}: ${values.join(' ')}`), ' ', columns);
}

export async function openSwatches({ stderr, env }: Io): Promise<Swatches> {
  const ansi = ansiFor(stderr, env);
  const sample = ansi.isOn ? await (await openSamples()).tokenize(CODE, 'typescript') : undefined;
  return (themes, rows) => {
    const columns = stderr.columns || 80;
    // Show one theme per type: a variant without italics has the same colours as another theme.
    const swatches = themes
      .filter(({ type }, index) => themes.findIndex((other) => other.type === type) === index)
      .map((theme) => (sample ? rowsOf(theme, sample, ansi) : colorList(theme, columns)));
    const perRow = sample ? Math.max(1, Math.floor(columns / (WIDTH + 1))) : 1;
    const height = Math.max(0, Math.floor(rows / Math.ceil(swatches.length / perRow)));
    const lines: string[] = [];
    while (swatches.length > 0) {
      const sideBySide = swatches.splice(0, perRow);
      const [first = []] = sideBySide;
      lines.push(...first.slice(0, height).map((_, row) => sideBySide.map((each) => each[row]).join(' ')));
    }
    return lines;
  };
}
