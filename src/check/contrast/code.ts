import { type Color, toHex } from '../../color/color.js';
import { contrast } from '../../color/contrast.js';
import { groundOf, inkOf, SURFACES, type Surface } from '../../vscode/surfaces.js';
import type { CheckContext } from '../context.js';
import type { Finding, Severity } from '../finding.js';
import { listed } from '../wording.js';
import { causeOf, originOf, themeStart } from '../workbench-cause.js';
import type { Ink, Use } from './inks.js';
import { nearestPassing, roundRatio } from './ratio.js';

/** A surface as one theme paints it. */
interface Ground {
  surface: Surface;
  color: Color;
  /** The layers that have a colour. */
  keys: string[];
  /** The key whose colour replaces the text's. */
  inkKey: string | undefined;
}

/** One colour that is too weak on one ground, for these of its uses. */
interface Failure {
  ink: Ink;
  ground: Ground;
  ratio: number;
  uses: Use[];
  /** The colour passes on the editor, so the highlight is what to change. */
  blamesHighlight: boolean;
}

/** Surfaces that are often a weaker form of another, and then have no cure of their own. */
const WEAKER_FORM_OF: Readonly<Record<string, string>> = {
  inactiveSelection: 'selection',
  selectionMatch: 'selection',
  wordText: 'word',
  insertedLine: 'inserted',
  removedLine: 'removed',
};

/** A highlight that leaves less than this share of a colour's contrast is a cause in its own right. */
const MUCH_WORSE = 0.7;

const isEditor = ({ surface }: Ground): boolean => surface.layers.length === 0;

function groundsOf({ painter: { workbench } }: CheckContext): Ground[] {
  const editor = toHex(workbench.editorBackground);
  return SURFACES.map((surface) => ({
    surface,
    color: groundOf(workbench, surface.layers),
    keys: surface.layers.length > 0 ? surface.layers.filter((key) => workbench.get(key)) : ['editor.background'],
    inkKey: inkOf(workbench, surface),
  })).filter((ground) => isEditor(ground) || ground.inkKey || toHex(ground.color) !== editor);
}

/** The surface whose keys also decide this one's colour, if there is one. */
function strongerForm(context: CheckContext, ground: Ground, grounds: readonly Ground[]): Ground | undefined {
  const stronger = grounds.find(({ surface }) => surface.name === WEAKER_FORM_OF[ground.surface.name]);
  const origins = stronger?.keys.map((key) => originOf(context, key)) ?? [];
  return ground.keys.every((key) => origins.includes(originOf(context, key))) ? stronger : undefined;
}

/** The one colour that a theme forces on all text of a surface. */
function forcedInk(context: CheckContext, key: string): Ink[] {
  const color = context.painter.workbench.get(key);
  const [text, highlight] = [context.thresholds.text(), context.thresholds.highlight()];
  return color ? [{ hex: toHex(color), color, uses: [{ role: 'text', text, highlight, tokens: 0 }] }] : [];
}

function failureOf(context: CheckContext, ink: Ink, ground: Ground): Failure | undefined {
  const ratio = contrast(ink.color, ground.color);
  const onEditor = contrast(ink.color, context.painter.workbench.editorBackground);
  const isOwnCause = (use: Use): boolean =>
    onEditor >= use.text || (ratio < use.highlight && onEditor >= use.highlight) || ratio < onEditor * MUCH_WORSE;
  const uses = ink.uses.filter((use) => ratio < use.text && (isEditor(ground) || ground.inkKey || isOwnCause(use)));
  if (uses.length === 0) return undefined;
  return { ink, ground, ratio, uses, blamesHighlight: uses.every((use) => onEditor >= use.text) };
}

function cureFor({ painter: { workbench } }: CheckContext, failure: Failure, suggestion: string | undefined): string {
  const { ground, ink } = failure;
  const { inkKey, surface } = ground;
  const recolor =
    suggestion && (inkKey ? `Set ${inkKey} to ${suggestion}` : `Use ${suggestion} in place of ${ink.hex}`);
  const keys = listed(ground.keys);
  const change = isEditor(ground) || inkKey ? `change ${keys}` : `bring ${keys} closer to the editor's background`;
  if (recolor && isEditor(ground)) return `${recolor}.`;
  const cure = recolor ? `${recolor}, or ${change}` : `No shade of this colour passes there, so ${change}`;
  const isInert = surface.ink && !inkKey && workbench.isSet(surface.ink);
  return isInert ? `${cure}; ${surface.ink} works only in high-contrast themes.` : `${cure}.`;
}

function severityOf({ ground, ratio, uses }: Failure): Severity {
  return isEditor(ground) || uses.some((use) => ratio < use.highlight) ? 'error' : 'warning';
}

function toFinding(context: CheckContext, failure: Failure): Finding {
  const { ink, ground, uses } = failure;
  const { editorBackground } = context.painter.workbench;
  const ruled = uses.find((use) => use.location);
  const inkKeys = ground.inkKey ? [ground.inkKey] : ruled ? [] : ['editor.foreground'];
  const cause = causeOf(context, isEditor(ground) || ground.inkKey ? [...inkKeys, ...ground.keys] : ground.keys);
  const inkLocation = ruled?.location ?? causeOf(context, inkKeys).location;
  const groundLocation = causeOf(context, ground.keys.toReversed()).location;
  const location = failure.blamesHighlight ? (groundLocation ?? inkLocation) : (inkLocation ?? groundLocation);

  const required = Math.max(...uses.map((use) => use.text));
  const ratio = roundRatio(failure.ratio, required, ...uses.map((use) => use.highlight));
  const grounds = isEditor(ground) || ground.inkKey ? [ground.color] : [ground.color, editorBackground];
  const suggestion = nearestPassing(ink.color, grounds, required);
  const roles = [...new Set(uses.map((use) => use.role))];
  const what = `${ink.hex} (${ground.inkKey ?? listed(roles, 2)})`;
  return {
    rule: 'contrast/code',
    // With no line to blame, the text and its ground are both VS Code's own.
    severity: location ? severityOf(failure) : 'info',
    message: `${what} has ${ratio.toFixed(2)}:1 on ${ground.surface.label}, under ${required}:1${cause.note}.`,
    location: location ?? themeStart(context),
    subject: `${ink.hex} on ${ground.surface.name}`,
    fix: cureFor(context, failure, suggestion),
    suggestion,
    ratio,
    required,
    color: ink.hex,
    background: toHex(ground.color),
    surface: ground.surface.name,
    ...cause.fields,
    ...(!ground.inkKey && { roles, tokens: uses.reduce((sum, use) => sum + use.tokens, 0) }),
    example: (ruled ?? uses[0])?.example,
  };
}

/** Every token colour on every surface: one finding per surface and colour. */
export function codeContrast(context: CheckContext, inks: readonly Ink[]): Finding[] {
  const grounds = groundsOf(context);
  return grounds.flatMap((ground) => {
    const stronger = strongerForm(context, ground, grounds);
    return (ground.inkKey ? forcedInk(context, ground.inkKey) : inks).flatMap((ink) => {
      const failure = failureOf(context, ink, ground);
      if (!failure || (stronger && contrast(ink.color, stronger.color) <= failure.ratio)) return [];
      return toFinding(context, failure);
    });
  });
}
