import type { Document, JsonPath } from '../core/input/document.js';
import { NESTED_TOO_DEEP } from '../core/input/limits.js';
import { InputError, type Location } from '../core/input/problem.js';
import { positionFinder } from '../core/text/lines.js';

export interface YamlOptions {
  /** With `failsafe`, every value stays the text that was written: `001100` and `1e1e10` do not become numbers. */
  schema?: 'core' | 'failsafe';
  /** Makes a key that appears twice an error. By default the later one wins. */
  uniqueKeys?: boolean;
}

/** Parses one YAML document. Throws an `InputError` at the first error. */
export async function parseYaml(text: string, file: string, options: YamlOptions = {}): Promise<Document> {
  const { isMap, isNode, isScalar, isSeq, parseDocument } = await import('yaml');
  const positionOf = positionFinder(text);
  const at = (offset = 0): Location => ({ file, ...positionOf(offset) });
  const yamlError = (cause: string, offset?: number): InputError =>
    new InputError({ location: at(offset), message: `this is not valid YAML: ${cause.replace(/\.$/, '')}.` });

  const settings = { prettyErrors: false, merge: true, uniqueKeys: false, logLevel: 'error', ...options } as const;
  const parsed = parseDocument(text, settings);
  const [error] = parsed.errors;
  if (error?.code === 'RESOURCE_EXHAUSTION') {
    throw new InputError({ location: at(error.pos[0]), message: NESTED_TOO_DEEP });
  }
  if (error?.code === 'DUPLICATE_KEY') throw yamlError('this key appears twice. Remove one of them', error.pos[0]);
  if (error) throw yamlError(error.message, error.pos[0]);
  const locate = (path: JsonPath, part = 'value'): Location => {
    let [key, node]: unknown[] = [parsed.contents, parsed.contents];
    for (const step of path) {
      const pair = isMap(node)
        ? node.items.findLast((item) => isScalar(item.key) && `${item.key}` === `${step}`)
        : null;
      const child = isSeq(node) ? node.items[Number(step)] : pair?.value;
      if (!isNode(child)) break;
      [key, node] = [pair?.key ?? child, child];
    }
    const found = part === 'key' ? key : node;
    return at(isNode(found) ? found.range?.[0] : 0);
  };
  try {
    // The round trip gives each alias a copy of its own, and fails on one that contains itself.
    return { file, value: JSON.parse(JSON.stringify(parsed.toJS({ maxAliasCount: 10_000 }))), locate };
  } catch {
    throw yamlError('an alias is unknown, contains itself or is repeated too often. Write its value in its place');
  }
}
