import { stackOf } from '../core/vscode/textmate/scope-stack.js';
import { loadBundle } from '../samples/cache/bundle.js';
import type { SampleSet } from '../samples/load.js';
import type { Sample, SampleLine, SampleOptions, Token } from '../samples/sample.js';
import { findSampleFiles } from '../samples/sample-files.js';
import type { OldAndNew } from './changes.js';

/** The same files under both versions of the grammar. Where no grammar is compared, the two sets are one object. */
export interface SampleSets extends OldAndNew<SampleSet> {
  options: SampleOptions;
}

/** A part of a line that is inside one token of each version. */
export interface Segment extends OldAndNew<Token> {
  start: number;
  end: number;
}

/** Splits a line at the token boundaries of both versions. */
export function segmentsOf(lines: OldAndNew<SampleLine>): Segment[] {
  const segments: Segment[] = [];
  let [oldIndex, newIndex] = [0, 0];
  for (;;) {
    const [before, after] = [lines.old.tokens[oldIndex], lines.new.tokens[newIndex]];
    if (!before || !after) return segments;
    const end = Math.min(before.end, after.end);
    segments.push({ start: Math.max(before.start, after.start), end, old: before, new: after });
    if (before.end === end) oldIndex++;
    if (after.end === end) newIndex++;
  }
}

export function linePairsOf(samples: OldAndNew<Sample>): OldAndNew<SampleLine>[] {
  return samples.new.lines.map((line, index) => ({ old: samples.old.lines[index] ?? line, new: line }));
}

/** A file as the editor shows it when no grammar can tokenize it. */
function asPlainText({ file, bundled, language, lines }: Sample): Sample {
  const stack = stackOf([]);
  return {
    file,
    bundled,
    language,
    lines: lines.map(({ text }) => ({ text, tokens: [{ start: 0, end: text.length, stack }] })),
  };
}

async function fileIndexes({ samples = [] }: SampleOptions): Promise<Map<string, number>> {
  const files = samples.length > 0 ? await findSampleFiles(samples) : loadBundle().unpacker.packed.samples;
  return new Map(files.map(({ file }, index) => [file, index]));
}

/** One file at a time. A file that one version skips is plain text on that side. */
export async function* samplePairs(sets: SampleSets): AsyncGenerator<OldAndNew<Sample>> {
  if (sets.old === sets.new) {
    for await (const sample of sets.new.samples()) yield { old: sample, new: sample };
    return;
  }
  const indexes = await fileIndexes(sets.options);
  const indexOf = (sample?: Sample): number => (sample ? (indexes.get(sample.file) ?? 0) : Number.POSITIVE_INFINITY);
  const [oldSamples, newSamples] = [
    sets.old.samples()[Symbol.asyncIterator](),
    sets.new.samples()[Symbol.asyncIterator](),
  ];
  const next = async (samples: AsyncIterator<Sample>): Promise<Sample | undefined> => (await samples.next()).value;
  try {
    let [before, after] = [await next(oldSamples), await next(newSamples)];
    for (;;) {
      const earliest = indexOf(before) <= indexOf(after) ? before : after;
      if (!earliest) return;
      const shown = (sample?: Sample): Sample => (sample?.file === earliest.file ? sample : asPlainText(earliest));
      yield { old: shown(before), new: shown(after) };
      if (before?.file === earliest.file) before = await next(oldSamples);
      if (after?.file === earliest.file) after = await next(newSamples);
    }
  } finally {
    await Promise.all([oldSamples.return?.(), newSamples.return?.()]);
  }
}
