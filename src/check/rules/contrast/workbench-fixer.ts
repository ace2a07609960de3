import { type Color, fromHex, isSameColor, quantize, toHex } from '../../../core/color/color.js';
import { composite, distance, isDark } from '../../../core/color/contrast.js';
import { bisect, nearestPassing } from '../../../core/color/nearest.js';
import type { ThemeType } from '../../../core/vscode/theme.js';
import { withDefaultSources } from '../../../core/vscode/workbench/keys.js';
import { foregroundKeyOf, SURFACES } from '../../../core/vscode/workbench/surfaces.js';
import { TEXT_PAIRS, type TextPair } from '../../../core/vscode/workbench/text-pairs.js';
import type { WindowContext } from '../../context.js';
import { needsRepair, type Severity } from '../../finding.js';
import {
  type FixContext,
  type Fixer,
  type KeyRepair,
  keyRepair,
  mayChange,
  type Repair,
  withColors,
} from '../../fixer.js';
import { causeOf, originOf, themeStart } from '../../workbench-cause.js';
import { LAYER_KEYS, layersOf } from './code-failures.js';
import { ratioOn, roundRatio } from './ratio.js';
import { isWidgetBackground, weakened } from './weaken-highlights.js';
import { keysOf, severityOf, subjectOf, terminalPairsOf, topKeyOf } from './workbench.js';
import { type Measured, measurePair, measurePairs, ownKeyOf, textReplacements } from './workbench-pairs.js';

type NewKeyColors = ReadonlyMap<string, Color>;

/** A translucent background keeps this share of its opacity, so that the state that it marks still shows. */
const LEAST_SHARE = 0.4;
/** These backgrounds are large and always on screen, so they change only if nothing else helps. */
const AREAS = ['sideBar.background', 'panel.background', 'editorGroupHeader.tabsBackground'];
/**
 * How much a change to a background or to a default shows. A change to a text colour that the author set has weight 1.
 */
const WEIGHTS = { background: 2, default: 0.3 } as const;

/**
 * A measured pair of text and background. The pair is *open* if it still needs a fix, and a change that fixes it
 * *closes* it. An open pair must reach `required`; any other pair must stay at or above `required`.
 */
interface Judged extends Measured {
  isOpen: boolean;
}

/** The window with some changes made. */
interface TrialWindow {
  window: WindowContext;
  /** One item for each pair that a theme can draw. `all` has those that this window draws. */
  byPair: readonly (Judged | undefined)[];
  all: Judged[];
  /**
   * The open pairs: first text on plain backgrounds, then text in a state such as hover. Each group has its worst
   * first.
   */
  open: Measured[];
}

interface ScoredChanges {
  changes: NewKeyColors;
  /** The keys among `changes` that only repair what the other changes break. */
  followUps?: readonly string[];
  state: TrialWindow;
}

/** Whether the text lies on a small background of its own, such as a hovered row, and not directly on a large area. */
const isState = ({ pair }: Measured): boolean => pair.layers.length > 1;

const firstOpened = (before: TrialWindow, after: TrialWindow): Measured | undefined =>
  after.open.find(({ pair }) => !before.open.some((each) => each.pair === pair));

/** Every pair of text and background, with the rule that judges it. */
function pairsOf({ window: context }: FixContext): Map<TextPair, string> {
  const forced = SURFACES.flatMap((surface): TextPair[] => {
    const text = foregroundKeyOf(context.painter.workbench, surface);
    return text ? [{ label: `the text on ${surface.label}`, text, layers: layersOf(surface), kind: 'text' }] : [];
  });
  return new Map([
    ...TEXT_PAIRS.map((pair) => [pair, 'contrast/workbench'] as const),
    ...terminalPairsOf(context).map((pair) => [pair, 'contrast/terminal'] as const),
    ...forced.map((pair) => [pair, 'contrast/code'] as const),
  ]);
}

const keysByPair = new Map<ThemeType, WeakMap<TextPair, ReadonlySet<string>>>();

/** Every key whose colour can change how a pair is drawn. */
function keysBehind(pair: TextPair, type: ThemeType): ReadonlySet<string> {
  const known = keysByPair.get(type) ?? new WeakMap<TextPair, ReadonlySet<string>>();
  const keys =
    known.get(pair) ?? withDefaultSources([pair.text, pair.madeFrom?.key ?? [], ...pair.layers].flat(), type);
  keysByPair.set(type, known.set(pair, keys));
  return keys;
}

/** A window's pairs with their rules and their ratios. Every finding of a theme starts from the same window. */
const starts = new WeakMap<
  WindowContext,
  { rules: ReadonlyMap<TextPair, string>; measured: ReadonlyMap<TextPair, Measured> }
>();

