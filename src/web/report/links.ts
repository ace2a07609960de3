/** Decides how the window shows a fault. A link is made only if the window draws that very fault. */
import type { ThemeAudit } from '../../check/audit.js';
import type { Fault } from '../../check/finding.js';
import { tokenColorsOf } from '../../check/rules/contrast/token-colors.js';
import { windowOf } from '../../check/rules/distinct/comparisons.js';
import { confusionOf } from '../../check/rules/distinct/perception.js';
import { fromHex, toHex } from '../../core/color/color.js';
import { composite } from '../../core/color/contrast.js';
import { isUnder } from '../../core/palette/check-settings.js';
import { type Appearance, drawnKey, findFault, type VisibilityPair } from '../../core/vscode/workbench/comparison.js';
import {
  backgroundOf,
  foregroundKeyOf,
  SURFACES,
  type Surface,
  type SurfaceName,
  surfaceNamed,
} from '../../core/vscode/workbench/surfaces.js';
import { drawPair, type TextPair } from '../../core/vscode/workbench/text-pairs.js';
import type { Example } from '../../samples/sample.js';
import { type DrawnKey, drawnKeys } from '../../window/drawn-keys.js';
import type { WindowPart } from '../../window/parts/backgrounds.js';
import { bracketColor, type WindowColors } from '../../window/parts/content.js';
import { VISIBLE } from '../../window/scene.js';
import { windowColorsOf } from '../../window/window-colors.js';
import type { Link, PageFault } from '../page/page-data.js';
import type { PageSamples } from '../page/page-samples.js';
import { confusedColorsOf, stylesOf } from './close-up.js';
import { textPairOf, visibilityRowOf } from './table-rows.js';

type LinkOrReason = Pick<PageFault, 'link' | 'windowNote'>;

const notShown = (reason: string): LinkOrReason => ({ link: {}, windowNote: `Not in the window: ${reason}.` });
const NO_SUCH_PART = notShown('it does not draw this part, or not in this state');
const CLASSIC_ONLY = notShown("it has VS Code's modern layout");
const TERMINAL_NOTE =
  "The outlined block has the theme's colour. By default the terminal corrects text that has too little contrast.";

const surfaceWith = ({ layers }: Appearance): SurfaceName | undefined =>
  SURFACES.find((surface) => surface.layers.join() === layers.join())?.name as SurfaceName | undefined;

/** Makes the links for one theme. */
export class Linker {
  private readonly windowColors: WindowColors;
  private readonly drawn: readonly DrawnKey[];

  constructor(
    private readonly audit: ThemeAudit,
    private readonly pageSamples: PageSamples,
  ) {
    this.windowColors = windowColorsOf(audit.context.painter);
    const sample = pageSamples.firstOf(audit.samples);
    const { color } = audit.context.painter.plain;
    const lines = sample?.lines.slice(0, VISIBLE.lines).map((line) => line.map(([text]) => ({ text, color, font: 0 })));
    this.drawn = sample && lines ? drawnKeys(this.windowColors, { ...sample, lines }) : [];
  }

  toFault(fault: Fault): LinkOrReason {
    const pair = textPairOf(fault, this.audit.context.painter.workbench);
    const row = visibilityRowOf(fault);
    const { link, windowNote } = pair ? this.toText(pair) : row ? this.toRow(row) : this.toCode(fault);
    return { link: { ...link, vision: this.visionOf(fault) }, windowNote };
  }

  /** Semantic tokens are off where only the grammar's layer gives the example this colour. */
  toExample(example: Example | undefined, color?: string): Link {
    if (!example) return {};
    const styles = stylesOf(this.audit.context.painter, example);
    const isBeforeOnly = styles?.before.color === color && styles?.after.color !== color;
    return { place: this.pageSamples.locate(this.audit.samples, example), semantic: !isBeforeOnly };
  }

  /** Whether VS Code gives the text on a surface another colour than the documented one, which `contrast/code` measures. */
  isSwapped(surface: Surface): boolean {
    const drawn = this.windowColors.surfaces[surface.name as SurfaceName].foreground;
    return drawn !== this.windowColors.colors[foregroundKeyOf(this.audit.context.painter.workbench, surface) ?? ''];
  }

  private toCode(fault: Fault): LinkOrReason {
    const { rule, color, example } = fault;
    const surface = SURFACES.find(({ name }) => name === fault.surface);
    if (surface) return this.toSurface(fault, surface);
    if (!example) return notShown('there is no token or part to point at');
    const link = { ...this.toExample(example, color), otherColor: confusedColorsOf(fault)?.[1] };
    return { link: isUnder(rule, 'coverage') ? { ...link, semantic: false } : link };
  }

