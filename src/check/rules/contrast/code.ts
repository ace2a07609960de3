import { toHex } from '../../../core/color/color.js';
import { contrast } from '../../../core/color/contrast.js';
import { groupBy, unique } from '../../../core/lists.js';
import { listed, plural } from '../../../core/text/wording.js';
import { backgroundOf } from '../../../core/vscode/workbench/surfaces.js';
import type { CheckContext } from '../../context.js';
import type { Fault, Faults, Finding, Remedy } from '../../finding.js';
import { causeOf, themeStart } from '../../workbench-cause.js';
import { type Failure, failuresOf, layersOf, paintedSurfacesOf, tooStrongHighlights } from './code-failures.js';
import { roundRatio } from './ratio.js';
import type { TokenColor } from './token-colors.js';

type Failures = readonly [Failure, ...Failure[]];

const tokensOf = ({ uses }: Failure): number => uses.reduce((sum, use) => sum + use.tokens, 0);

const shownRatio = ({ ratio, required, errorUnder }: Failure): number => roundRatio(ratio, required, errorUnder);
const ratioText = (failure: Failure): string => `${shownRatio(failure).toFixed(2)}:1`;
const nameOf = (failure: Failure): string =>
  `${failure.tokenColor.hex} (${failure.on.foregroundKey ?? listed(failure.roles, 2)})`;

const inOneLine = (items: readonly string[]): string[] => (items.length > 0 ? [`Also: ${items.join(', ')}.`] : []);

function faultOf(context: CheckContext, failure: Failure, blamesHighlight: boolean): Fault {
  const { tokenColor, on, uses, ratio, required, errorUnder } = failure;
  const ruled = uses.find((use) => use.location);
  const textKeys = on.foregroundKey ? [on.foregroundKey] : ruled ? [] : ['editor.foreground'];
  // A colour that fails on the editor fails on a highlight for the same reason, so it involves the same keys.
  const editorKeys = failure.passesOnEditor || on.foregroundKey ? [] : ['editor.background'];
  const cause = causeOf(context, blamesHighlight ? on.keys : [...textKeys, ...on.keys, ...editorKeys]);
  const text = ruled?.location ?? causeOf(context, textKeys).location;
  const highlight = blamesHighlight ? causeOf(context, [on.culprit, 'editor.background']).location : undefined;
  const location = highlight ?? text ?? causeOf(context, on.keys).location;
  const severity = ratio < errorUnder && !on.surface.isProvisional ? 'error' : 'warning';
  return {
    rule: 'contrast/code',
    // With no line to blame, the text and its background are both VS Code's own.
    severity: (text ?? causeOf(context, on.keys).location) ? severity : 'info',
    message: `${nameOf(failure)} has ${ratioText(failure)} on ${on.surface.label}, under ${required}:1${cause.note}.`,
    location: location ?? themeStart(context),
    subject: `${tokenColor.hex} on ${on.surface.name}`,
    ratio: shownRatio(failure),
    required,
    color: tokenColor.hex,
    background: toHex(on.color),
    surface: on.surface.name,
    layout: on.surface.layout,
    isProvisional: on.surface.isProvisional,
    keys: cause.fields.keys,
    defaults: cause.fields.defaults,
    roles: on.foregroundKey ? undefined : failure.roles,
    tokens: on.foregroundKey ? undefined : tokensOf(failure),
    example: (ruled ?? uses[0])?.example,
    measure: { id: ['code', ...layersOf(on.surface)].join(' ') },
  };
}

/** A note for when the theme sets a text colour for the surface, but VS Code ignores that key in this type of theme. */
function inertKeyNote({ painter: { workbench } }: CheckContext, { on }: Failure): string | undefined {
  const isInert = !on.foregroundKey && workbench.isSet(on.surface.foregroundKey ?? '');
  return isInert ? ` ${on.surface.foregroundKey} works only in high-contrast themes.` : undefined;
}

