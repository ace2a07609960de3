// Runs the commonest commands once, and stores the bytecode of every function that they needed.
// It is plain Node, since V8 refuses bytecode that was made under other flags.
const { mkdtempSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { loadCli } = require('../../dist/launch.cjs');

const root = join(__dirname, '..', '..');
const out = mkdtempSync(join(tmpdir(), 'themewright-'));
const { run, storeBytecode } = loadCli();
const io = { stdout: { write() {} }, stderr: process.stderr, env: {} };
const palette = join(root, 'templates', 'tanager.palette.jsonc');
const theme = require.resolve('tm-themes/themes/dracula.json');

(async () => {
  for (const args of [
    ['build', palette, '--out', out],
    ['check', palette],
    ['check', theme],
    ['coverage', theme],
    ['check', theme, '--format', 'json'],
  ]) {
    if ((await run(args, io)) === 2) process.exitCode = 1;
  }
  storeBytecode();
  rmSync(out, { recursive: true });
})();
