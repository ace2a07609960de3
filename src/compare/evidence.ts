import { CorpusBuilder } from '../samples/corpus.js';
import type { Corpus, Example, Sample, Token, TokenKind } from '../samples/sample.js';
import { detached, exampleAt } from '../samples/tokenize/lines.js';
import { type OldAndNew, onBothSides, SIDES } from './changes.js';
import { linePairsOf, type SampleSets, samplePairs, segmentsOf } from './sample-pairs.js';

/** All the tokens that share one kind in the old version, and also share one kind in the new version. */
export interface PairTally extends OldAndNew<TokenKind> {
  tokens: number;
  characters: number;
  example: OldAndNew<Example>;
}

/** A summary of the samples, for any pair of themes. It grows with the variety of the code, not its length. */
export interface Evidence {
  tallies: readonly PairTally[];
  corpus: OldAndNew<Corpus>;
}

const keyOf = ({ stack, semantic }: Token): string => `${stack.id} ${semantic?.key}`;

function addSample(tallies: Map<string, PairTally>, samples: OldAndNew<Sample>): void {
  const languages = `${samples.old.language} ${samples.new.language}`;
  linePairsOf(samples).forEach((lines, index) => {
    for (const segment of segmentsOf(lines)) {
      const { start, end } = segment;
      const characters = lines.new.text.slice(start, end).replace(/\s/g, '').length;
      if (characters === 0) continue;
      const key = `${languages} ${keyOf(segment.old)} ${keyOf(segment.new)}`;
      let tally = tallies.get(key);
      if (!tally) {
        const kinds = onBothSides((side) => ({ ...segment[side], language: samples[side].language }));
        const example = onBothSides((side) => exampleAt(samples[side], index, detached(lines[side]), start, end));
        tally = { ...kinds, tokens: 0, characters: 0, example };
        tallies.set(key, tally);
      }
      tally.tokens++;
      tally.characters += characters;
    }
  });
}

async function compareGrammars(sets: SampleSets): Promise<Evidence> {
  const tallies = new Map<string, PairTally>();
  const builders = onBothSides(() => new CorpusBuilder());
  for await (const samples of samplePairs(sets)) {
    for (const side of SIDES) builders[side].add(samples[side]);
    addSample(tallies, samples);
  }
  return {
    tallies: [...tallies.values()],
    corpus: onBothSides((side) => ({ ...builders[side].finish(), faults: sets[side].faults })),
  };
}

export async function gatherEvidence(sets: SampleSets): Promise<Evidence> {
  if (sets.old !== sets.new) return compareGrammars(sets);
  const corpus = await sets.new.corpus();
  const tallies = corpus.tallies.map((tally) => ({
    old: tally,
    new: tally,
    tokens: tally.tokens,
    characters: tally.characters,
    example: { old: tally.example, new: tally.example },
  }));
  return { tallies, corpus: { old: corpus, new: corpus } };
}