  private toSurface({ rule, color, example }: Fault, surface: Surface): LinkOrReason {
    if (surface.opacityKey) return notShown('it has no unused code');
    if (rule === 'contrast/code' && this.isSwapped(surface))
      return notShown('it swaps the text colours of the two kinds of find match, as VS Code does');
    const shown = example ?? tokenColorsOf(this.audit.context).find(({ hex }) => hex === color)?.uses[0]?.example;
    const name = surface.name as SurfaceName;
    if (!shown && !this.windowColors.surfaces[name].foreground) return notShown('no sample has code of this colour');
    return { link: { ...this.toExample(shown, color), surface: name } };
  }

  private toText(pair: TextPair): LinkOrReason {
    const drawn = drawPair(this.audit.context.painter.workbench, pair);
    // The window fades no text.
    if (!drawn || pair.opacity !== undefined) return NO_SUCH_PART;
    const { textKey, text, layers } = drawn;
    if (/^editorBracketHighlight\.foreground\d$/.test(textKey) && layers.length === 0)
      return this.toBracket(toHex(text));
    if (textKey === 'terminal.foreground' && this.windowColors.terminalText[textKey])
      return notShown('its terminal corrects text that has too little contrast, as VS Code does by default');
    const part = this.partOf(textKey, layers);
    if (!part) return pair.layout === 'classic' ? CLASSIC_ONLY : NO_SUCH_PART;
    return { link: { parts: [part] }, windowNote: part.key.startsWith('terminal.ansi') ? TERMINAL_NOTE : undefined };
  }

  private toBracket(color: string): LinkOrReason {
    const place = this.pageSamples.bracketIn(
      this.audit.samples,
      (depth) => bracketColor(this.windowColors, depth) === color,
    );
    return place ? { link: { place, brackets: true } } : notShown('no sample has a bracket at this depth');
  }

  private toRow(row: VisibilityPair): LinkOrReason {
    const [surface, rival] = [row.first, row.second].map(surfaceWith);
    if (surface && rival && this.windowColors.surfaces[surface].key === row.key) {
      const windowNote = `Odd lines are on ${surfaceNamed(surface).label}, and even lines on ${surfaceNamed(rival).label}.`;
      return { link: { surface, rival }, windowNote };
    }
    if (row.layout === 'classic') return CLASSIC_ONLY;

    const colors = windowOf(this.audit.context);
    const cue = findFault(colors, row)?.cue;
    const partOf = ({ layers, foreground }: Appearance): WindowPart | undefined => {
      const keys = layers.map((each) => drawnKey(colors, each));
      if (cue === 'foreground') return this.partOf(drawnKey(colors, foreground), keys);
      return cue === 'fill' ? this.partOf(keys.at(-1), keys.slice(0, -1)) : undefined;
    };
    // A mark is compared with what it lies on, which needs no outline.
    const isMark = cue === 'fill' && row.first.layers.slice(0, -1).join() === row.second.layers.join();
    const parts = (isMark ? [row.first] : [row.first, row.second]).map(partOf);
    return parts.every((part) => part !== undefined) ? { link: { parts } } : NO_SUCH_PART;
  }

  /** The part of the window that has this key on these layers, if there is one. */
  private partOf(key: string | undefined, layers: readonly (string | undefined)[]): WindowPart | undefined {
    const { workbench } = this.audit.context.painter;
    const visible = layers.flatMap((layer) => (layer && workbench.get(layer)?.alpha ? layer : []));
    const [on, background] = [visible.at(-1) ?? 'editor.background', toHex(backgroundOf(workbench, visible))];
    const isDrawn = this.drawn.some(
      (each) =>
        each.key === key && each.on.at(-1) === on && toHex(backgroundOf(workbench, each.on.slice(1))) === background,
    );
    return key && isDrawn ? { key, on } : undefined;
  }

  /** The kind of colour blindness that brings a fault's two colours closest. */
  private visionOf(fault: Fault): string | undefined {
    const [first, second] = confusedColorsOf(fault) ?? [fault.color, fault.background];
    if (fault.rule !== 'distinct/color-vision' || !first || !second) return undefined;
    const { editorBackground } = this.audit.context.painter.workbench;
    const [a, b] = [composite(editorBackground, fromHex(first)), composite(editorBackground, fromHex(second))];
    return confusionOf(a, b, Number.POSITIVE_INFINITY)?.deficiencies[0];
  }
}

const linkers = new WeakMap<ThemeAudit, Linker>();

/** A linker draws the window, so all the findings and cells of a theme share one. */
export function linkerFor(audit: ThemeAudit, pageSamples: PageSamples): Linker {
  const linker = linkers.get(audit) ?? new Linker(audit, pageSamples);
  linkers.set(audit, linker);
  return linker;
}
