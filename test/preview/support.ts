import { onTestFinished, vi } from 'vitest';
import { run } from '../../src/cli/program.js';

export const MARKUP = '</script></text><img src=x onerror="document.title=`run`"><!--&amp;';

export const PALETTE = {
  name: 'Dusk',
  ui: { background: '#141a22', foreground: '#d8dee9', accent: '#8eb8fe' },
  tokens: {
    comment: { foreground: '#a0a8b4', italic: true },
    keyword: { foreground: '#c8a8ff', bold: true },
    string: '#a8d89a',
    function: '#8eb8fe',
    type: { foreground: '#f0d48a', underline: true },
    parameter: '#f2b8a0',
  },
};

export const withKeyword = (keyword, palette = PALETTE) => ({ ...palette, tokens: { ...palette.tokens, keyword } });

export const dataOf = (html) => JSON.parse(/<script type="application\/json"[^>]*>(.*?)<\/script>/s.exec(html)[1]);

/** The colour that a page's data gives the first piece with this text. */
export function colorIn(data, text, theme = data.themes[0]) {
  const [, kind] = data.samples[theme.samples[0]].lines.flat().find(([each]) => each.trim() === text);
  return data.styles[theme.styles[kind]].color;
}

export const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 50 });

export const watching = (args = []) => serving(['preview', '--watch', ...args]);

/** Runs a command that serves a page, in process, until `stop` or the end of the test. */
export async function serving(argv) {
  const output = { stdout: '', stderr: '' };
  const sink = (name) => ({ write: (text) => (output[name] += text) });
  const control = new AbortController();
  const io = { stdout: sink('stdout'), stderr: sink('stderr'), env: {}, signal: control.signal };
  const exit = run(argv, io);
  const stop = () => {
    control.abort();
    return exit;
  };
  onTestFinished(stop);
  const url = await until(() => {
    const address = /https?:\S+/.exec(output.stdout);
    if (!address) throw new Error(`not serving: ${output.stderr}`);
    return address[0];
  });
  return { url, output, stop };
}
