import { toHex } from '../../../core/color/color.js';
import { contrast, isDark, luminance } from '../../../core/color/contrast.js';
import { groupBy } from '../../../core/lists.js';
import { plural } from '../../../core/text/wording.js';
import { drawPair, TERMINAL_PAIRS, TEXT_PAIRS, type TextPair } from '../../../core/vscode/workbench/text-pairs.js';
import type { WindowContext } from '../../context.js';
import { type Fault, type Faults, type Finding, type Remedy, SEVERITY_RANK, type Severity } from '../../finding.js';
import { causeOf, originOf, themeStart } from '../../workbench-cause.js';
import { roundRatio, severityOfDimText, TOO_STRONG } from './ratio.js';
import { type Measured, measurePairs } from './workbench-pairs.js';

/** VS Code corrects terminal colours by default, so only a colour under this ratio is an error. */
const LOST_IN_TERMINAL = 1.5;

/** The keys behind the text, topmost first. */
function backgroundKeys({ painter: { workbench } }: WindowContext, { layers }: Measured): string[] {
  const isCovered = layers.some((key) => workbench.get(key)?.alpha === 1);
  return [...layers.toReversed(), ...(isCovered ? [] : ['editor.background'])];
}

export const keysOf = (context: WindowContext, each: Measured): string[] => [
  each.textKey,
  ...backgroundKeys(context, each),
];
export const topKeyOf = ({ layers }: Measured): string => layers.at(-1) ?? 'editor.background';
export const subjectOf = (each: Measured): string => `${each.textKey} on ${topKeyOf(each)}`;

function errorRatioOf({ thresholds }: WindowContext, { textKey, pair }: Measured): number {
  if (textKey.startsWith('terminal.ansi')) return LOST_IN_TERMINAL;
  if (pair.isHint) return thresholds.invisible;
  return { text: thresholds.readable, dim: thresholds.dim, icon: thresholds.invisible }[pair.kind];
}

export function severityOf(context: WindowContext, measured: Measured): Severity {
  const { textKey, pair, ratio } = measured;
  const isChosen = (key: string): boolean => context.painter.workbench.isSet(originOf(context, key));
  if (pair.decorative || !keysOf(context, measured).some(isChosen)) return 'info';
  if (pair.isProvisional) return 'warning';
  if (ratio < errorRatioOf(context, measured)) return 'error';
  if (textKey.startsWith('terminal.ansi')) return isChosen(textKey) && pair.kind === 'text' ? 'warning' : 'info';
  return pair.kind === 'dim' ? severityOfDimText(ratio, context.thresholds) : 'warning';
}

function remedyOf(context: WindowContext, places: readonly [Measured, ...Measured[]]): Remedy {
  const [worst] = places;
  const errorUnder = errorRatioOf(context, worst);
  // The places that are only warnings are not part of an error's repair.
  const pairs = places.filter(({ ratio }) => ratio < errorUnder || worst.ratio >= errorUnder).map(({ pair }) => pair);
  return {
    keys: pairs.flatMap(({ text, layers }) => [text, ...layers].flat()),
    textKeys: [worst.pair.text, context.painter.workbench.chain(worst.textKey)].flat(),
    culprit: topKeyOf(worst),
    errorUnder,
    ratioIn: (window) => Math.min(...measurePairs(window, pairs).map(({ ratio }) => ratio)),
  };
}

function measureIdOf({ kind, text, layers, opacity }: TextPair): string {
  return [kind, text, ...layers, ...(opacity ? [`${opacity}`] : [])].map((keys) => [keys].flat().join('|')).join(' ');
}

