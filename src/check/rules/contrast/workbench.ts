import { toHex } from '../../../core/color/color.js';
import { contrast, distance, isDark, luminance } from '../../../core/color/contrast.js';
import { listed } from '../../../core/text/wording.js';
import {
  type DrawnPair,
  drawPair,
  TERMINAL_PAIRS,
  TEXT_PAIRS,
  type TextPair,
} from '../../../core/vscode/workbench/text-pairs.js';
import type { CheckContext } from '../../context.js';
import type { Finding, Severity } from '../../finding.js';
import { causeOf, originOf, themeStart } from '../../workbench-cause.js';
import { nearestPassing, roundRatio } from './ratio.js';

interface Failure extends DrawnPair {
  pair: TextPair;
  ratio: number;
  required: number;
  severity: Severity;
}

/** Under this ratio even text that is meant to recede is hard to make out. */
const BARELY_VISIBLE = 2;
const INVISIBLE = 1.5;
/** Backgrounds this close in OKLab are one background to the text on them. */
const SAME_BACKGROUND = 0.08;
const RANK: Readonly<Record<Severity, number>> = { info: 0, warning: 1, error: 2 };

function backgroundKeys({ painter: { workbench } }: CheckContext, { layers }: DrawnPair): string[] {
  const isCovered = layers.some((key) => workbench.get(key)?.alpha === 1);
  return [...layers.toReversed(), ...(isCovered ? [] : ['editor.background'])];
}

function severityOf(context: CheckContext, { kind }: TextPair, drawn: DrawnPair, ratio: number): Severity {
  const isChosen = (key: string): boolean => context.painter.workbench.isSet(originOf(context, key));
  const isStock = ![drawn.textKey, ...backgroundKeys(context, drawn)].some(isChosen);
  if (isStock) return 'info';
  if (drawn.textKey.startsWith('terminal.ansi')) {
    if (ratio < INVISIBLE) return 'error';
    return isChosen(drawn.textKey) && kind === 'text' ? 'warning' : 'info';
  }
  if (kind === 'text') return ratio < context.thresholds.highlight() ? 'error' : 'warning';
  return kind === 'icon' || ratio < BARELY_VISIBLE ? 'warning' : 'info';
}

function failureOf(context: CheckContext, pair: TextPair): Failure[] {
  const drawn = drawPair(context.painter.workbench, pair);
  if (!drawn) return [];
  const ratio = contrast(drawn.text, drawn.background);
  const required = pair.kind === 'text' ? context.thresholds.text() : context.thresholds.highlight();
  return ratio < required
    ? [{ ...drawn, pair, ratio, required, severity: severityOf(context, pair, drawn, ratio) }]
    : [];
}

/** Gathers the states in which one key's colour fails on what is much the same background. */
function groupByCause(context: CheckContext, failures: readonly Failure[]): [Failure, ...Failure[]][] {
  const backgroundOrigin = ({ layers }: Failure): string => originOf(context, layers.at(-1) ?? 'editor.background');
  // `editorBracketHighlight.foreground2` and `.foreground5` in one colour are one choice.
  const sameText = (a: Failure, b: Failure): boolean =>
    originOf(context, a.textKey) === originOf(context, b.textKey) ||
    (toHex(a.text) === toHex(b.text) &&
      a.textKey.split('.')[0] === b.textKey.split('.')[0] &&
      backgroundOrigin(a) === backgroundOrigin(b));
  const sameCause = (a: Failure, b: Failure): boolean =>
    sameText(a, b) &&
    (backgroundOrigin(a) === backgroundOrigin(b) || distance(a.background, b.background) < SAME_BACKGROUND);
  const groups: [Failure, ...Failure[]][] = [];
  for (const failure of failures.toSorted((a, b) => RANK[b.severity] - RANK[a.severity])) {
    const group = groups.find(([first]) => sameCause(first, failure));
    if (group) group.push(failure);
    else groups.push([failure]);
  }
  return groups;
}

function toFinding(context: CheckContext, rule: string, group: readonly [Failure, ...Failure[]]): Finding {
  const [first, ...others] = group;
  const { textKey, text, background, required } = first;
  const keysOf = (failure: Failure): string[] => [failure.textKey, ...backgroundKeys(context, failure)];
  // A key that the theme sets for this very state is a likelier culprit than one reached through a default.
  const own = keysOf(first).filter((key) => context.painter.workbench.isSet(key));
  const ratio = roundRatio(first.ratio, required, context.thresholds.highlight());
  const sharing = group.filter(
    (failure) => failure.textKey === textKey || originOf(context, failure.textKey) === textKey,
  );
  const suggestion = nearestPassing(
    text,
    sharing.map((failure) => failure.background),
    required,
  );
  const [backgroundKey] = backgroundKeys(context, first);
  const labels = others.map(({ pair }) => pair.label);
  const also = labels.length > 0 ? `, as with ${listed(labels, 2)}` : '';
  const { note, location } = causeOf(context, keysOf(first));
  const [stateKey] = [first.pair.text].flat();
  return {
    rule,
    severity: first.severity,
    message: `The contrast of ${first.pair.label} is ${ratio.toFixed(2)}:1, under ${required}:1${also}: ${textKey} on ${backgroundKey}${note}.`,
    location: causeOf(context, own).location ?? location ?? themeStart(context),
    subject: `${textKey} on ${backgroundKey}`,
    fix: suggestion ? `Set ${stateKey} to ${suggestion}, or change ${backgroundKey}.` : `Change ${backgroundKey}.`,
    suggestion,
    ratio,
    required,
    color: toHex(text),
    background: toHex(background),
    ...causeOf(context, group.flatMap(keysOf)).fields,
  };
}

function judge(context: CheckContext, rule: string, pairs: readonly TextPair[]): Finding[] {
  const failures = pairs.flatMap((pair) => failureOf(context, pair));
  return groupByCause(context, failures).map((group) => toFinding(context, rule, group));
}

export function workbenchContrast(context: CheckContext): Finding[] {
  return judge(context, 'contrast/workbench', TEXT_PAIRS);
}

/** Programs use the end of the grey scale that lies near the background as a background, not for text. */
function isBackgroundColor({ painter: { workbench } }: CheckContext, pair: TextPair): boolean {
  const drawn = drawPair(workbench, pair);
  const [black, white] = [workbench.get('terminal.ansiBlack'), workbench.get('terminal.ansiWhite')];
  if (!drawn || !black || !white) return false;
  // Some light themes turn the scale round, so that "black" is their palest colour.
  const exempt = isDark(drawn.background) || luminance(black) > luminance(white) ? /ansiBlack$/ : /White$/;
  return exempt.test(drawn.textKey);
}

export function terminalContrast(context: CheckContext): Finding[] {
  const pairs = TERMINAL_PAIRS.filter((pair) => !isBackgroundColor(context, pair));
  return judge(context, 'contrast/terminal', pairs);
}
