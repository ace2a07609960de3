import type { ScopeStack } from '../core/vscode/textmate/scope-stack.js';
import type { SemanticToken } from '../core/vscode/theme.js';
import { FaultLog } from './faults/fault-log.js';
import type { Corpus, Sample, SampleLine, Tally, Token, TokenSource } from './sample.js';
import { detached, exampleAt } from './tokenize/lines.js';

type LanguageSummary = Corpus['languages'][number];
type TallyTable = Map<SemanticToken | undefined, Map<ScopeStack, Tally>>;

function visibleCharacters(text: string, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code > 32 && (code < 160 || !/\s/.test(text.charAt(at)))) count++;
  }
  return count;
}

/** The empty line after a final line break is not counted. */
function lineCount({ lines }: Sample): number {
  return lines.at(-1)?.text === '' ? lines.length - 1 : lines.length;
}

/** A recording from a real server is preferred to model-labelled tokens. */
function preferred(known: TokenSource | undefined, other: TokenSource | undefined): TokenSource | undefined {
  return !known || (known.modelLabelled && other && !other.modelLabelled) ? other : known;
}

/** Counts the tokens of one sample at a time, and keeps only its example lines. */
export class CorpusBuilder {
  private readonly tallies: Tally[] = [];
  private readonly tables = new Map<string, TallyTable>();
  private readonly languages = new Map<string, LanguageSummary>();

  add(sample: Sample): void {
    const { language: id, server } = sample;
    const known = this.languages.get(id);
    const source = preferred(known?.server, server);
    const [files, lines] = [(known?.files ?? 0) + 1, (known?.lines ?? 0) + lineCount(sample)];
    this.languages.set(id, { id, files, lines, ...(source && { server: source }) });

    const key = JSON.stringify([id, server?.name, server?.version, server?.modelLabelled]);
    const table: TallyTable = this.tables.get(key) ?? new Map();
    this.tables.set(key, table);
    sample.lines.forEach((line, index) => {
      this.addLine(sample, index, line, table);
    });
  }

  finish(): Omit<Corpus, 'faults'> {
    return { tallies: this.tallies, languages: [...this.languages.values()] };
  }

  private addLine(sample: Sample, index: number, line: SampleLine, table: TallyTable): void {
    let source: SampleLine | undefined;
    let previous: Token | undefined;
    for (const token of line.tokens) {
      const { start, end, stack, semantic } = token;
      const characters = visibleCharacters(line.text, start, end);
      const rests = Number(previous?.stack === stack && previous.semantic !== semantic);
      previous = characters > 0 ? token : undefined;
      if (characters === 0) continue;
      let byStack = table.get(semantic);
      if (!byStack) {
        byStack = new Map();
        table.set(semantic, byStack);
      }
      const known = byStack.get(stack);
      if (known) {
        known.tokens++;
        known.rests += rests;
        known.characters += characters;
        continue;
      }
      source ??= detached(line);
      const { language, server } = sample;
      const example = exampleAt(sample, index, source, start, end);
      const tally: Tally = { language, stack, semantic, server, tokens: 1, rests, characters, example };
      byStack.set(stack, tally);
      this.tallies.push(tally);
    }
  }
}

export function corpusOf(samples: Iterable<Sample>): Corpus {
  const builder = new CorpusBuilder();
  const faults = new FaultLog();
  for (const sample of samples) {
    builder.add(sample);
    faults.add(sample.faults);
  }
  return { ...builder.finish(), faults: faults.list() };
}
