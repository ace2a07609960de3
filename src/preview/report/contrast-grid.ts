import type { ThemeAudit } from '../../check/audit.js';
import { type Ink, inksOf } from '../../check/contrast/inks.js';
import { roundRatio } from '../../check/contrast/ratio.js';
import { listed } from '../../check/wording.js';
import { toHex } from '../../color/color.js';
import { contrast } from '../../color/contrast.js';
import { groundOf, inkOf, SURFACES, type Surface, type SurfaceName } from '../../vscode/surfaces.js';
import type { Cell, Grid, Link } from '../page-data.js';
import type { PageSamples } from '../page-samples.js';
import { linkTo } from './findings.js';

function cellOf({ context }: ThemeAudit, { color: own, uses }: Ink, surface: Surface, link: Link): Cell {
  const { workbench } = context.painter;
  const forced = inkOf(workbench, surface);
  const color = (forced && workbench.get(forced)) || own;
  const ground = groundOf(workbench, surface.layers);
  const required = Math.max(...uses.map(({ text }) => text));
  const floor = surface.name === 'editor' ? required : Math.max(...uses.map(({ highlight }) => highlight));
  const ratio = contrast(color, ground);
  const text = roundRatio(ratio, required, floor).toFixed(2);
  return {
    text,
    verdict: ratio >= required ? 'pass' : ratio < floor ? 'error' : 'warning',
    detail: `${forced ?? toHex(own)} has ${text}:1 on ${surface.label}, and needs ${required}:1.`,
    color: toHex(color),
    background: toHex(ground),
    link: { ...link, surface: surface.name as SurfaceName },
  };
}

const tokensOf = ({ uses }: Ink): number => uses.reduce((sum, { tokens }) => sum + tokens, 0);

/** Token colours, the commonest first, by surfaces. */
export function contrastGrid(audit: ThemeAudit, shelf: PageSamples): Grid {
  const inks = inksOf(audit.context).sort((a, b) => tokensOf(b) - tokensOf(a));
  return {
    columns: SURFACES.map(({ name }) => name),
    rows: inks.map((ink) => {
      const link = linkTo(audit, shelf, ink.uses[0]?.example, ink.hex);
      const note = listed([...new Set(ink.uses.map(({ role }) => role))], 1);
      return { label: ink.hex, note, cells: SURFACES.map((surface) => cellOf(audit, ink, surface, link)) };
    }),
  };
}