/** One fault for all the places where a text key fails on a background key. `places` has the worst first. */
function faultOf(context: WindowContext, rule: string, places: readonly [Measured, ...Measured[]]): Fault {
  const [worst] = places;
  const { pair, required } = worst;
  const keys = keysOf(context, worst);
  const ratio = roundRatio(worst.ratio, required, context.thresholds.readable);
  const layout = places.every((each) => each.pair.layout === pair.layout) ? pair.layout : undefined;
  const where = layout ? ` in the ${layout} layout` : '';
  // The note is about the keys that the message names, unless the theme sets only a background under them.
  const named = causeOf(context, keys.slice(0, 2));
  const { note, location } = named.location ? named : causeOf(context, keys);
  // A key that the theme sets for this exact state is a likelier cause than a key reached through a default.
  const own = keys.filter((key) => context.painter.workbench.isSet(key));
  const alike = places.every((each) => each.ratio === worst.ratio) ? [worst] : places;
  return {
    rule,
    severity: severityOf(context, worst),
    message: `The contrast of ${pair.label}${where} is ${ratio.toFixed(2)}:1, under ${required}:1: ${subjectOf(worst)}${note}.`,
    location: causeOf(context, own).location ?? location ?? themeStart(context),
    subject: subjectOf(worst),
    ratio,
    required,
    color: toHex(worst.text),
    background: toHex(worst.background),
    layout,
    isProvisional: pair.isProvisional,
    ...causeOf(
      context,
      // The key that is meant for this state is named even where it is unset, since setting it is the fix.
      places.flatMap((each) => [...keysOf(context, each), ...[each.pair.text].flat().slice(0, 1)]),
    ).fields,
    remedy: remedyOf(context, places),
    measure: { id: alike.map((each) => measureIdOf(each.pair)).join(), textOrigin: originOf(context, worst.textKey) },
  };
}

/** Whether the text passes on the editor, and fails here because this background is far from the editor's. */
function failsForItsBackground({ painter }: WindowContext, { text, ratio, required, opacity = 1 }: Measured): boolean {
  const onEditor = contrast({ ...text, alpha: text.alpha * opacity }, painter.workbench.editorBackground);
  return onEditor >= required && onEditor / ratio > TOO_STRONG;
}

/** A background that makes several text colours fail is their one cause. Otherwise the cause is the text's colour. */
function causeFinder(context: WindowContext, failures: readonly Measured[]): (failure: Measured) => string {
  const backgroundOf = (each: Measured): string =>
    `on ${toHex(context.painter.workbench.get(topKeyOf(each)) ?? each.background)}`;
  const caused = failures.filter((each) => failsForItsBackground(context, each));
  const blamed = [...groupBy(caused, backgroundOf).values()]
    .filter((group) => new Set(group.map(({ text }) => toHex(text))).size > 1)
    .flat();
  return (each) => (blamed.includes(each) ? backgroundOf(each) : toHex(each.text));
}

function summarize([{ message, cause }, ...others]: Faults): Partial<Finding> {
  const what = cause?.startsWith('on ') ? 'Text fails on this background' : 'The same colour fails';
  return {
    message: others.length > 0 ? `${message} ${what} in ${plural(others.length, 'more place')}.` : message,
    details: others.map((fault) => fault.message),
  };
}

function judge(context: WindowContext, rule: string, pairs: readonly TextPair[]): Fault[] {
  const failures = measurePairs(context, pairs)
    .filter(({ ratio, required }) => ratio < required)
    .map((failure) => ({ failure, rank: SEVERITY_RANK[severityOf(context, failure)] }))
    .sort((a, b) => b.rank - a.rank || a.failure.ratio - b.failure.ratio)
    .map(({ failure }) => failure);
  const causeFor = causeFinder(context, failures);
  return [...groupBy(failures, subjectOf).values()].map((places) => ({
    ...faultOf(context, rule, places),
    cause: causeFor(places[0]),
    summarize,
  }));
}

export function workbenchContrast(context: WindowContext): Fault[] {
  return judge(context, 'contrast/workbench', TEXT_PAIRS);
}

/**
 * Programs use one end of the grey scale for backgrounds, not for text: the end nearer to the terminal's background.
 */
function isBackgroundColor({ painter: { workbench } }: WindowContext, pair: TextPair): boolean {
  const drawn = drawPair(workbench, pair);
  const [black, white] = [workbench.get('terminal.ansiBlack'), workbench.get('terminal.ansiWhite')];
  if (!drawn || !black || !white) return false;
  // Some light themes reverse the scale, so that "black" is their palest colour.
  const exempt = isDark(drawn.background) || luminance(black) > luminance(white) ? /ansiBlack$/ : /White$/;
  return exempt.test(drawn.textKey);
}

export const terminalPairsOf = (context: WindowContext): TextPair[] =>
  TERMINAL_PAIRS.filter((pair) => !isBackgroundColor(context, pair));

export function terminalContrast(context: WindowContext): Fault[] {
  return judge(context, 'contrast/terminal', terminalPairsOf(context));
}
