import type { ThemeAudit } from '../../check/audit.js';
import { layersOf, paintedSurfacesOf } from '../../check/rules/contrast/code-failures.js';
import { roundRatio } from '../../check/rules/contrast/ratio.js';
import { type TokenColor, tokenColorsOf } from '../../check/rules/contrast/token-colors.js';
import { toHex } from '../../core/color/color.js';
import { contrast } from '../../core/color/contrast.js';
import { capitalized, listed } from '../../core/text/wording.js';
import { backgroundOf, foregroundKeyOf, type Surface, type SurfaceName } from '../../core/vscode/workbench/surfaces.js';
import type { Cell, Grid, Link } from '../page/page-data.js';
import type { PageSamples } from '../page/page-samples.js';
import { linkerFor } from './links.js';

const SWAPPED = ' VS Code swaps the text colours of the two kinds of find match, so the window cannot show this.';

function cellOf({ context }: ThemeAudit, { color: own, uses }: TokenColor, surface: Surface, link?: Link): Cell {
  const { workbench } = context.painter;
  const forced = foregroundKeyOf(workbench, surface);
  const color = (forced && workbench.get(forced)) || own;
  const background = backgroundOf(workbench, layersOf(surface));
  const required = Math.max(...uses.map(({ text }) => text));
  const floor = surface.name === 'editor' ? required : Math.max(...uses.map(({ highlight }) => highlight));
  const ratio = contrast(color, background);
  const text = roundRatio(ratio, required, floor).toFixed(2);
  return {
    text,
    verdict: ratio >= required ? 'pass' : ratio < floor ? 'error' : 'warning',
    detail: `${forced ?? toHex(own)} has ${text}:1 on ${surface.label}, and needs ${required}:1.${link ? '' : SWAPPED}`,
    color: toHex(color),
    background: toHex(background),
    link: link && { ...link, surface: surface.name as SurfaceName },
  };
}

const tokensOf = ({ uses }: TokenColor): number => uses.reduce((sum, { tokens }) => sum + tokens, 0);

/** A row for each token colour, the commonest first, and a column for each surface. */
export function contrastGrid(audit: ThemeAudit, pageSamples: PageSamples): Grid {
  const tokenColors = tokenColorsOf(audit.context).sort((a, b) => tokensOf(b) - tokensOf(a));
  const surfaces = paintedSurfacesOf(audit.context).map(({ surface }) => surface);
  const linker = linkerFor(audit, pageSamples);
  return {
    columns: surfaces.map(({ label }) => capitalized(label.replace(/^(the|an?) /, ''))),
    rows: tokenColors.map((tokenColor) => {
      const link = linker.toExample(tokenColor.uses[0]?.example, tokenColor.hex);
      const note = listed([...new Set(tokenColor.uses.map(({ role }) => role))], 1);
      return {
        label: tokenColor.hex,
        note,
        cells: surfaces.map((surface) =>
          cellOf(audit, tokenColor, surface, linker.isSwapped(surface) ? undefined : link),
        ),
      };
    }),
  };
}
