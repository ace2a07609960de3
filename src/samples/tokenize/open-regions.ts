import type { IGrammar, StateStack } from 'vscode-textmate';
import type { ITextMateWasm } from 'vscode-textmate/wasm';
import { isEndless, opensRegion, type RawRule, visitRules } from '../grammars/raw-rules.js';
import type { OpenRegion } from './tokenized.js';

type RegionRule = Omit<OpenRegion, 'line'>;
type Frame = ReturnType<ITextMateWasm['diffStateStacksRefEq']>['newFrames'][number];

/** An `end` with a look-around or a line anchor may close only when more text follows, so a file can end inside it. */
const SOFT_END = /\(\?<?[=!]|(?<!\\)\$|\\n|^\(*\^\)*$/;

/** Regions that a well-formed file may leave open: embedded code (`<?php`), and text that runs to the end. */
const MAY_STAY_OPEN = /^(meta\.embedded|source|text|markup|comment\.line|string\.unquoted\.(?!heredoc)|meta\.section)/;

/** Regions that hide all code inside them, and so count whatever their `end` is. */
const HIDES_CODE = /^(comment\.block|string\.(quoted|template|regexp|interpolated|unquoted\.heredoc))/;

function needsClosing(name: string, end: string): boolean {
  if (MAY_STAY_OPEN.test(name) || /\\z/i.test(end)) return false;
  return HIDES_CODE.test(name) || !SOFT_END.test(end);
}

/** Knows the regions of the grammars that are loaded, and finds the region that never closes in a text. */
export class Regions {
  private readonly endless: RegionRule[] = [];
  /** By scope name. `undefined` where some rule of that name needs no closing. */
  private readonly mustClose = new Map<string, RegionRule | undefined>();

  constructor(private readonly textmate: ITextMateWasm) {}

  /**
   * Notes the grammar's regions, and gives each endless region an `end` that never matches: that is how VS Code 1.139
   * treats them, while this engine would close them at once. The back-reference makes the engine show the pattern in
   * its state, where the number tells which rule it is.
   */
  prepare(grammar: RawRule, scope: string): void {
    visitRules(grammar, (rule) => {
      if (!opensRegion(rule)) return;
      const name = [rule.name, rule.contentName].find((written) => typeof written === 'string');
      if (isEndless(rule)) {
        rule.end = `\uffff(?#${this.endless.length})\\0`;
        this.endless.push({ rule: name ?? String(rule.begin), grammar: scope });
      } else if (name && (!this.mustClose.has(name) || this.mustClose.get(name))) {
        const end = String(rule.end);
        const isHard = !rule.while && needsClosing(name, end);
        this.mustClose.set(
          name,
          isHard ? (this.mustClose.get(name) ?? { rule: name, grammar: scope, end }) : undefined,
        );
      }
    });
  }

  /** `states` holds the state after each line. */
  findUnclosed(grammar: IGrammar, states: readonly StateStack[], lines: readonly string[]): OpenRegion | undefined {
    const last = states.at(-1);
    if (!last || last.depth <= 1) return undefined;
    const frames = this.textmate.diffStateStacksRefEq(this.textmate.INITIAL, last).newFrames;
    // Regions that more text would close by itself are not faults.
    const later = ['', 'x', ''].reduce((state, line) => grammar.tokenizeLine(line, state).ruleStack, last);
    const lasting = frames.slice(0, this.sharedDepth(last, later));
    const rules = lasting.map((frame) => this.ruleOf(frame));
    // A region that cannot close keeps the regions around it open too, so the innermost is the cause.
    const endless = rules.findIndex((rule) => rule && rule.end === undefined);
    const index = endless >= 0 ? endless : rules.findLastIndex(Boolean);
    const rule = rules[index];
    if (!rule) return undefined;
    const line = this.openingLine(states, last, index + 1);
    const containsCode = lines.some((text, at) => at > line && text.trim() !== '');
    return containsCode ? { ...rule, line } : undefined;
  }

  private ruleOf({ endRule, nameScopesList, contentNameScopesList }: Frame): RegionRule | undefined {
    const endless = /^\uffff\(\?#(\d+)\)/.exec(endRule ?? '');
    if (endless) return this.endless[Number(endless[1])];
    const scopes = nameScopesList.length > 0 ? nameScopesList : contentNameScopesList;
    return this.mustClose.get(scopes.flatMap(({ scopeNames }) => scopeNames).join(' '));
  }

  /** How many regions, the root included, are the same in both states. */
  private sharedDepth(first: StateStack, second: StateStack): number {
    return first.depth - this.textmate.diffStateStacksRefEq(first, second).pops;
  }

  private openingLine(states: readonly StateStack[], last: StateStack, depth: number): number {
    let [low, high] = [0, states.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.sharedDepth(last, states[middle] ?? last) >= depth) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
