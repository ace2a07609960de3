import { type ScopeStack, StackTable, scopeStartsWith } from './scope-stack.js';

/** `{ selectors: ['string', 'meta.tag > comment'], foreground: '#c8a8ff' }`. The foreground may be any text. */
export interface ScopeRule {
  selectors: readonly string[];
  foreground?: string;
  font?: number;
}

export interface ScopeMatch<Rule> {
  rule: Rule;
  /** Empty for a stray comma, which restyles all plain text. */
  selector: string;
  /** The level of the stack where it matched. */
  at: ScopeStack;
}

/** Colour and font are settled apart, so each has its own winner. */
export interface ScopeWinners<Rule> {
  color?: ScopeMatch<Rule>;
  font?: ScopeMatch<Rule>;
}

/** One selector of a rule. `meta.tag > comment` has the scope `comment` and the parents `['>', 'meta.tag']`. */
interface Selector<Rule> {
  rule: Rule;
  text: string;
  scope: string;
  parents: readonly string[];
  /** How many dotted parts the scope has. */
  depth: number;
}

/** What all the selectors with the same parents add up to, at one node. */
interface Slot<Rule> {
  parents: readonly string[];
  depth: number;
  color?: Selector<Rule>;
  font?: Selector<Rule>;
}

/** The tree of dotted names: `string.quoted` is the child `quoted` of `string`. */
interface Node<Rule> {
  parent?: Node<Rule>;
  children?: Map<string, Node<Rule>>;
  selectors: Selector<Rule>[];
  /** By their parents, joined. Filled on first use, as `ranked` is. */
  slots?: Map<string, Slot<Rule>>;
  ranked?: Slot<Rule>[];
}

/** Every theme meets the same scopes. */
const partsByScope = new Map<string, readonly string[]>();

