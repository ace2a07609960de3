/** What a finding tells the author to do. The fixers work it out, so that it is what `fix` and the studio would write. */

import { type Color, fromHex, isSameColor } from '../core/color/color.js';
import { contrast, luminance } from '../core/color/contrast.js';
import { unique } from '../core/lists.js';
import { listed } from '../core/text/wording.js';
import { backgroundOf, surfacesWithOwnColors } from '../core/vscode/workbench/surfaces.js';
import { COLOR_FAMILIES, COLOR_FIXERS } from './color-fixers.js';
import type { CheckContext, WindowContext } from './context.js';
import { type Advice, type Fault, type Faults, needsRepair } from './finding.js';
import { type ColorRepair, type FixContext, isColorRepair, type KeyRepair, withColors } from './fixer.js';
import { layersOf } from './rules/contrast/code-failures.js';
import { roundRatio } from './rules/contrast/ratio.js';
import { tokenColorsOf } from './rules/contrast/token-colors.js';
import { UNSAMPLED_RULE } from './rules/contrast/unsampled.js';
import { settingsText } from './workbench-cause.js';

/** A theme's new colours, worked out in memory. */
interface SolvedTheme {
  /** By the key, or by the old colour of code. */
  repairs: ReadonlyMap<string, ColorRepair>;
  window: WindowContext;
}

/** The advice names this many colours, and as many keys for each. Its details have the rest. */
const MOST_NAMED = 8;

const keyColors = (repairs: Iterable<ColorRepair>): [string, Color][] =>
  [...repairs].flatMap((repair) => (repair.kind === 'key' ? [[repair.key, fromHex(repair.to)]] : []));

/** Each fixer sees the keys as the earlier fixers have left them, as it does in `fix`. */
function solve(fix: FixContext): SolvedTheme {
  const repairs = new Map<string, ColorRepair>();
  let { window } = fix;
  for (const fixer of COLOR_FIXERS) {
    const found = fixer({ ...fix, window }).filter(isColorRepair);
    for (const repair of found) repairs.set(repair.kind === 'key' ? repair.key : repair.from, repair);
    if (found.length > 0) window = withColors(window, keyColors(found));
  }
  return { repairs, window };
}

/** An error is cleared at the ratio under which it is an error. Any other fault needs the full ratio. */
function goalOf({ ratio = 0, required = 0, remedy }: Fault): number {
  return remedy?.errorUnder !== undefined && ratio < remedy.errorUnder ? remedy.errorUnder : required;
}

/** The part of a solution that these faults need. */
function repairsFor(faults: readonly Fault[], { repairs, window }: SolvedTheme): ColorRepair[] {
  const keys = faults.flatMap(({ remedy }) => remedy?.keys.flatMap((key) => window.painter.workbench.chain(key)) ?? []);
  const ofKeys = unique(keys).flatMap((key) => (repairs.get(key) as KeyRepair | undefined) ?? []);
  const followUps = ofKeys.flatMap(({ needs = [] }) => needs.flatMap((key) => repairs.get(key) ?? []));
  const ofCode = faults.flatMap((fault) => {
    const { color = '', remedy } = fault;
    const repair = remedy?.isCode ? repairs.get(color) : undefined;
    // Even on weaker highlights, a colour that fails on the editor needs its new value.
    return repair && (remedy?.keys.length === 0 || (remedy?.ratioIn?.(window) ?? 0) < goalOf(fault)) ? repair : [];
  });
  // A key that follows a colour of code, such as a bracket's, changes with that colour.
  const followed = ofKeys.flatMap(({ followsCode, from = '' }) => (followsCode && repairs.get(from)) || []);
  const following = [...repairs.values()].filter(
    (repair) => repair.kind === 'key' && repair.followsCode && ofCode.some(({ from }) => from === repair.from),
  );
  return unique([...ofKeys, ...followUps, ...ofCode, ...followed, ...following]);
}

/** The faults' ratios if these repairs alone are made. */
function ratiosAfter(faults: readonly Fault[], repairs: readonly ColorRepair[], context: WindowContext): number[] {
  const window = withColors(context, keyColors(repairs));
  return faults.map(({ color, remedy }) => {
    const to = repairs.find((repair) => repair.kind === 'tokenColor' && repair.from === color)?.to;
    return remedy?.ratioIn?.(window, to === undefined ? undefined : fromHex(to)) ?? Number.POSITIVE_INFINITY;
  });
}

/** Whether a colour must cross to the other side of the background, as on a mid grey. */
function isReversed({ from, to }: { from: string; to: string }, { painter }: WindowContext): boolean {
  const isLighter = (hex: string): boolean => luminance(fromHex(hex)) > luminance(painter.workbench.editorBackground);
  return isLighter(from) !== isLighter(to);
}

/** The editor's background is what makes a theme itself, so it is never named. */
function culpritAdvice(faults: readonly Fault[]): string {
  const keys = unique(faults.flatMap(({ remedy }) => remedy?.culprit ?? [])).filter(
    (key) => key !== 'editor.background',
  );
  return keys.length > 0 ? `Change ${listed(keys, 2)}` : 'Choose the colours by hand';
}

