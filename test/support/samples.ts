import { scopesOf } from '../../src/core/vscode/textmate/scope-stack.js';

export async function collect(set) {
  const samples = [];
  for await (const sample of set.samples()) samples.push(sample);
  return samples;
}

/** The token under the first character of the first `text` in the sample. */
export function tokenOf(sample, text) {
  const line = sample.lines.find((candidate) => candidate.text.includes(text));
  const token = line.tokens.find(({ end }) => end > line.text.indexOf(text));
  return { ...token, text: line.text.slice(token.start, token.end), scopes: scopesOf(token.stack) };
}

/** A corpus as plain data, so that two can be compared without walking the tree of all stacks. */
export function flatten({ tallies, languages, faults }) {
  const plainToken = ({ start, end, stack, semantic }) => `${start} ${end} ${stack.id} ${semantic?.key}`;
  const plainExample = ({ source, ...rest }) => ({ ...rest, text: source.text, tokens: source.tokens.map(plainToken) });
  return {
    languages,
    tallies: tallies.map((tally) => ({ ...tally, stack: tally.stack.id, example: plainExample(tally.example) })),
    faults: faults.map((fault) => ({ ...fault, example: fault.example && plainExample(fault.example) })),
  };
}
