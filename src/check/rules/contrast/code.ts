import { type Color, toHex } from '../../../core/color/color.js';
import { contrast } from '../../../core/color/contrast.js';
import { listed } from '../../../core/text/wording.js';
import { backgroundOf, foregroundKeyOf, SURFACES, type Surface } from '../../../core/vscode/workbench/surfaces.js';
import type { CheckContext } from '../../context.js';
import type { Finding, Severity } from '../../finding.js';
import { causeOf, originOf, themeStart } from '../../workbench-cause.js';
import { nearestPassing, roundRatio } from './ratio.js';
import type { TokenColor, Use } from './token-colors.js';

/** A surface as one theme paints it. */
interface PaintedSurface {
  surface: Surface;
  color: Color;
  /** The layers that have a colour. */
  keys: string[];
  /** The key whose colour replaces the text's. */
  foregroundKey: string | undefined;
}

/** One colour that is too weak on one ground, for these of its uses. */
interface Failure {
  tokenColor: TokenColor;
  painted: PaintedSurface;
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

const isEditor = ({ surface }: PaintedSurface): boolean => surface.layers.length === 0;

function paintedSurfacesOf({ painter: { workbench } }: CheckContext): PaintedSurface[] {
  const editor = toHex(workbench.editorBackground);
  return SURFACES.filter(({ opacityKey }) => !opacityKey)
    .map((surface) => ({
      surface,
      color: backgroundOf(workbench, surface.layers),
      keys: surface.layers.length > 0 ? surface.layers.filter((key) => workbench.get(key)) : ['editor.background'],
      foregroundKey: foregroundKeyOf(workbench, surface),
    }))
    .filter((painted) => isEditor(painted) || painted.foregroundKey || toHex(painted.color) !== editor);
}

/** The surface whose keys also decide this one's colour, if there is one. */
function strongerForm(
  context: CheckContext,
  painted: PaintedSurface,
  surfaces: readonly PaintedSurface[],
): PaintedSurface | undefined {
  const stronger = surfaces.find(({ surface }) => surface.name === WEAKER_FORM_OF[painted.surface.name]);
  const origins = stronger?.keys.map((key) => originOf(context, key)) ?? [];
  return painted.keys.every((key) => origins.includes(originOf(context, key))) ? stronger : undefined;
}

/** The one colour that a theme forces on all text of a surface. */
function forcedTokenColor(context: CheckContext, key: string): TokenColor[] {
  const color = context.painter.workbench.get(key);
  const [text, highlight] = [context.thresholds.text(), context.thresholds.highlight()];
  return color ? [{ hex: toHex(color), color, uses: [{ role: 'text', text, highlight, tokens: 0 }] }] : [];
}

function failureOf(context: CheckContext, tokenColor: TokenColor, painted: PaintedSurface): Failure | undefined {
  const ratio = contrast(tokenColor.color, painted.color);
  const onEditor = contrast(tokenColor.color, context.painter.workbench.editorBackground);
  const isOwnCause = (use: Use): boolean =>
    onEditor >= use.text || (ratio < use.highlight && onEditor >= use.highlight) || ratio < onEditor * MUCH_WORSE;
  const uses = tokenColor.uses.filter(
    (use) => ratio < use.text && (isEditor(painted) || painted.foregroundKey || isOwnCause(use)),
  );
  if (uses.length === 0) return undefined;
  return { tokenColor, painted, ratio, uses, blamesHighlight: uses.every((use) => onEditor >= use.text) };
}

function fixFor({ painter: { workbench } }: CheckContext, failure: Failure, suggestion: string | undefined): string {
  const { painted, tokenColor } = failure;
  const { foregroundKey, surface } = painted;
  const recolor =
    suggestion &&
    (foregroundKey ? `Set ${foregroundKey} to ${suggestion}` : `Use ${suggestion} in place of ${tokenColor.hex}`);
  const keys = listed(painted.keys);
  const change =
    isEditor(painted) || foregroundKey ? `change ${keys}` : `bring ${keys} closer to the editor's background`;
  if (recolor && isEditor(painted)) return `${recolor}.`;
  const advice = recolor ? `${recolor}, or ${change}` : `No shade of this colour passes there, so ${change}`;
  const isInert = surface.foregroundKey && !foregroundKey && workbench.isSet(surface.foregroundKey);
  return isInert ? `${advice}; ${surface.foregroundKey} works only in high-contrast themes.` : `${advice}.`;
}

function severityOf({ painted, ratio, uses }: Failure): Severity {
  return isEditor(painted) || uses.some((use) => ratio < use.highlight) ? 'error' : 'warning';
}

function toFinding(context: CheckContext, failure: Failure): Finding {
  const { tokenColor, painted, uses } = failure;
  const { editorBackground } = context.painter.workbench;
  const ruled = uses.find((use) => use.location);
  const foregroundKeys = painted.foregroundKey ? [painted.foregroundKey] : ruled ? [] : ['editor.foreground'];
  const cause = causeOf(
    context,
    isEditor(painted) || painted.foregroundKey ? [...foregroundKeys, ...painted.keys] : painted.keys,
  );
  const foregroundLocation = ruled?.location ?? causeOf(context, foregroundKeys).location;
  const backgroundLocation = causeOf(context, painted.keys.toReversed()).location;
  const location = failure.blamesHighlight
    ? (backgroundLocation ?? foregroundLocation)
    : (foregroundLocation ?? backgroundLocation);

  const required = Math.max(...uses.map((use) => use.text));
  const ratio = roundRatio(failure.ratio, required, ...uses.map((use) => use.highlight));
  const surfaces = isEditor(painted) || painted.foregroundKey ? [painted.color] : [painted.color, editorBackground];
  const suggestion = nearestPassing(tokenColor.color, surfaces, required);
  const roles = [...new Set(uses.map((use) => use.role))];
  const what = `${tokenColor.hex} (${painted.foregroundKey ?? listed(roles, 2)})`;
  return {
    rule: 'contrast/code',
    // With no line to blame, the text and its ground are both VS Code's own.
    severity: location ? severityOf(failure) : 'info',
    message: `${what} has ${ratio.toFixed(2)}:1 on ${painted.surface.label}, under ${required}:1${cause.note}.`,
    location: location ?? themeStart(context),
    subject: `${tokenColor.hex} on ${painted.surface.name}`,
    fix: fixFor(context, failure, suggestion),
    suggestion,
    ratio,
    required,
    color: tokenColor.hex,
    background: toHex(painted.color),
    surface: painted.surface.name,
    ...cause.fields,
    ...(!painted.foregroundKey && { roles, tokens: uses.reduce((sum, use) => sum + use.tokens, 0) }),
    example: (ruled ?? uses[0])?.example,
  };
}

/** Every token colour on every surface: one finding per surface and colour. */
export function codeContrast(context: CheckContext, tokenColors: readonly TokenColor[]): Finding[] {
  const surfaces = paintedSurfacesOf(context);
  return surfaces.flatMap((painted) => {
    const stronger = strongerForm(context, painted, surfaces);
    return (painted.foregroundKey ? forcedTokenColor(context, painted.foregroundKey) : tokenColors).flatMap(
      (tokenColor) => {
        const failure = failureOf(context, tokenColor, painted);
        if (!failure || (stronger && contrast(tokenColor.color, stronger.color) <= failure.ratio)) return [];
        return toFinding(context, failure);
      },
    );
  });
}
