import { type OldAndNew, SIDES } from '../../compare/changes.js';
import type { Evidence } from '../../compare/evidence.js';
import type { SampleSets } from '../../compare/sample-pairs.js';
import { InputError } from '../../core/input/problem.js';
import { scopesOf } from '../../core/vscode/textmate/scope-stack.js';
import { readGrammar } from '../../samples/grammars/grammar-file.js';
import { openSamples, type SampleHooks, type SampleSet } from '../../samples/load.js';
import type { SampleOptions } from '../../samples/sample.js';
import type { VersionSource } from './source.js';

/** For each side, where its grammar comes from. A side with no source uses the bundled grammar. */
export type GrammarSources = OldAndNew<VersionSource | undefined>;

export async function openSampleSets(
  options: SampleOptions,
  grammars: GrammarSources,
  hooks: SampleHooks,
): Promise<SampleSets> {
  const openWith = (source: VersionSource | undefined, sideHooks: SampleHooks): Promise<SampleSet> =>
    source?.open((file) => openSamples({ ...options, grammars: [...(options.grammars ?? []), file] }, sideHooks)) ??
    openSamples(options, sideHooks);
  const next = await openWith(grammars.new, hooks);
  return { options, old: grammars.old || grammars.new ? await openWith(grammars.old, {}) : next, new: next };
}

/** A grammar that no sample uses would be reported as unchanged, so it is an error. */
export async function refuseUnusedGrammar(grammars: GrammarSources, { tallies }: Evidence): Promise<void> {
  const source = grammars.new ?? grammars.old;
  if (!source || tallies.some((tally) => tally.old.stack !== tally.new.stack)) return;
  const { scope, root } = await source.open(readGrammar);
  // When a grammar is embedded in another language, only the suffix of its scopes identifies it.
  const suffix = scope.slice(scope.lastIndexOf('.'));
  const isUsed = tallies.some((tally) =>
    SIDES.some((side) => scopesOf(tally[side].stack).some((each) => each.endsWith(suffix))),
  );
  if (isUsed || root.injectionSelector !== undefined) return;
  const message = `no sample is in this grammar's language (${scope}), so there is nothing to compare. Name some files with --samples.`;
  throw new InputError({ location: { file: source.label }, message });
}