class WorkbenchFixer {
  private readonly rules: ReadonlyMap<TextPair, string>;

  private readonly pairs: readonly TextPair[];

  /** The pairs before any change. */
  private readonly measured: ReadonlyMap<TextPair, Measured>;

  /** The pairs of the chosen faults, if there are such. */
  private readonly chosen: ReadonlySet<TextPair> | undefined;

  constructor(private readonly fix: FixContext) {
    const rules = starts.get(fix.window)?.rules ?? pairsOf(fix);
    this.rules = rules;
    this.pairs = [...rules.keys()];
    this.measured =
      starts.get(fix.window)?.measured ??
      new Map(measurePairs(fix.window, this.pairs).map((each) => [each.pair, each]));
    starts.set(fix.window, { rules, measured: this.measured });
    const isChosen = (each: Measured): boolean | undefined =>
      fix.chosen?.some(
        ({ subject, remedy }) =>
          subject === subjectOf(each) ||
          (this.rules.get(each.pair) === 'contrast/code' && remedy?.textKeys?.includes(each.textKey)),
      );
    this.chosen = fix.chosen && new Set([...this.measured.values()].filter(isChosen).map(({ pair }) => pair));
  }

  /** Repeatedly takes the worst open pair, and makes the cheapest change that fixes it and breaks no other pair. */
  run(): Repair[] {
    const repairs = new Map<string, KeyRepair>();
    const givenUp = new Set<TextPair>();
    let state = this.stateOf(
      this.fix.window,
      this.pairs.map((pair) => this.judged(this.fix.window, this.measured.get(pair))),
    );
    for (let worst = state.open[0]; worst; worst = state.open.find(({ pair }) => !givenUp.has(pair))) {
      const best =
        this.bestChange(state, worst) ?? this.changeWithFollowUps(state, worst) ?? this.changeOfArea(state, worst);
      if (!best) givenUp.add(worst.pair);
      const { workbench } = state.window.painter;
      for (const [key, color] of best?.changes ?? []) {
        const uses = ({ pair, layers }: Measured): boolean =>
          [pair.text, layers].flat().some((each) => workbench.chain(each).includes(key));
        const repair = repairs.get(key) ?? this.repairOf(key, color, state.open.find(uses) ?? worst);
        repairs.set(key, { ...repair, to: toHex(color), needs: [...(repair.needs ?? []), ...(best?.followUps ?? [])] });
      }
      state = best?.state ?? state;
    }
    return [...repairs.values()];
  }

  private isAuthors(key: string): boolean {
    const { context } = this.fix;
    return context.painter.workbench.isSet(originOf(context, key));
  }

  /** The ratio that a pair must reach, if it is an error or has an unreadable default text colour. Else `undefined`. */
  private targetOf(window: WindowContext, measured: Measured): number | undefined {
    const { pair, ratio, required, textKey } = measured;
    if (ratio >= required) return undefined;
    if (this.chosen) return this.chosen.has(pair) ? required : this.brokenTargetOf(measured);
    const severity = severityOf(window, measured);
    const { keys } = causeOf(window, keysOf(window, measured)).fields;
    const rule = this.rules.get(pair) ?? '';
    const location = themeStart(window);
    const fault = { rule, keys, message: '', subject: '', location };
    if (pair.isProvisional)
      return this.fix.graded([{ ...fault, severity, isProvisional: true }]).some(needsRepair) ? required : undefined;
    const gradeOf = (given: Severity): Severity | undefined =>
      this.fix.graded([{ ...fault, severity: given }])[0]?.severity;
    const [graded, readable] = [gradeOf(severity), Math.min(required, window.thresholds.readable)];
    // Where the author makes warnings errors too, a readable ratio would still be an error.
    if (graded === 'error') return severity === 'error' && gradeOf('warning') !== 'error' ? readable : required;
    return graded === 'warning' && ratio < readable && !this.isAuthors(textKey) ? readable : undefined;
  }

  /** While only some faults are repaired, any other pair must not become unreadable, or less readable if it is so already. */
  private brokenTargetOf({ pair, ratio }: Measured): number | undefined {
    const { window } = this.fix;
    const least = Math.min(this.measured.get(pair)?.ratio ?? ratio, window.thresholds.readable);
    return ratio < least && !pair.decorative ? least : undefined;
  }

  private judged(window: WindowContext, measured: Measured | undefined): Judged | undefined {
    if (!measured) return undefined;
    const { textKey, text, layers, background, opacity, pair, ratio } = measured;
    const target = this.targetOf(window, measured);
    // A pair that needs no fix may lose contrast, but not so much that it becomes hard to read.
    const required = target ?? Math.min(ratio, window.thresholds.readable);
    return { textKey, text, layers, background, opacity, required, pair, ratio, isOpen: target !== undefined };
  }

