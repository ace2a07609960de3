import { stackOf } from '../../core/vscode/textmate/scope-stack.js';
import { loadBundle } from '../../samples/cache/bundle.js';
import type { SampleSet } from '../../samples/load.js';
import type { Sample, SampleLine, SampleOptions, Token } from '../../samples/sample.js';
import { findSampleFiles } from '../../samples/sample-files.js';
import type { Change } from './changes.js';

/** The same files under both versions of the grammar. Where no grammar is compared, the two sets are one object. */
export interface SampleSets extends Change<SampleSet> {
  options: SampleOptions;
}

/** A stretch of a line that lies within one token of each version. */
export interface Stretch extends Change<Token> {
  start: number;
  end: number;
}

/** Cuts a line at the bounds of both versions' tokens. */
export function stretchesOf(lines: Change<SampleLine>): Stretch[] {
  const stretches: Stretch[] = [];
  let [oldIndex, newIndex] = [0, 0];
  for (;;) {
    const [before, after] = [lines.old.tokens[oldIndex], lines.new.tokens[newIndex]];
    if (!before || !after) return stretches;
    const end = Math.min(before.end, after.end);
    stretches.push({ start: Math.max(before.start, after.start), end, old: before, new: after });
    if (before.end === end) oldIndex++;
    if (after.end === end) newIndex++;
  }
}

export function linePairsOf(samples: Change<Sample>): Change<SampleLine>[] {
  return samples.new.lines.map((line, index) => ({ old: samples.old.lines[index] ?? line, new: line }));
}

/** What the editor shows of a file that no grammar gets through. */
function asPlainText({ file, bundled, language, lines }: Sample): Sample {
  const stack = stackOf([]);
  return {
    file,
    bundled,
    language,
    lines: lines.map(({ text }) => ({ text, tokens: [{ start: 0, end: text.length, stack }] })),
  };
}

async function placesOfFiles({ samples = [] }: SampleOptions): Promise<Map<string, number>> {
  const files = samples.length > 0 ? await findSampleFiles(samples) : loadBundle().unpacker.packed.samples;
  return new Map(files.map(({ file }, index) => [file, index]));
}

/** One file at a time. A file that one version skips is plain text on that side. */
export async function* samplePairs(sets: SampleSets): AsyncGenerator<Change<Sample>> {
  if (sets.old === sets.new) {
    for await (const sample of sets.new.samples()) yield { old: sample, new: sample };
    return;
  }
  const places = await placesOfFiles(sets.options);
  const placeOf = (sample?: Sample): number => (sample ? (places.get(sample.file) ?? 0) : Number.POSITIVE_INFINITY);
  const [olds, news] = [sets.old.samples()[Symbol.asyncIterator](), sets.new.samples()[Symbol.asyncIterator]()];
  const next = async (samples: AsyncIterator<Sample>): Promise<Sample | undefined> => (await samples.next()).value;
  try {
    let [before, after] = [await next(olds), await next(news)];
    for (;;) {
      const due = placeOf(before) <= placeOf(after) ? before : after;
      if (!due) return;
      const shown = (sample?: Sample): Sample => (sample?.file === due.file ? sample : asPlainText(due));
      yield { old: shown(before), new: shown(after) };
      if (before?.file === due.file) before = await next(olds);
      if (after?.file === due.file) after = await next(news);
    }
  } finally {
    await Promise.all([olds.return?.(), news.return?.()]);
  }
}
