import type { Sample, SampleFault } from '../sample.js';
import { detached, exampleAt } from '../tokenize/lines.js';
import type { OpenRegion } from '../tokenize/tokenized.js';
import { findGap } from './gaps.js';
import { findLostLines } from './lost-lines.js';

type Symptom = Pick<SampleFault, 'rule' | 'subject' | 'message' | 'fix'> & { line: number };

const RANGES_NAMED = 5;

/** From `[2, 3, 4, 8]`, counted from 0: `lines 3-5, 9`. */
function nameLines(indexes: readonly number[]): string {
  const ranges: [number, number][] = [];
  for (const index of indexes) {
    const last = ranges.at(-1);
    if (last?.[1] === index) last[1]++;
    else ranges.push([index + 1, index + 1]);
  }
  const named = ranges.slice(0, RANGES_NAMED).map(([from, to]) => (from === to ? `${from}` : `${from}-${to}`));
  return `${indexes.length === 1 ? 'line' : 'lines'} ${named.join(', ')}${ranges.length > RANGES_NAMED ? ' and more' : ''}`;
}

function unclosedRegion({ file }: Sample, { line, rule, grammar, end }: OpenRegion): Symptom {
  return {
    rule: 'grammar/unclosed-region',
    subject: `${grammar} ${rule}`,
    message: `The rule "${rule}" of ${grammar} opens a region on line ${line + 1} of ${file} that never closes, so the rest of the file is coloured as if inside it.`,
    fix:
      end === undefined
        ? 'The rule has "begin" and no "end": give it one in the grammar, or make it a "match".'
        : `If the code is valid, fix the grammar: the rule waits for ${end.length > 60 ? 'its "end"' : `"${end}"`}.`,
    line,
  };
}

function unscopedCode({ file, language }: Sample, lines: readonly number[]): Symptom {
  return {
    rule: 'grammar/unscoped-code',
    subject: language,
    message: `The grammar for ${language} gives no scope to ${nameLines(lines)} of ${file}, so no theme can colour this.`,
    fix: 'Add a rule to the grammar.',
    line: lines[0] ?? 0,
  };
}

function lostTrack({ file, language, server }: Sample, lines: readonly number[]): Symptom {
  return {
    rule: 'grammar/lost-track',
    subject: file,
    message: `The grammar for ${language} and ${server?.name} disagree throughout ${nameLines(lines)} of ${file}: the grammar has lost track, so the colours will change when the server answers.`,
    fix: 'Report the code where this starts to the authors of the grammar.',
    line: lines[0] ?? 0,
  };
}

/** The grammar faults that show in a tokenized sample. */
export function findSymptoms(sample: Sample, open: OpenRegion | undefined): SampleFault[] {
  // Everything after an unclosed region is wrong because of it, so it is not checked.
  const checked = open ? sample.lines.slice(0, open.line) : sample.lines;
  const unscoped = findGap(checked);
  const disputed = sample.server ? findLostLines(checked, sample.language) : [];
  const symptoms = [
    ...(open ? [unclosedRegion(sample, open)] : []),
    ...(unscoped.length > 0 ? [unscopedCode(sample, unscoped)] : []),
    ...(disputed.length > 0 ? [lostTrack(sample, disputed)] : []),
  ];
  return symptoms.map(({ line, ...fault }) => {
    const source = detached(sample.lines[line] ?? { text: '', tokens: [] });
    const example = exampleAt(sample, line, source, 0, source.text.length);
    const location = { file: example.file, line: example.line, column: example.column };
    return { ...fault, location, language: sample.language, example };
  });
}
