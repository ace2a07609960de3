import type { ScopeStack } from '../../core/vscode/textmate/scope-stack.js';
import type { SemanticToken } from '../../core/vscode/theme.js';
import type { Corpus, Example, Sample, SampleLine } from '../sample.js';
import type { PackedCorpus, PackedSample } from './packed.js';

/** Numbers things from 0, in the order that they are first seen. */
class Numbering<T> extends Map<T, number> {
  of(item: T): number {
    if (!this.has(item)) this.set(item, this.size);
    return this.get(item) ?? 0;
  }
}

interface SampleBeingPacked extends Omit<PackedSample, 'texts' | 'tokens'> {
  index: number;
  /** By line number, in the order of `texts`. */
  lines: Map<number, { index: number; source: SampleLine }>;
}

class Packer {
  readonly stacks = new Numbering<ScopeStack>();
  readonly semantics = new Numbering<SemanticToken>();
  readonly samples = new Map<string, SampleBeingPacked>();

  stack(stack: ScopeStack): number {
    const known = this.stacks.get(stack);
    if (known !== undefined) return known;
    if (stack.parent) this.stack(stack.parent);
    return this.stacks.of(stack);
  }

  semantic(token: SemanticToken | undefined): number {
    return token ? this.semantics.of(token) + 1 : 0;
  }

  sample({ file, bundled, language }: Pick<Sample, 'file' | 'bundled' | 'language'>): SampleBeingPacked {
    const index = this.samples.size;
    const packing = this.samples.get(file) ?? { file, bundled, language, index, lines: new Map(), tallies: [] };
    this.samples.set(file, packing);
    return packing;
  }

  line({ lines }: SampleBeingPacked, line: number, source: SampleLine): number {
    const entry = lines.get(line) ?? { index: lines.size, source };
    lines.set(line, entry);
    return entry.index;
  }

  example(example: Example): number[] {
    const { line, column, length, source } = example;
    return [this.line(this.sample(example), line, source), line, column, length];
  }

  finish({ index: _, lines, ...sample }: SampleBeingPacked): PackedSample {
    const sources = Array.from(lines.values(), ({ source }) => source);
    const words: number[] = [];
    for (const { tokens } of sources) {
      words.push(tokens.length);
      for (const { end, stack, semantic } of tokens) words.push(end, this.stack(stack), this.semantic(semantic));
    }
    return { ...sample, texts: sources.map(({ text }) => text), tokens: JSON.stringify(words) };
  }
}

/** Packs a corpus with its example lines, and with all the lines of the samples in `whole`. */
export function pack({ tallies, languages, faults }: Corpus, whole: readonly Sample[] = []): PackedCorpus {
  const packer = new Packer();
  for (const sample of whole) {
    const packing = Object.assign(packer.sample(sample), { server: sample.server });
    for (const [index, line] of sample.lines.entries()) packer.line(packing, index + 1, line);
  }
  for (const { stack, semantic, server, tokens, rests, characters, example } of tallies) {
    const packing = Object.assign(packer.sample(example), { server });
    packing.tallies.push(
      packer.stack(stack),
      packer.semantic(semantic),
      tokens,
      characters,
      ...packer.example(example),
      rests,
    );
  }
  const packedFaults = faults.map(({ example, ...fault }) => ({
    ...fault,
    example: example && [packer.sample(example).index, ...packer.example(example)],
  }));
  const samples = Array.from(packer.samples.values(), (packing) => packer.finish(packing));
  const scopes = new Numbering<string>();
  const stacks = [...packer.stacks.keys()].flatMap(({ parent, scope }) => [
    parent ? packer.stack(parent) + 1 : 0,
    scopes.of(scope),
  ]);
  const semantics: PackedCorpus['semantics'] = [...packer.semantics.keys()].map((t) => [t.type, ...t.modifiers]);
  return { format: 2, scopes: [...scopes.keys()], stacks, semantics, samples, languages, faults: packedFaults };
}

/** JSON in pure ASCII, which decodes and parses faster. */
export function asciiJson(value: unknown): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/[\x80-\uffff]/g, escaped);
}
