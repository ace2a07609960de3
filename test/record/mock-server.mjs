// A language server that behaves, or misbehaves, as its first argument says. It leaves notes in its working folder.
import { spawn } from 'node:child_process';
import { appendFileSync, closeSync, writeFileSync } from 'node:fs';
import { createMessageConnection, ResponseError } from 'vscode-jsonrpc/node';

const [mode, ...args] = process.argv.slice(2);
if (args[0] === '--in') process.chdir(args[1]);
const legend = { tokenTypes: ['variable', 'function', 'member'], tokenModifiers: ['declaration', 'readonly'] };
const EARLY = [0, 4, 3, 0, 0];
const FINAL = [0, 4, 3, 1, 3];
const never = () => new Promise(() => {});
const note = (pid) => appendFileSync('pids', `${pid}\n`);

// It must be ended: it ignores a closed stdin and SIGTERM. The timer only tidies up after a failed test.
const stubborn = "process.on('SIGTERM', () => {}); setTimeout(() => process.exit(), 60000)";
process.on('SIGTERM', () => {});
setTimeout(() => process.exit(), 60_000);
note(process.pid);
if (args.includes('--child')) note(spawn(process.execPath, ['-e', stubborn], { stdio: 'inherit' }).pid);
if (args.includes('--daemon')) note(spawn(process.execPath, ['-e', stubborn], { stdio: 'ignore', detached: true }).pid);

function die() {
  for (let line = 1; line <= 50; line++) console.error(`log line ${line}`);
  console.error('\x1b[31mpanic:\x1b[0m out of \x07luck');
  process.exit(3);
}

if (mode === 'dies-at-once') die();
if (mode === 'banner') console.log('Usage: mock [--stdio]');
if (mode === 'bad-json') process.stdout.write('Content-Length: 5\r\n\r\n{oops');
if (mode === 'half-message') process.stdout.write('Content-Length: 500\r\n\r\n{');
if (mode === 'closes-output') closeSync(1);
if (['banner', 'bad-json', 'half-message', 'closes-output', 'silent'].includes(mode)) await never();

const connection = createMessageConnection(process.stdin, process.stdout);
const seen = { args, opened: [] };
let isReady = false;
let asked = 0;

function becomeReady(announce) {
  setTimeout(() => {
    isReady = true;
    announce();
  }, 1600);
}

connection.onRequest('initialize', (params) => {
  seen.initialize = params;
  if (mode === 'refuses') return new ResponseError(-32603, 'no compiler was found');
  const provider = { legend, full: mode !== 'range', range: mode === 'range' };
  if (mode === 'encoding') return { capabilities: { semanticTokensProvider: provider, positionEncoding: args[0] } };
  return {
    capabilities: ['no-provider', 'dynamic'].includes(mode) ? {} : { semanticTokensProvider: provider },
    serverInfo: { name: 'mock', version: 'mock version 1.2.3 (/home/someone/build)' },
  };
});

connection.onNotification('initialized', async () => {
  const progress = (value) => connection.sendNotification('$/progress', { token: 'index', value });
  const status = (params) => connection.sendNotification('experimental/serverStatus', params);
  if (mode === 'progress' || mode === 'busy') {
    await connection.sendRequest('window/workDoneProgress/create', { token: 'index' });
    progress({ kind: 'begin', title: 'Indexing' });
    if (mode === 'progress') becomeReady(() => progress({ kind: 'end' }));
  } else if (mode === 'status') {
    status({ health: 'ok', quiescent: false });
    becomeReady(() => status({ health: 'warning', quiescent: true, message: 'No project was found.' }));
  } else if (mode === 'dynamic') {
    const registration = (language, tokenTypes) => ({
      id: language,
      method: 'textDocument/semanticTokens',
      registerOptions: { documentSelector: [{ language }], legend: { ...legend, tokenTypes }, full: true },
    });
    const registrations = [registration('go', legend.tokenTypes), registration('xml', ['wrong', 'wrong'])];
    becomeReady(() => connection.sendRequest('client/registerCapability', { registrations }));
  } else if (mode === 'asks') {
    const items = [{ section: 'mock.style' }, { section: 'constructor' }];
    seen.settings = await connection.sendRequest('workspace/configuration', { items });
    seen.folders = await connection.sendRequest('workspace/workspaceFolders');
    seen.unknown = await connection.sendRequest('mock/unheardOf', {});
  }
});

connection.onNotification('textDocument/didOpen', ({ textDocument }) => seen.opened.push(textDocument));

function tokens(params) {
  seen.request = params;
  writeFileSync('seen.json', JSON.stringify(seen));
  asked++;
  if (mode === 'needs-tsserver') return connection.sendNotification('tsserver/request', [1, 'projectInfo']).then(never);
  if (mode === 'encoding') return { data: JSON.parse(args[1]) };
  if (mode === 'hangs') return never();
  if (mode === 'dies') die();
  if (mode === 'empty' || params.textDocument.uri.includes('barren')) return null;
  if (mode === 'fails') return new ResponseError(-32603, 'cannot parse');
  if (mode === 'malformed') return { data: [0, 1, 'two'] };
  if (mode === 'data') return { data: JSON.parse(args[0]) };
  if (mode === 'modified' && asked <= 3) return new ResponseError(-32801, 'content modified');
  if (mode === 'improves' && asked <= 3) return { data: asked === 1 ? [] : EARLY };
  if (mode === 'restless') return { data: asked % 2 ? EARLY : FINAL };
  return { data: ['progress', 'status'].includes(mode) && !isReady ? EARLY : FINAL };
}

connection.onRequest(`textDocument/semanticTokens/${mode === 'range' ? 'range' : 'full'}`, tokens);
connection.onRequest('shutdown', () => (mode === 'stays' ? never() : null));
connection.onNotification('exit', () => mode === 'stays' || process.exit());
connection.listen();
