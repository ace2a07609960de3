import { readFileSync } from 'node:fs';
import type { IGrammar, IRawGrammar, StateStack } from 'vscode-textmate';
import { type ITextMateWasm, loadWASM, type Registry } from 'vscode-textmate/wasm';
import { LIMITS } from '../../core/input/limits.js';
import { splitLines } from '../../core/text/lines.js';
import { installedFile, readStockGrammar, STOCK_INJECTIONS } from '../grammars/stock-grammars.js';
import { Regions } from './open-regions.js';
import { type GrammarSetup, injectionsInto, type Tokenized, type Untokenized } from './tokenized.js';

interface StackNode {
  index: number;
  scope: string;
  children?: Map<string, StackNode>;
}

/** Numbers the scope stacks of one text. */
class StackNumbers {
  readonly scopes = new Map<string, number>();
  readonly rows: number[] = [];
  private readonly root: StackNode = { index: -1, scope: '' };
  /** The nodes of the previous token, which mostly shares its outer scopes with the next. */
  private readonly trail: StackNode[] = [];

  indexOf(scopes: readonly string[]): number {
    let node = this.root;
    let depth = 0;
    for (const scope of scopes) {
      const known = this.trail[depth];
      if (known?.scope === scope) {
        node = known;
      } else {
        node = this.child(node, scope);
        this.trail.length = depth;
        this.trail.push(node);
      }
      depth++;
    }
    return node.index;
  }

  private child(parent: StackNode, scope: string): StackNode {
    parent.children ??= new Map();
    let node = parent.children.get(scope);
    if (!node) {
      if (!this.scopes.has(scope)) this.scopes.set(scope, this.scopes.size);
      node = { index: this.rows.length / 2, scope, children: undefined };
      this.rows.push(parent.index + 1, this.scopes.get(scope) ?? 0);
      parent.children.set(scope, node);
    }
    return node;
  }
}

/** vscode-textmate's WebAssembly build gives the same tokens as its JavaScript one, in about half the time. */
export function loadTextMate(): Promise<ITextMateWasm> {
  const data = readFileSync(installedFile('vscode-textmate/release/wasm/vscode-textmate.wasm'));
  return loadWASM({ data, print: () => {}, printErr: () => {} });
}

/**
 * Tokenizes with the stock grammars and one set of the user's. Tokenizing can run for ever, so only a worker calls it.
 */
export class Engine {
  private readonly registry: Registry;
  private readonly regions: Regions;
  private readonly grammars = new Map<string, IGrammar | null>();
  /** For each grammar that was asked for, the root scopes that its rules include. */
  private readonly includes = new Map<string, readonly string[]>();

  constructor(
    private readonly textmate: ITextMateWasm,
    private readonly setup: GrammarSetup,
  ) {
    this.regions = new Regions(textmate);
    this.registry = new textmate.Registry({
      loadGrammar: async (scope) => this.read(scope),
      getInjections: (scope) => this.injections(scope),
    });
  }

  /** `onLine` is called for each line before it is tokenized. */
  async tokenize(scope: string, text: string, onLine: (line: number) => void): Promise<Tokenized | Untokenized> {
    const grammar = this.grammars.get(scope) ?? (await this.registry.loadGrammar(scope));
    if (!grammar) throw new Error(`There is no grammar for ${scope}.`);
    this.grammars.set(scope, grammar);

    const lines = splitLines(text);
    const table = new StackNumbers();
    const tokens: number[] = [];
    const states: StateStack[] = [];
    for (const line of lines) {
      onLine(states.length);
      const result = grammar.tokenizeLine(line, states.at(-1) ?? this.textmate.INITIAL);
      states.push(result.ruleStack);
      const countAt = tokens.push(0) - 1;
      let start = 0;
      for (const { endIndex, scopes } of result.tokens) {
        if (scopes.length > LIMITS.scopeDepth) return { failure: 'nesting', line: states.length - 1 };
        // The engine adds a line break, which the last token may cover.
        const end = Math.min(endIndex, line.length);
        if (end <= start) continue;
        tokens.push(end, table.indexOf(scopes));
        start = end;
      }
      tokens[countAt] = (tokens.length - countAt - 1) / 2;
    }
    return {
      scopes: [...table.scopes.keys()],
      stacks: Uint32Array.from(table.rows),
      tokens: Uint32Array.from(tokens),
      uses: this.reachableFrom(scope),
      open: this.regions.findUnclosed(grammar, states, lines),
    };
  }

  private injections(scope: string): string[] {
    return [...new Set([...(STOCK_INJECTIONS.get(scope) ?? []), ...injectionsInto(scope, this.setup)])];
  }

  private read(scope: string): IRawGrammar | undefined {
    const own = this.setup.grammars.get(scope);
    const grammar = own === undefined ? readStockGrammar(scope) : JSON.parse(own);
    if (!grammar) return undefined;
    this.regions.prepare(grammar, scope);
    const json = JSON.stringify(grammar);
    this.includes.set(scope, [
      ...new Set(Array.from(json.matchAll(/"include":"([^"#$]+)/g), (match) => `${match[1]}`)),
    ]);
    return this.textmate.parseRawGrammar(json, 'grammar.json');
  }

  private reachableFrom(scope: string): string[] {
    const reached = new Set([scope, ...this.injections(scope)]);
    for (const outer of reached) for (const inner of this.includes.get(outer) ?? []) reached.add(inner);
    return [...reached].sort();
  }
}
