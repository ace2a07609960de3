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
}

export interface ScopeCandidate<Rule> extends ScopeMatch<Rule> {
  /** The level of the stack where it matched. */
  at: ScopeStack;
}

/** Colour and font are resolved separately, so each has its own winner. */
export interface ScopeWinners<Rule> {
  color?: ScopeMatch<Rule>;
  font?: ScopeMatch<Rule>;
}

/** One selector of a rule. `meta.tag > comment` has the scope `comment` and the parents `['>', 'meta.tag']`. */
interface Selector<Rule> extends ScopeMatch<Rule> {
  scope: string;
  parents: readonly string[];
  /** How many dotted parts the scope has. */
  depth: number;
}

/** A *slot*: the combined result of all the selectors at one node that have the same parents. */
interface MergedSelectors<Rule> {
  parents: readonly string[];
  depth: number;
  color?: Selector<Rule>;
  font?: Selector<Rule>;
  /** Caches this slot's result on top of each outer result, so that stacks with the same style share one object. */
  results?: Map<ScopeWinners<Rule>, ScopeWinners<Rule>>;
}

/** The tree of dotted names: `string.quoted` is the child `quoted` of `string`. */
interface Node<Rule> {
  parent?: Node<Rule>;
  children?: Map<string, Node<Rule>>;
  selectors: Selector<Rule>[];
  /** The node's slots, by their parents joined with spaces. Filled on first use, as `ranked` is. */
  slots?: Map<string, MergedSelectors<Rule>>;
  ranked?: MergedSelectors<Rule>[];
  /** The selectors by their nearest parent, each with its position in `candidates`. Filled on first use. */
  byParent?: Map<string, { selector: Selector<Rule>; place: number }[]>;
}

/** Every theme is matched against the same scopes, so each is split once. */
const partsByScope = new Map<string, readonly string[]>();

function partsOf(scope: string): readonly string[] {
  const known = partsByScope.get(scope);
  if (known) return known;
  const parts = scope.split('.');
  if (parts.at(-1) === '') parts.pop();
  partsByScope.set(scope, parts);
  return parts;
}

const NO_PARENTS: readonly string[] = [];

function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** The order in which vscode-textmate adds selectors. It breaks ties, and decides what a slot inherits. */
function byInsertionOrder(a: Selector<unknown>, b: Selector<unknown>): number {
  const order = compareText(a.scope, b.scope) || a.parents.length - b.parents.length;
  if (order !== 0) return order;
  const differing = a.parents.findIndex((parent, index) => parent !== b.parents[index]);
  return compareText(a.parents[differing] ?? '', b.parents[differing] ?? '');
}

/** The deeper scope first; then the longer parent name, from the innermost out; then more parents. */
function bySpecificity(a: Pick<MergedSelectors<unknown>, 'depth' | 'parents'>, b: typeof a): number {
  if (a.depth !== b.depth) return b.depth - a.depth;
  for (let i = 0, j = 0; ; i++, j++) {
    const first = a.parents[a.parents[i] === '>' ? ++i : i];
    const second = b.parents[b.parents[j] === '>' ? ++j : j];
    if (first === undefined || second === undefined) return b.parents.length - a.parents.length;
    if (first.length !== second.length) return second.length - first.length;
  }
}

/** Each parent takes the nearest scope that fits. There is no backtracking. */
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

function slotsOf<Rule extends ScopeRule>(node: Node<Rule>): Map<string, MergedSelectors<Rule>> {
  if (node.slots) return node.slots;
  // A loop over the empty nodes, since a name can have enough parts to overflow the call stack.
  let above = node.parent;
  while (above?.parent && above.selectors.length === 0) above = above.parent;
  const inherited = above && slotsOf(above);
  if (inherited && node.selectors.length === 0) return inherited;
  const slots = new Map<string, MergedSelectors<Rule>>(inherited);
  for (const selector of node.selectors.toSorted(byInsertionOrder)) {
    const { rule, parents, depth } = selector;
    const key = parents.length === 0 ? '' : `${parents.join(' ')} `;
    // A new slot copies what the scope without parents has at that moment, and misses whatever a longer scope sets
    // later.
    const under = slots.get(key) ?? slots.get('');
    const color = rule.foreground === undefined ? under?.color : selector;
    slots.set(key, { parents, depth, color, font: rule.font === undefined ? under?.font : selector });
  }
  node.slots = slots;
  return slots;
}

/** A node's selectors that match, most specific first. Thousands may share a scope, so they are looked up by parent. */
function matchingSelectors<Rule>(node: Node<Rule>, level: ScopeStack): Selector<Rule>[] {
  if (node.selectors.length === 0) return [];
  if (!node.byParent) {
    node.byParent = new Map();
    const ordered = node.selectors.toReversed().sort((a, b) => bySpecificity(a, b) || byInsertionOrder(a, b));
    for (const [place, selector] of ordered.entries()) {
      const parent = selector.parents[selector.parents[0] === '>' ? 1 : 0] ?? '';
      const group = node.byParent.get(parent);
      if (group) group.push({ selector, place });
      else node.byParent.set(parent, [{ selector, place }]);
    }
  }
  const parents = new Set(['']);
  for (let outer = level.parent; outer; outer = outer.parent) {
    const { scope } = outer;
    for (let end = scope.length; end > 0; end = scope.lastIndexOf('.', end - 1)) parents.add(scope.slice(0, end));
  }
  return [...parents]
    .flatMap((parent) => node.byParent?.get(parent) ?? [])
    .filter(({ selector }) => parentsMatch(selector.parents, level))
    .sort((a, b) => a.place - b.place)
    .map(({ selector }) => selector);
}

