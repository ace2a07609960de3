/** A token's scopes, innermost first along `parent`. Equal stacks are one object, so they serve as map keys. */
export interface ScopeStack {
  readonly parent: ScopeStack | undefined;
  readonly scope: string;
  /** Counts up from 0, for tables that hold one result per stack. */
  readonly id: number;
}

interface InternedStack extends ScopeStack {
  children?: Map<string, InternedStack>;
}

const roots = new Map<string, InternedStack>();
let count = 0;

export function pushScope(parent: ScopeStack | undefined, scope: string): ScopeStack {
  const outer: InternedStack | undefined = parent;
  if (outer) outer.children ??= new Map();
  const siblings = outer?.children ?? roots;
  let stack = siblings.get(scope);
  if (!stack) {
    stack = { parent, scope, id: count++, children: undefined };
    siblings.set(scope, stack);
  }
  return stack;
}

/** One value for each stack. It indexes by `id`, which is several times faster than a `Map`. */
export class StackTable<Value> {
  private readonly values: (Value | undefined)[] = [];

  get(stack: ScopeStack): Value | undefined {
    return this.values[stack.id];
  }

  set(stack: ScopeStack, value: Value): void {
    // Growing in one step keeps the array dense; a write far past its end would turn it into a hash table.
    if (stack.id >= this.values.length) this.values.length = count * 2;
    this.values[stack.id] = value;
  }
}

/** From scopes listed outermost first: `['source.ts', 'string.quoted.ts']`. */
export function stackOf(scopes: readonly string[]): ScopeStack {
  return scopes.reduce<ScopeStack | undefined>(pushScope, undefined) ?? pushScope(undefined, '');
}

export function scopesOf(stack: ScopeStack): string[] {
  const scopes: string[] = [];
  for (let at: ScopeStack | undefined = stack; at; at = at.parent) scopes.push(at.scope);
  return scopes.reverse();
}

/** Whether `prefix` selects `scope`: `string` selects `string.quoted`, but not `stringy`. */
export function scopeStartsWith(scope: string, prefix: string): boolean {
  return scope.startsWith(prefix) && (scope.length === prefix.length || scope[prefix.length] === '.');
}