function partsOf(scope: string): readonly string[] {
  const known = partsByScope.get(scope);
  if (known) return known;
  const parts = scope.split('.');
  if (parts.at(-1) === '') parts.pop();
  partsByScope.set(scope, parts);
  return parts;
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** The order in which vscode-textmate takes selectors in. It breaks ties, and decides what a slot inherits. */
function byIntake(a: Selector<unknown>, b: Selector<unknown>): number {
  const order = compareText(a.scope, b.scope) || a.parents.length - b.parents.length;
  if (order !== 0) return order;
  const differing = a.parents.findIndex((parent, index) => parent !== b.parents[index]);
  return compareText(a.parents[differing] ?? '', b.parents[differing] ?? '');
}

/** The deeper scope first; then the longer parent name, from the innermost out; then more parents. */
function bySpecificity(a: Pick<Slot<unknown>, 'depth' | 'parents'>, b: typeof a): number {
  if (a.depth !== b.depth) return b.depth - a.depth;
  for (let i = 0, j = 0; ; i++, j++) {
    const first = a.parents[a.parents[i] === '>' ? ++i : i];
    const second = b.parents[b.parents[j] === '>' ? ++j : j];
    if (first === undefined || second === undefined) return b.parents.length - a.parents.length;
    if (first.length !== second.length) return second.length - first.length;
  }
}

/** Each parent takes the nearest scope that fits, and that choice is never undone. */
function parentsMatch(parents: readonly string[], stack: ScopeStack): boolean {
  let level = stack.parent;
  for (let index = 0; index < parents.length; index++) {
    const isDirect = parents[index] === '>';
    const wanted = parents[isDirect ? ++index : index];
    if (wanted === undefined) return false;
    while (level && !scopeStartsWith(level.scope, wanted)) level = isDirect ? undefined : level.parent;
    if (!level) return false;
    level = level.parent;
  }
  return true;
}

function slotsOf<Rule extends ScopeRule>(node: Node<Rule>): Map<string, Slot<Rule>> {
  if (node.slots) return node.slots;
  const slots = new Map<string, Slot<Rule>>(node.parent ? slotsOf(node.parent) : []);
  for (const selector of node.selectors.toSorted(byIntake)) {
    const { rule, parents, depth } = selector;
    const key = parents.map((parent) => `${parent} `).join('');
    // A new slot copies what the bare scope has at that moment, and misses whatever a longer scope sets later.
    const under = slots.get(key) ?? slots.get('');
    const color = rule.foreground === undefined ? under?.color : selector;
    slots.set(key, { parents, depth, color, font: rule.font === undefined ? under?.font : selector });
  }
  node.slots = slots;
  return slots;
}

function matchOf<Rule>({ rule, text }: Selector<Rule>, at: ScopeStack): ScopeMatch<Rule> {
  return { rule, selector: text, at };
}

/** Matches TextMate selectors with the same results as vscode-textmate, and tells which rule gave each. */
export class ScopeMatcher<Rule extends ScopeRule> {
  /** The root's own selectors are the empty ones. They lie under every stack, and no other node inherits them. */
  private readonly root: Node<Rule> = { selectors: [], slots: new Map(), ranked: [] };
  private readonly nodeByScope = new Map<string, Node<Rule>>();
  private readonly resolved = new StackTable<ScopeWinners<Rule>>();

  constructor(rules: readonly Rule[]) {
    for (const rule of rules) for (const text of rule.selectors) this.add(rule, text.trim());
  }

  /** The rules that give a whole stack its colour and font. Where a level adds nothing, it shares its parent's result. */
  resolve(stack: ScopeStack): ScopeWinners<Rule> {
    const known = this.resolved.get(stack);
    if (known) return known;
    // A loop, since a runaway grammar can nest deeper than calls can.
    const pending: ScopeStack[] = [];
    let level: ScopeStack | undefined = stack;
    for (; level.parent && !this.resolved.get(level.parent); level = level.parent) pending.push(level);
    let winners = (level.parent && this.resolved.get(level.parent)) ?? this.defaults(level);
    for (; level; level = pending.pop()) {
      winners = this.overlay(winners, level);
      this.resolved.set(level, winners);
    }
    return winners;
  }

  /** Every selector that matches some level, winner or not: innermost level first, then the most specific. */
  candidates(stack: ScopeStack): ScopeMatch<Rule>[] {
    const matches: ScopeMatch<Rule>[] = [];
    for (let level: ScopeStack | undefined = stack; level; level = level.parent) {
      for (let node: Node<Rule> | undefined = this.nodeOf(level.scope); node; node = node.parent) {
        if (node === this.root && level.parent) break;
        for (const selector of node.selectors.toReversed().sort((a, b) => bySpecificity(a, b) || byIntake(a, b))) {
          if (parentsMatch(selector.parents, level)) matches.push(matchOf(selector, level));
        }
      }
    }
    return matches;
  }

  private add(rule: Rule, text: string): void {
    const parents = text.split(' ').reverse();
    const scope = parents.shift() ?? '';
    const parts = partsOf(scope);
    let node = this.root;
    for (const part of parts) {
      node.children ??= new Map();
      const child = node.children.get(part) ?? { parent: node, selectors: [] };
      node.children.set(part, child);
      node = child;
    }
    node.selectors.push({ rule, text, scope, parents, depth: parts.length });
  }

  private nodeOf(scope: string): Node<Rule> {
    let node = this.nodeByScope.get(scope);
    if (node) return node;
    node = this.root;
    for (const part of partsOf(scope)) {
      const child: Node<Rule> | undefined = node.children?.get(part);
      if (!child) break;
      node = child;
    }
    this.nodeByScope.set(scope, node);
    return node;
  }

  private defaults(at: ScopeStack): ScopeWinners<Rule> {
    const color = this.root.selectors.findLast(({ rule }) => rule.foreground !== undefined);
    const font = this.root.selectors.findLast(({ rule }) => rule.font !== undefined);
    return { color: color && matchOf(color, at), font: font && matchOf(font, at) };
  }

  private overlay(outer: ScopeWinners<Rule>, level: ScopeStack): ScopeWinners<Rule> {
    const node = this.nodeOf(level.scope);
    node.ranked ??= rank([...slotsOf(node).values()]);
    for (const { parents, color, font } of node.ranked) {
      if (!parentsMatch(parents, level)) continue;
      if (!color && !font) break;
      return { color: color ? matchOf(color, level) : outer.color, font: font ? matchOf(font, level) : outer.font };
    }
    return outer;
  }
}

/** The bare scope enters the sort last, as it does in vscode-textmate: with `>`, the order is not a total one. */
function rank<Rule>(slots: readonly Slot<Rule>[]): Slot<Rule>[] {
  const bare = slots.find(({ parents }) => parents.length === 0);
  return [...slots.filter((slot) => slot !== bare), bare ?? { parents: [], depth: 0 }].sort(bySpecificity);
}