  /** Measures again only the pairs that the changes can reach. */
  private stateAfter(previous: TrialWindow, changes: NewKeyColors): TrialWindow {
    const window = withColors(previous.window, changes);
    const keys = [...changes.keys()];
    const byPair = this.pairs.map((pair, index) => {
      const [known, behind] = [previous.byPair[index], keysBehind(pair, window.theme.type)];
      const measured = keys.some((key) => behind.has(key)) ? measurePair(window, pair) : known;
      return measured?.ratio === known?.ratio && measured?.textKey === known?.textKey
        ? known
        : this.judged(window, measured);
    });
    return this.stateOf(window, byPair);
  }

  private stateOf(window: WindowContext, byPair: TrialWindow['byPair']): TrialWindow {
    const all = byPair.filter((each) => each !== undefined);
    return {
      window,
      byPair,
      all,
      open: all
        .filter(({ isOpen }) => isOpen)
        .sort((a, b) => Number(isState(a)) - Number(isState(b)) || a.ratio - b.ratio),
    };
  }

  /** New colours for the text: for every open pair in this colour, or for this pair's key alone. */
  private textChanges({ window, all, open }: TrialWindow, worst: Measured): NewKeyColors[] {
    if (this.fix.keepColors && this.isAuthors(worst.textKey)) return [];
    const isAlike = ({ text, background }: Measured): boolean =>
      isSameColor(text, worst.text) && isDark(background) === isDark(worst.background);
    const withoutStates = all.map((each) =>
      each.isOpen && isState(each) && each !== worst ? { ...each, required: 1 } : each,
    );
    return [
      textReplacements(window, open.filter(isAlike), all),
      textReplacements(window, [worst], all),
      // Ignores open pairs in a state such as hover: a change to their own backgrounds can fix them later.
      textReplacements(window, [worst], withoutStates),
    ].map((replacements) => new Map([...replacements].map(([key, hex]) => [key, fromHex(hex)])));
  }

  /** New colours for a background behind the text: more translucent, or with another lightness. */
  private backgroundChanges({ window, all }: TrialWindow, worst: Measured, key: string): NewKeyColors[] {
    const { workbench } = window.painter;
    const color = workbench.get(key);
    if (!color || (this.fix.keepColors && this.isAuthors(key))) return [];
    const affected = all.filter(({ layers }) => layers.some((layer) => workbench.chain(layer).includes(key)));
    const passesFor = (needs: readonly Measured[]) => (candidate: Color) => {
      const changed = withColors(window, [[key, candidate]]);
      return needs.every(({ pair, required }) => (measurePair(changed, pair)?.ratio ?? required) >= required);
    };
    return [affected, [worst]].flatMap((needs) => {
      const passes = passesFor(needs);
      const thin = (share: number): boolean => passes(weakened(color, share));
      const thinner =
        color.alpha < 1 && thin(LEAST_SHARE) ? weakened(color, bisect(1, LEAST_SHARE, 0.01, thin)) : undefined;
      // The lightness of a highlight under code was chosen for the code.
      const shifted =
        LAYER_KEYS.has(key) && !isWidgetBackground(key, color) ? undefined : nearestPassing(color, passes, color.alpha);
      return [thinner, shifted].flatMap((each) => (each ? [new Map([[key, each]])] : []));
    });
  }

  /** An opaque colour for the text's own background, which the theme has left clear or translucent. */
  private coverChanges({ window, all }: TrialWindow, worst: Measured): NewKeyColors[] {
    const [key] = [worst.pair.layers.at(-1) ?? []].flat();
    const sharing = all.filter(({ pair }) => pair.layers.at(-1) === key);
    // The first pair with this background shows what it usually lies on.
    const [usual] = sharing;
    if (!key || !usual || LAYER_KEYS.has(key) || window.painter.workbench.get(key)?.alpha === 1) return [];
    const passes = (background: Color): boolean =>
      sharing.every((each) => ratioOn(each.text, { ...each, background }) >= each.required);
    const color = nearestPassing(quantize(usual.background), passes);
    return color ? [new Map([[key, color]])] : [];
  }

  private costOf({ window, all }: TrialWindow, changes: NewKeyColors): number {
    const { workbench } = window.painter;
    const shown = (color: Color): Color => composite(workbench.editorBackground, color);
    return [...changes].reduce((sum, [key, color]) => {
      const behind = all.filter(({ layers }) => layers.includes(key));
      const drawn = all.filter((each) => each.textKey === key || ownKeyOf(each) === key);
      const before = workbench.get(key) ?? drawn[0]?.text ?? color;
      const weight = (behind.length > 0 ? WEIGHTS.background : 1) * (this.isAuthors(key) ? 1 : WEIGHTS.default);
      return sum + distance(shown(before), shown(color)) * weight * Math.sqrt(behind.length + drawn.length);
    }, 0);
  }

