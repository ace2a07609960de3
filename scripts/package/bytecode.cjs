// Runs the commonest commands once, and stores the bytecode of every function that they needed.
// It is plain Node, since V8 refuses bytecode that was made under other flags.
const { mkdtempSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { loadCli } = require('../../dist/launch.cjs');

const root = join(__dirname, '..', '..');
const out = mkdtempSync(join(tmpdir(), 'themewright-'));
let output = '';
const io = { stdout: { write() {} }, stderr: { write: (text) => (output += text) }, env: {} };
const palette = join(root, 'templates', 'tanager.palette.jsonc');
const theme = require.resolve('tm-themes/themes/dracula.json');

const WARM_UPS = [
  [['build', palette, '--out', out]],
  [
    ['check', palette],
    ['check', theme],
    ['coverage', theme],
    ['check', theme, '--format', 'json'],
  ],
  [['check', palette, '--output', join(out, 'report.txt')]],
];

(async () => {
  for (const commands of WARM_UPS) {
    const { run, storeBytecode } = loadCli(commands[0]);
    for (const args of commands) if ((await run(args, io)) === 2) throw new Error(`${args.join(' ')}: ${output}`);
    storeBytecode();
  }
  rmSync(out, { recursive: true });
})();
