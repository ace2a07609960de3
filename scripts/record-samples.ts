/**
 * Updates the bundled samples' recordings from real servers: `npm run update:recordings [-- LANGUAGE...]`.
 * C and C++ need clangd. Rust needs rust-analyzer and the standard library's source. On Debian:
 * `apt-get install clangd-19 g++ rust-web-analyzer rust-web-src`. Java needs Java 21 or later, in `JAVA_HOME` or on
 * `PATH`. The servers for Python, Java and Svelte are installed from npm into a temporary folder. Go, Lua and Dart need
 * their tools on `PATH`: `micromamba create -p DIR -c conda-forge go-nocgo gopls lua-language-server dart-sdk`.
 */
import { copyFileSync, existsSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import spawn from 'cross-spawn';
import { type RecordOptions, record } from '../src/commands/record/record.js';
import { InputError } from '../src/core/input/problem.js';
import { packagePath } from '../src/io/package-root.js';
import { recordingPath } from '../src/samples/recordings/recording.js';

/** Prepares a folder that holds only the sample, and says how to start the server on it. */
type SetUp = (folder: string, file: string) => RecordOptions;

function firstThatRuns(programs: readonly string[], suggestion: string, probe = '--version'): string {
  const program = programs.find((each) => spawn.sync(each, [probe]).status === 0);
  if (!program) throw new InputError({ message: `found none of ${programs.join(', ')}. ${suggestion}` });
  return program;
}

/** Returns the folder's `node_modules`. */
function install(folder: string, ...packages: string[]): string {
  const options = ['--prefix', folder, '--no-save', '--ignore-scripts', '--loglevel=error'];
  if (spawn.sync('npm', ['install', ...options, ...packages], { stdio: 'inherit' }).status !== 0) {
    throw new InputError({ message: `npm could not install ${packages.join(', ')}.` });
  }
  return join(folder, 'node_modules');
}

const typescript: SetUp = (folder) => {
  // What VS Code assumes for a file that belongs to no project.
  const compilerOptions = {
    target: 'ESNext',
    module: 'ESNext',
    moduleResolution: 'Bundler',
    jsx: 'react-jsx',
    strict: true,
    allowJs: true,
    noEmit: true,
    types: [],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  return {
    server: [packagePath('node_modules', '.bin', 'typescript-language-server'), '--stdio'],
    initializationOptions: { disableAutomaticTypingAcquisition: true },
  };
};

const python: SetUp = (folder) => {
  const modules = install(folder, 'basedpyright');
  writeFileSync(join(folder, 'pyrightconfig.json'), JSON.stringify({ pythonVersion: '3.13' }));
  return { server: [join(modules, '.bin', 'basedpyright-langserver'), '--stdio'] };
};

const svelte: SetUp = (folder) => {
  const modules = install(folder, 'svelte-language-server', 'svelte', 'typescript@5');
  // The component that the sample imports.
  writeFileSync(join(folder, 'Progress.svelte'), '<script lang="ts">let { value, label } = $props();</script>');
  return { server: [join(modules, '.bin', 'svelteserver'), '--stdio'] };
};

const java: SetUp = (folder) => {
  const program = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'java') : 'java';
  const version = /\d+/.exec(String(spawn.sync(program, ['--version']).stdout))?.[0];
  if (!(Number(version) >= 21)) {
    throw new InputError({ message: 'Eclipse JDT LS needs Java 21 or later. Install one, and set JAVA_HOME to it.' });
  }
  const settings = `@vscjava/java-ls-config-${process.platform}`;
  const modules = install(folder, '@vscjava/java-language-server', settings);
  const find = (parent: string, prefix: string): string =>
    join(parent, readdirSync(parent).find((name) => name.startsWith(prefix)) ?? prefix);
  // The package's own launcher holds requests back until a Maven or Gradle project has loaded.
  const server = [
    program,
    '-Declipse.application=org.eclipse.jdt.ls.core.id1',
    '-Declipse.product=org.eclipse.jdt.ls.core.product',
    '-jar',
    find(join(modules, '@vscjava', 'java-language-server', 'server', 'plugins'), 'org.eclipse.equinox.launcher_'),
    '-configuration',
    find(join(modules, settings), 'config_'),
    '-data',
    join(modules, 'workspace'),
  ];
  // Without these importers, the server does not look for build tools on the network.
  const importers = { gradle: { enabled: false }, maven: { enabled: false } };
  return { server, initializationOptions: { settings: { java: { import: importers } } } };
};

const rust: SetUp = (folder, file) => {
  const ofRustc = String(spawn.sync('rustc', ['--print', 'sysroot']).stdout ?? '').trim();
  const library = (sysroot: string): string => join(sysroot, 'lib', 'rustlib', 'src', 'rust', 'library');
  const sysroot = ['/usr', ofRustc].find((each) => existsSync(library(each)));
  const suggestion =
    'Install rust-web-analyzer and rust-web-src, or run `rustup component add rust-analyzer rust-src`.';
  if (!sysroot) throw new InputError({ message: `the source of Rust's standard library is missing. ${suggestion}` });
  const crates = [{ root_module: file, edition: '2021', deps: [] }];
  const source = realpathSync(library(sysroot));
  // Listing the standard library here avoids running cargo, which would download that library's own dependencies.
  const standard = ['core', 'alloc', 'std'].map((name, at, names) => ({
    display_name: name,
    root_module: join(source, name, 'src', 'lib.rs'),
    edition: '2024',
    deps: names.slice(0, at).map((dependency, crate) => ({ crate, name: dependency })),
  }));
  const project = { sysroot, sysroot_src: source, sysroot_project: { crates: standard }, crates };
  writeFileSync(join(folder, 'rust-project.json'), JSON.stringify(project));
  return {
    server: [firstThatRuns([join(sysroot, 'bin', 'rust-analyzer'), 'rust-analyzer'], suggestion)],
    initializationOptions: { checkOnSave: false, cachePriming: { enable: false } },
  };
};

const clangd =
  (standard: string): SetUp =>
  (folder) => {
    writeFileSync(join(folder, 'compile_flags.txt'), `-std=${standard}\n`);
    return { server: [firstThatRuns(['clangd-19', 'clangd'], 'Install clangd-19.')] };
  };

const go: SetUp = (folder) => {
  firstThatRuns(['go'], 'Install Go, in which gopls finds the standard library.', 'version');
  writeFileSync(join(folder, 'go.mod'), 'module probe\n\ngo 1.22\n');
  // gopls sends no tokens until it is asked to.
  return {
    server: [firstThatRuns(['gopls'], 'Install gopls.', 'version')],
    initializationOptions: { semanticTokens: true },
  };
};

const lua: SetUp = (folder) => {
  writeFileSync(join(folder, '.luarc.json'), JSON.stringify({ 'runtime.version': 'Lua 5.4' }));
  const program = firstThatRuns(['lua-language-server'], 'Install lua-language-server.');
  // By default it writes its log and the standard library's definitions where it is installed.
  const [log, definitions] = ['log', 'meta'].map((name) => join(folder, '.server', name));
  return { server: [program, `--logpath=${log}`, `--metapath=${definitions}`] };
};

const dart: SetUp = (folder) => {
  const program = firstThatRuns(['dart'], 'Install the Dart SDK.');
  const probe = join(folder, '.sdk.dart');
  writeFileSync(probe, "import 'dart:io';\nvoid main() => print(Platform.resolvedExecutable);\n");
  const versionFile = join(dirname(String(spawn.sync(program, [probe]).stdout).trim()), '..', 'version');
  // conda-forge's package lacks this file, and the server does not start without it.
  if (!existsSync(versionFile)) {
    throw new InputError({ message: `${versionFile} is missing. Write the number from \`dart --version\` into it.` });
  }
  return { server: [program, '--suppress-analytics', 'language-server', `--cache=${join(folder, '.server')}`] };
};

const SERVERS: ReadonlyMap<string, SetUp> = new Map([
  ['typescript', typescript],
  ['typescriptreact', typescript],
  ['javascript', typescript],
  ['python', python],
  ['svelte', svelte],
  ['java', java],
  ['rust', rust],
  ['c', clangd('c17')],
  ['cpp', clangd('c++20')],
  ['go', go],
  ['lua', lua],
  ['dart', dart],
]);

async function renew(language: string, name: string, setUp: SetUp): Promise<void> {
  const sample = packagePath('samples', language, name);
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'themewright-')));
  const copy = join(folder, name);
  try {
    copyFileSync(sample, copy);
    const results = await record([copy], { ...setUp(folder, copy), language, root: folder, timeout: 300 });
    for (const { recording, tokens, server, warnings } of results) {
      copyFileSync(recording, recordingPath(sample));
      console.log(`${language}/${name}: ${tokens} tokens from ${server.name} ${server.version}`);
      for (const warning of warnings) console.warn(`  ${warning}`);
    }
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

for (const language of process.argv.length > 2 ? process.argv.slice(2) : SERVERS.keys()) {
  try {
    const setUp = SERVERS.get(language);
    if (!setUp)
      throw new InputError({ message: `no server is set up. Choose from ${[...SERVERS.keys()].join(', ')}.` });
    const names = readdirSync(packagePath('samples', language)).filter((name) => !name.endsWith(recordingPath('')));
    for (const name of names) await renew(language, name, setUp);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(`${language}: ${error.message}`);
    process.exitCode = 1;
  }
}