  /** The resulting window for each candidate change that is allowed and that fixes `worst`. */
  private outcomesOf(state: TrialWindow, worst: Measured, candidates: readonly NewKeyColors[]): ScoredChanges[] {
    return [...new Map(candidates.map((changes) => [JSON.stringify([...changes]), changes])).values()]
      .filter((changes) => changes.size > 0 && [...changes.keys()].every((key) => mayChange(this.fix, key)))
      .map((changes) => ({ changes, state: this.stateAfter(state, changes) }))
      .filter((outcome) => outcome.state.open.every(({ pair }) => pair !== worst.pair));
  }

  /** Picks the least visible change per fixed pair, among the outcomes that break no other pair. */
  private cheapest(state: TrialWindow, outcomes: readonly ScoredChanges[]): ScoredChanges | undefined {
    const priced = outcomes
      .filter((outcome) => !firstOpened(state, outcome.state))
      .map((outcome) => ({
        outcome,
        price: this.costOf(state, outcome.changes) / (state.open.length - outcome.state.open.length),
      }));
    return priced.sort((a, b) => a.price - b.price)[0]?.outcome;
  }

  private bestChange(state: TrialWindow, worst: Measured): ScoredChanges | undefined {
    const best = (candidates: readonly NewKeyColors[]): ScoredChanges | undefined =>
      this.cheapest(state, this.outcomesOf(state, worst, candidates));
    const behind = (keys: readonly string[]): NewKeyColors[] =>
      keys.flatMap((key) => (AREAS.includes(key) ? [] : this.backgroundChanges(state, worst, key)));
    // If the background inherits from a key whose own text fails too, one change to that key may repair both.
    const [top, ...inherited] = worst.layers.slice(-1).flatMap((key) => state.window.painter.workbench.chain(key));
    const tops = [top ?? [], inherited.filter((key) => state.open.some((each) => topKeyOf(each) === key))].flat();
    return (
      best([...this.textChanges(state, worst), ...behind(tops)]) ??
      best(this.coverChanges(state, worst)) ??
      best(behind(worst.layers.slice(0, -1)))
    );
  }

  /**
   * For when no single change helps, as with pale rows in a dark side bar. Makes a change that fixes `worst` but breaks
   * other pairs, and then more changes that fix the broken pairs.
   */
  private changeWithFollowUps(state: TrialWindow, worst: Measured): ScoredChanges | undefined {
    const relaxed = {
      ...state,
      all: state.all.map((each) => (each !== worst && isState(each) ? { ...each, required: 1 } : each)),
    };
    const starts = [
      ...this.textChanges({ ...relaxed, open: [worst] }, worst),
      ...(AREAS.includes(topKeyOf(worst)) ? [] : this.backgroundChanges(relaxed, worst, topKeyOf(worst))),
    ];
    const outcomes = this.outcomesOf(state, worst, starts).flatMap((start) => {
      let outcome = start;
      for (let opened = firstOpened(state, outcome.state); opened; opened = firstOpened(state, outcome.state)) {
        const next = this.bestChange(outcome.state, opened);
        if (!next) return [];
        const followUps = [...(outcome.followUps ?? []), ...next.changes.keys()];
        outcome = { changes: new Map([...outcome.changes, ...next.changes]), followUps, state: next.state };
      }
      return outcome;
    });
    return this.cheapest(state, outcomes);
  }

  private changeOfArea(state: TrialWindow, worst: Measured): ScoredChanges | undefined {
    // A new side bar is too much for a warning.
    if (this.chosen) return undefined;
    const candidates = worst.layers.flatMap((key) =>
      AREAS.includes(key) ? this.backgroundChanges(state, worst, key) : [],
    );
    return this.cheapest(state, this.outcomesOf(state, worst, candidates));
  }

  private repairOf(key: string, color: Color, measured: Measured): KeyRepair {
    const { pair, ratio, required } = measured;
    const reason = `${pair.label} had ${roundRatio(ratio, required).toFixed(2)}:1`;
    return {
      ...keyRepair(this.fix.window, key, color, this.rules.get(pair) ?? '', reason),
      fault: { subject: subjectOf(measured) },
      outcome: (fixed) => `now ${roundRatio(measurePair(fixed, pair)?.ratio ?? ratio, required).toFixed(2)}:1`,
    };
  }
}

/** Makes workbench text readable where its contrast is an error, or where VS Code's default colour cannot be read. */
export const fixWorkbenchContrast: Fixer = (fix) =>
  fix.chosen?.every(({ remedy }) => !remedy?.ratioIn || remedy.isCode) ? [] : new WorkbenchFixer(fix).run();