function remedyOf(context: CheckContext, failure: Failure, blamesHighlight: boolean): Remedy {
  const { tokenColor, on, errorUnder, passesOnEditor } = failure;
  const [layers, textKeys] = [layersOf(on.surface), on.foregroundKey ? [on.foregroundKey] : []];
  return {
    keys: on.foregroundKey || passesOnEditor ? [...textKeys, ...layers] : [],
    textKeys,
    isCode: !on.foregroundKey,
    keepsHighlights: !blamesHighlight,
    culprit: on.culprit,
    errorUnder,
    ratioIn: ({ painter: { workbench } }, code = workbench.get(on.foregroundKey ?? '') ?? tokenColor.color) =>
      contrast(code, backgroundOf(workbench, layers)),
    note: blamesHighlight ? inertKeyNote(context, failure) : undefined,
  };
}

/** Words a finding that blames a token colour. */
function aboutColor(failures: Failures, { message }: Fault): Partial<Finding> {
  const [{ on }, ...others] = failures;
  return {
    message: others.length > 0 ? `${message} It also fails on ${plural(others.length, 'other surface')}.` : message,
    tokens: on.foregroundKey ? undefined : Math.max(...failures.map(tokensOf)),
    details: inOneLine(others.map((each) => `${each.on.surface.name} ${ratioText(each)}`)),
  };
}

function aboutHighlight(context: CheckContext, failures: Failures): Partial<Finding> {
  const [worst] = failures;
  const keys = unique(failures.map(({ on }) => on.culprit));
  const weakest = [...groupBy(failures, ({ tokenColor }) => tokenColor.hex).values()].map(([first]) => first);
  const count = weakest.length > 1 ? `, the worst of ${weakest.length} colours that fail on it` : '';
  const { fields, note } = causeOf(context, keys);
  const isFixedDefault = fields.keys?.length === keys.length && fields.defaults?.length === keys.length;
  const [defaults, are] = keys.length > 1 ? ['defaults', 'are'] : ['default', 'is'];
  const what = isFixedDefault
    ? `VS Code's ${defaults} for ${listed(keys)} ${are} too strong for this theme`
    : `${listed(keys)} ${are} too strong${note}`;
  return {
    message: `${what}. ${nameOf(worst)} has ${ratioText(worst)} on ${worst.on.surface.label}, under ${worst.required}:1${count}.`,
    tokens: weakest.reduce((sum, failure) => sum + tokensOf(failure), 0),
    details: inOneLine(weakest.slice(1).map((each) => `${each.tokenColor.hex} ${ratioText(each)}`)),
  };
}

/** Every token colour on every surface. The cause of a fault is the colour, or else a highlight that is too strong. */
export function codeContrast(context: CheckContext, tokenColors: readonly TokenColor[]): Fault[] {
  const surfaces = paintedSurfacesOf(context);
  const failures = failuresOf(context, tokenColors, surfaces);
  const tooStrong = tooStrongHighlights(context, failures);

  const isCausedByHighlight = ({ on, passesOnEditor }: Failure): boolean =>
    passesOnEditor && tooStrong.has(on.highlight);

  const bySubject = new Map<string, Failure>();
  return failures.map((failure) => {
    const { tokenColor, on } = failure;
    const blamesHighlight = isCausedByHighlight(failure);
    const fault = faultOf(context, failure, blamesHighlight);
    bySubject.set(fault.subject, failure);
    const summarize = (faults: Faults): Partial<Finding> => {
      const merged = faults.map(({ subject }) => bySubject.get(subject)) as unknown as Failures;
      return {
        surfaces: unique(merged.map((each) => each.on.surface.name)),
        ...(blamesHighlight ? aboutHighlight(context, merged) : aboutColor(merged, faults[0])),
      };
    };
    // For the essential preset, all the highlights that the theme leaves to VS Code are one omission.
    const isStock = context.preset === 'essential' && !context.theme.colors.has(on.culprit);
    const cause = blamesHighlight
      ? `highlight ${isStock ? 'default' : on.highlight}`
      : (on.foregroundKey ?? tokenColor.hex);
    return Object.assign(fault, { cause, summarize, remedy: remedyOf(context, failure, blamesHighlight) });
  });
}
