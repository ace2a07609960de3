import { packagePath } from '../../io/package-root.js';
import { readText } from '../../io/read.js';
import { type PackedCorpus, Unpacker } from './packed.js';

/** The root scope of a sample's grammar, and the root scopes of all the grammars that this grammar can reach. */
export interface GrammarUse {
  scope: string;
  uses: readonly string[];
}

/** All the bundled samples, as scripts/bundle-samples.ts stores them. */
export interface StoredBundle {
  /** A digest of all the inputs that the bundle was made from. */
  inputs: string;
  corpus: PackedCorpus;
  /** By the sample's file. */
  grammars: Readonly<Record<string, GrammarUse>>;
}

export interface Bundle extends Pick<StoredBundle, 'grammars'> {
  unpacker: Unpacker;
}

/** Reports name a bundled sample by this prefix, then its path inside samples/. */
export const BUNDLED_PREFIX = 'themewright/samples/';

export const bundleFile = (): string => packagePath('dist', 'data', 'samples.json');

let bundle: Bundle | undefined;

export function loadBundle(): Bundle {
  if (bundle) return bundle;
  const { corpus, grammars }: StoredBundle = JSON.parse(readText(bundleFile()));
  bundle = { unpacker: new Unpacker(corpus), grammars };
  return bundle;
}