/** The innermost level of a stack that a selector matches. For a stray comma, or no match, it is the outermost. */
export function levelOf(selector: string, stack: ScopeStack): ScopeStack {
  const space = selector.lastIndexOf(' ');
  // The tree of names ignores a dot at the end.
  const scope = selector.slice(space + 1, selector.endsWith('.') ? -1 : undefined);
  const parents = space < 0 ? NO_PARENTS : selector.slice(0, space).split(' ').reverse();
  let level = stack;
  while (level.parent && !(scopeStartsWith(level.scope, scope) && parentsMatch(parents, level))) level = level.parent;
  return level;
}

/** Matches TextMate selectors with the same results as vscode-textmate, and tells which rule gave each. */
export class ScopeMatcher<Rule extends ScopeRule> {
  /** The root holds the empty selectors. They match every stack, and no other node inherits them. */
  private readonly root: Node<Rule> = { selectors: [], slots: new Map(), ranked: [] };
  private readonly nodeByScope = new Map<string, Node<Rule>>();
  private readonly resolved = new StackTable<ScopeWinners<Rule>>();
  private readonly pending: ScopeStack[] = [];
  private readonly defaults: ScopeWinners<Rule>;

  constructor(rules: readonly Rule[]) {
    for (const rule of rules) for (const text of rule.selectors) this.add(rule, text.trim());
    const { selectors } = this.root;
    this.defaults = {
      color: selectors.findLast(({ rule }) => rule.foreground !== undefined),
      font: selectors.findLast(({ rule }) => rule.font !== undefined),
    };
  }

  /** The rules that give a whole stack its colour and font. Stacks with the same winners mostly share a result. */
  resolve(stack: ScopeStack): ScopeWinners<Rule> {
    const known = this.resolved.get(stack);
    if (known) return known;
    let winners = stack.parent && this.resolved.get(stack.parent);
    if (winners) {
      winners = this.overlay(winners, stack);
      this.resolved.set(stack, winners);
      return winners;
    }
    // A loop, since a faulty grammar can nest deep enough to overflow the call stack.
    const { pending } = this;
    pending.push(stack);
    for (let level = stack.parent; level && !winners; level = level.parent) {
      pending.push(level);
      winners = level.parent && this.resolved.get(level.parent);
    }
    winners ??= this.defaults;
    for (let level = pending.pop(); level; level = pending.pop()) {
      winners = this.overlay(winners, level);
      this.resolved.set(level, winners);
    }
    return winners;
  }

  /** Every selector that matches some level, winner or not: innermost level first, then the most specific. */
  candidates(stack: ScopeStack): ScopeCandidate<Rule>[] {
    const matches: ScopeCandidate<Rule>[] = [];
    for (let level: ScopeStack | undefined = stack; level; level = level.parent) {
      for (let node: Node<Rule> | undefined = this.nodeOf(level.scope); node; node = node.parent) {
        if (node === this.root && level.parent) break;
        for (const { rule, selector } of matchingSelectors(node, level)) matches.push({ rule, selector, at: level });
      }
    }
    return matches;
  }

  private add(rule: Rule, text: string): void {
    const space = text.lastIndexOf(' ');
    const scope = text.slice(space + 1);
    const parents = space < 0 ? NO_PARENTS : text.slice(0, space).split(' ').reverse();
    const parts = partsOf(scope);
    let node = this.root;
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index] ?? '';
      node.children ??= new Map();
      let child = node.children.get(part);
      if (!child) {
        child = {
          parent: node,
          children: undefined,
          selectors: [],
          slots: undefined,
          ranked: undefined,
          byParent: undefined,
        };
        node.children.set(part, child);
      }
      node = child;
    }
    node.selectors.push({ rule, selector: text, scope, parents, depth: parts.length });
  }

  private nodeOf(scope: string): Node<Rule> {
    let node = this.nodeByScope.get(scope);
    if (node) return node;
    node = this.root;
    const parts = partsOf(scope);
    for (let index = 0; index < parts.length; index++) {
      const child: Node<Rule> | undefined = node.children?.get(parts[index] ?? '');
      if (!child) break;
      node = child;
    }
    // A node without selectors has the slots of the node above it, which are then ranked only once.
    while (node.parent && node.selectors.length === 0) node = node.parent;
    this.nodeByScope.set(scope, node);
    return node;
  }

  private overlay(outer: ScopeWinners<Rule>, level: ScopeStack): ScopeWinners<Rule> {
    const node = this.nodeOf(level.scope);
    node.ranked ??= rank([...slotsOf(node).values()]);
    for (let index = 0; index < node.ranked.length; index++) {
      const slot = node.ranked[index];
      if (slot && parentsMatch(slot.parents, level)) return slot.color || slot.font ? resultOf(slot, outer) : outer;
    }
    return outer;
  }
}

function resultOf<Rule>(slot: MergedSelectors<Rule>, outer: ScopeWinners<Rule>): ScopeWinners<Rule> {
  const { color, font } = slot;
  if (color && font) return slot;
  slot.results ??= new Map();
  let result = slot.results.get(outer);
  if (!result) {
    result = { color: color ?? outer.color, font: font ?? outer.font };
    slot.results.set(outer, result);
  }
  return result;
}

/**
 * The slot without parents enters the sort last, as in vscode-textmate. This matters because, with `>`, the order is
 * not total.
 */
function rank<Rule>(slots: readonly MergedSelectors<Rule>[]): MergedSelectors<Rule>[] {
  if (slots.length === 1 && slots[0]?.parents.length === 0) return [...slots];
  const bare = slots.find(({ parents }) => parents.length === 0);
  return [...slots.filter((slot) => slot !== bare), bare ?? { parents: [], depth: 0 }].sort(bySpecificity);
}
