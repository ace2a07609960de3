import type { Pair, YAMLMap } from 'yaml';
import type { Document, JsonPath } from '../core/input/document.js';
import { LIMITS, NESTED_TOO_DEEP } from '../core/input/limits.js';
import { InputError, type Location } from '../core/input/problem.js';
import { positionFinder } from '../core/text/lines.js';

type YamlLibrary = typeof import('yaml');

export interface YamlOptions {
  /** With `failsafe`, every value stays the text that was written: `001100` and `1e1e10` do not become numbers. */
  schema?: 'core' | 'failsafe';
  /** Makes a key that appears twice an error. By default the later value wins. */
  uniqueKeys?: boolean;
  /** How many lines of the file come before the text. */
  linesAbove?: number;
}

interface YamlChecks {
  uniqueKeys: boolean;
  /** The most that all aliases together may stand for. */
  aliasBytes: number;
  refuse(cause: string, offset?: number): never;
}

/** About what a value takes in memory, apart from its text. */
const NODE_BYTES = 8;

/**
 * Refuses bad aliases before any is expanded, and repeated keys, in one pass. The library counts aliases but not their
 * size, and its own search for repeated keys takes quadratic time.
 */
function checkNodes({ isAlias, isCollection, isPair, isScalar }: YamlLibrary, root: unknown, checks: YamlChecks): void {
  const { uniqueKeys, aliasBytes, refuse } = checks;
  /** The size of each anchor's value, once its end is reached. */
  const anchors = new Map<string, { size?: number }>();
  const aliases = { count: 0, size: 0 };

  const aliasSize = (name: string, offset?: number): number => {
    const { size } = anchors.get(name) ?? refuse(`there is no anchor &${name} above this alias. Add it`, offset);
    if (size === undefined) return refuse('through this alias, a value contains itself. Remove the alias', offset);
    aliases.size += size;
    if (++aliases.count <= LIMITS.yamlAliases && aliases.size <= aliasBytes) return size;
    return refuse('aliases are repeated too often, or stand for too much. Remove those that are not needed', offset);
  };
  const refuseRepeatedKeys = (items: readonly unknown[]): void => {
    const seen = new Set<unknown>();
    for (const { key } of items.filter(isPair)) {
      if (!isScalar(key)) continue;
      if (seen.has(key.value)) refuse('this key appears twice. Remove one of them', key.range?.[0]);
      seen.add(key.value);
    }
  };
  const sizeOf = (node: unknown): number => {
    if (isAlias(node)) return aliasSize(node.source, node.range?.[0]);
    if (isPair(node)) return sizeOf(node.key) + sizeOf(node.value);
    if (!isScalar(node) && !isCollection(node)) return 0;
    const measured: { size?: number } = {};
    if (node.anchor) anchors.set(node.anchor, measured);
    const items: readonly unknown[] = isScalar(node) ? [] : node.items;
    if (uniqueKeys) refuseRepeatedKeys(items);
    const own = NODE_BYTES + (isScalar(node) ? (node.source?.length ?? 0) : 0);
    measured.size = items.reduce((sum: number, item) => sum + sizeOf(item), own);
    return measured.size;
  };
  sizeOf(root);
}

/** Returns a function from a path to the offset of its key or value, or of the nearest parent that exists. */
function offsetFinder(yaml: YamlLibrary, root: unknown): (path: JsonPath, part: string) => number | undefined {
  const { isMap, isNode, isScalar, isSeq } = yaml;
  const pairs = new WeakMap<YAMLMap, ReadonlyMap<string, Pair>>();
  const pairOf = (map: YAMLMap, key: string): Pair | undefined => {
    if (!pairs.has(map)) {
      pairs.set(map, new Map(map.items.filter((pair) => isScalar(pair.key)).map((pair) => [`${pair.key}`, pair])));
    }
    return pairs.get(map)?.get(key);
  };
  return (path, part) => {
    let [key, node] = [root, root];
    for (const step of path) {
      const pair = isMap(node) ? pairOf(node, `${step}`) : undefined;
      const child = isSeq(node) ? node.items[Number(step)] : pair?.value;
      if (!isNode(child)) break;
      [key, node] = [pair?.key ?? child, child];
    }
    const found = part === 'key' ? key : node;
    return isNode(found) ? found.range?.[0] : undefined;
  };
}

/** Parses one YAML document. Throws an `InputError` at the first error. */
export async function parseYaml(text: string, file: string, options: YamlOptions = {}): Promise<Document> {
  const yaml = await import('yaml');
  const { schema, uniqueKeys = false, linesAbove = 0 } = options;
  const positionOf = positionFinder(text);
  const at = (offset = 0): Location => {
    const { line, column } = positionOf(offset);
    return { file, line: line + linesAbove, column };
  };
  const refuse = (cause: string, offset?: number): never => {
    throw new InputError({ location: at(offset), message: `this is not valid YAML: ${cause.replace(/\.$/, '')}.` });
  };

  const settings = { prettyErrors: false, merge: true, uniqueKeys: false, logLevel: 'error' } as const;
  const parsed = yaml.parseDocument(text, { ...settings, ...(schema && { schema }) });
  const [error] = parsed.errors;
  if (error?.code === 'RESOURCE_EXHAUSTION') {
    throw new InputError({ location: at(error.pos[0]), message: NESTED_TOO_DEEP });
  }
  if (error) refuse(error.message, error.pos[0]);
  const offsetOf = offsetFinder(yaml, parsed.contents);
  try {
    const aliasBytes = Math.min(LIMITS.yamlAliasBytes, text.length * LIMITS.yamlAliasGrowth);
    checkNodes(yaml, parsed.contents, { uniqueKeys, aliasBytes, refuse });
    // The round trip gives each alias a copy of its own.
    const value: unknown = JSON.parse(JSON.stringify(parsed.toJS({ maxAliasCount: -1 })));
    return { file, value, locate: (path, part = 'value') => at(offsetOf(path, part)) };
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    if (cause instanceof RangeError) throw new InputError({ location: at(), message: NESTED_TOO_DEEP });
    return refuse('a merge key, "<<", has a value that is not a map. Give it a map, or an alias of a map');
  }
}