function adviceFrom(faults: Faults, repairs: readonly ColorRepair[], context: WindowContext): Advice {
  const [worst] = faults;
  const ofCode = repairs.filter((repair) => repair.kind === 'tokenColor');
  const named = repairs.flatMap((repair) => (repair.kind === 'key' && !repair.followsCode ? repair : []));
  const keys = new Map(named.map(({ key, to }) => [key, to]));
  const uses = ofCode.map(({ from, to }) => `${to} in place of ${from}`);
  const ratios = ratiosAfter(faults, repairs, context);
  const [ratio = 0] = ratios;
  // A colour that fails on the editor is one finding, and each highlight that is too strong for it is another.
  const left = faults.filter((fault, index) => (ratios[index] ?? 0) < goalOf(fault));
  const [unmet, onHighlights] = [
    left.filter(({ remedy }) => remedy?.keys.length),
    left.filter(({ remedy }) => !remedy?.keys.length),
  ];
  const isBelowFull = !left.includes(worst) && ratio < (worst.required ?? 0);

  const [settings, allSettings] = [settingsText(keys, MOST_NAMED), settingsText(keys, keys.size)];
  const alsoUse = worst.remedy?.isCode ? 'A weaker highlight would be hard to see, so also use' : 'In code, use';
  const sentences = [
    keys.size > 0 && `Set ${settings}.`,
    uses.length > 0 && `${keys.size > 0 ? alsoUse : 'Use'} ${listed(uses)}.`,
    ofCode.some((repair) => repair.rule !== UNSAMPLED_RULE && isReversed(repair, context)) &&
      'That turns light code dark, or dark code light. It may be better to change editor.background.',
    isBelowFull && `That gives ${roundRatio(ratio, worst.required ?? 0).toFixed(2)}:1, which is no longer an error.`,
    onHighlights.length > 0 && 'The highlights that are too strong for it must be weakened too.',
    unmet.length > 0 && `That is not enough everywhere. ${culpritAdvice(unmet)}.`,
  ];
  const own =
    ofCode.find(({ from }) => from === worst.color) ?? named.find(({ key }) => worst.remedy?.textKeys?.includes(key));
  return {
    fix: sentences.filter(Boolean).join(' ') + (worst.remedy?.note ?? ''),
    suggestion: unmet.includes(worst) ? undefined : own?.to,
    replacements: keys.size > 0 ? Object.fromEntries(keys) : undefined,
    details: [
      ...(settings === allSettings ? [] : [`Set ${allSettings}.`]),
      ...(uses.length > 3 ? [`Use ${uses.join(', ')}.`] : []),
    ],
    repairs,
  };
}

function noAdvice(faults: Faults): Advice {
  const cause = 'No new colour passes here and keeps other text readable and distinct';
  return { fix: `${cause}. ${culpritAdvice(faults)}, or accept it.${faults[0].remedy?.note ?? ''}`, repairs: [] };
}

/** Whether these repairs turn code that is readable on some surface into an error there. */
function harmsCode(context: CheckContext, repairs: readonly ColorRepair[]): boolean {
  const before = context.painter.workbench;
  const after = before.with(keyColors(repairs));
  const ofCode = repairs.filter((repair) => repair.kind === 'tokenColor' || repair.key === 'editor.foreground');
  const codes = tokenColorsOf(context).map(({ hex, color, uses }) => {
    const to = ofCode.find(({ from }) => from === hex)?.to;
    return { color, moved: to && fromHex(to), least: Math.max(...uses.map((use) => use.highlight)) };
  });
  return surfacesWithOwnColors(before).some((surface) => {
    const [old, now] = [backgroundOf(before, layersOf(surface)), backgroundOf(after, layersOf(surface))];
    const changed = isSameColor(old, now) ? codes.filter(({ moved }) => moved) : codes;
    return changed.some(
      ({ color, moved, least }) => contrast(color, old) >= least && contrast(moved || color, now) < least,
    );
  });
}

/**
 * Returns a function that gives the advice for a finding. Errors take their share of one solution for the whole
 * theme. Any other finding is solved alone, as if it were the theme's only error.
 */
export function advisorFor(fix: FixContext): NonNullable<Fault['advise']> {
  const idOf = ({ rule, subject }: Fault): string => `${rule} ${subject}`;
  let errors: ReadonlySet<string> | undefined;
  let whole: SolvedTheme | undefined;
  return (all) => {
    // A baseline has made its errors information by now, but `fix` still repairs them.
    errors ??= new Set(fix.faults(COLOR_FAMILIES).flatMap((fault) => (needsRepair(fault) ? idOf(fault) : [])));
    const isError = (fault: Fault): boolean => errors?.has(idOf(fault)) === true;
    const isShared = all.some(isError);
    // A milder fault of contrast is left for later. Any other fault has only one repair, so that is made too.
    const [worst = all[0], ...others] = all.filter(
      (fault) => !fault.remedy?.ratioIn || (isShared ? isError(fault) : fault.severity === all[0].severity),
    );
    const faults: Faults = [worst, ...others];
    if (isShared) whole ??= solve(fix);
    const solved = (isShared && whole) || solve({ ...fix, chosen: faults });
    const repairs = repairsFor(faults, solved);
    // To clear a warning, it is too much to move colours of code that have no fault, or to add an error.
    const isUnrelated = (repair: ColorRepair): boolean => repair.kind === 'tokenColor' && !repairs.includes(repair);
    const isTooMuch = !isShared && ([...solved.repairs.values()].some(isUnrelated) || harmsCode(fix.context, repairs));
    return repairs.length === 0 || isTooMuch ? noAdvice(faults) : adviceFrom(faults, repairs, fix.context);
  };
}
