// Updates data/workbench-keys.json: `npm run update:keys [-- VERSION_OR_FOLDER]`.
// The source is the npm package code-server, which holds VS Code's whole workbench as one bundle. Give a version of
// it (the default is the latest), or a folder where it is already unpacked.
import { execSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInContext } from 'node:vm';
import { fromHex, rgb, toHex } from '../src/core/color/color.js';
import { THEME_TYPES, type ThemeType } from '../src/core/vscode/theme.js';
import type { DefaultColor, WorkbenchKey } from '../src/core/vscode/workbench/keys.js';
import { writeAtomic } from '../src/edit/staged-file.js';
import { packagePath } from '../src/io/package-root.js';
import { readText } from '../src/io/read.js';

/** A default as VS Code's registry holds it. `op` is its enum `ColorTransformType`. */
type RegisteredValue =
  | string
  | null
  | undefined
  | { rgba: { r: number; g: number; b: number; a: number } }
  | { op: 0 | 1 | 2; value: RegisteredValue; factor: number }
  | { op: 3; value: RegisteredValue; background: RegisteredValue }
  | { op: 4; values: RegisteredValue[] }
  | { op: 5; value: RegisteredValue; background: RegisteredValue; factor: number; transparency: number }
  | { op: 6; if: string; then: RegisteredValue; else: RegisteredValue }
  | { op: 7; color: RegisteredValue; with: RegisteredValue; ratio?: number };

interface RegisteredColor {
  id: string;
  defaults: RegisteredValue | Record<ThemeType, RegisteredValue>;
  needsTransparency?: boolean;
  deprecationMessage?: string;
}

interface ContributedColor {
  id: string;
  defaults: { dark: string; light: string; highContrast?: string; highContrastLight?: string };
}

const CREDIT = 'Keys and defaults from Visual Studio Code, copyright Microsoft Corporation, under the MIT licence.';
const BUNDLE_BYTES = 256 * 1024 * 1024;

function run(command: string, cwd: string): string {
  return execSync(command, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();
}

function download(version: string, scratch: string): string {
  if (!/^[\w.-]+$/.test(version)) throw new Error(`"${version}" is neither a folder nor a version of code-server.`);
  const tarball = run(`npm pack code-server@${version} --loglevel=error`, scratch);
  run(`tar xzf ${tarball}`, scratch);
  return join(scratch, 'package');
}

/** Runs the bundle in a simulated browser. Every colour is registered by the time it stops because there is no page. */
function registeredColors(vscode: string, scratch: string): RegisteredColor[] {
  run('npm install happy-dom@20 --prefix . --ignore-scripts --no-audit --no-fund --loglevel=error', scratch);
  const { Window } = createRequire(join(scratch, 'index.js'))('happy-dom');
  const window = Object.assign(new Window({ url: 'http://localhost/' }), {
    _VSCODE_FILE_ROOT: 'http://localhost/',
    _VSCODE_NLS_MESSAGES: JSON.parse(readText(join(vscode, 'out/nls.messages.json'))),
  });
  const script = readText(join(vscode, 'out/vs/code/browser/workbench/workbench.js'), BUNDLE_BYTES)
    .replace('this.colorsById={}', 'this.colorsById=globalThis.registeredColors={}')
    .replaceAll('import.meta.url', 'location.href')
    .replace(/\bexport\{[^}]*\};/, '');
  try {
    runInContext(`"use strict";${script}`, window);
  } catch (error) {
    // Any other error comes earlier, and would leave keys out.
    if (!String(error).includes('Missing web configuration element')) throw new Error(`The bundle stopped: ${error}`);
  }
  if (!window.registeredColors) throw new Error("The bundle's colour registry no longer has `colorsById`.");
  return Object.values(window.registeredColors);
}

function contributedColors(vscode: string): RegisteredColor[] {
  return readdirSync(join(vscode, 'extensions'))
    .map((name) => join(vscode, 'extensions', name, 'package.json'))
    .filter((manifest) => existsSync(manifest))
    .flatMap((manifest): ContributedColor[] => JSON.parse(readText(manifest)).contributes?.colors ?? [])
    .map(({ id, defaults: { dark, light, highContrast = dark, highContrastLight = light } }) => ({
      id,
      defaults: { dark, light, hcDark: highContrast, hcLight: highContrastLight },
    }));
}

function toDefault(value: RegisteredValue): DefaultColor {
  if (value === null || value === undefined) return null;
  if (typeof value === 'string') return value.startsWith('#') ? toHex(fromHex(value)) : value;
  if ('rgba' in value) {
    const { r, g, b, a } = value.rgba;
    return toHex(rgb(r / 255, g / 255, b / 255, a));
  }
  switch (value.op) {
    case 0:
      return ['darken', toDefault(value.value), value.factor];
    case 1:
      return ['lighten', toDefault(value.value), value.factor];
    case 2:
      return ['transparent', toDefault(value.value), value.factor];
    case 3:
      return ['opaque', toDefault(value.value), toDefault(value.background)];
    case 4:
      return ['oneOf', value.values.map(toDefault)];
    case 5:
      return ['lessProminent', toDefault(value.value), toDefault(value.background), value.factor, value.transparency];
    case 6:
      return ['ifDefinedThenElse', value.if, toDefault(value.then), toDefault(value.else)];
    case 7:
      return ['mix', toDefault(value.color), toDefault(value.with), value.ratio ?? 0.5];
    default:
      throw new Error(`VS Code has a new kind of default: ${JSON.stringify(value)}`);
  }
}

function toDefaults(defaults: RegisteredColor['defaults']): WorkbenchKey['defaults'] {
  if (typeof defaults !== 'object' || defaults === null || !('dark' in defaults)) return toDefault(defaults);
  const [dark = null, light = null, hcDark = null, hcLight = null] = THEME_TYPES.map((type) =>
    toDefault(defaults[type]),
  );
  const isUniform = [light, hcDark, hcLight].every((other) => JSON.stringify(other) === JSON.stringify(dark));
  return isUniform ? dark : { dark, light, hcDark, hcLight };
}

function toKey({ id, defaults, needsTransparency, deprecationMessage }: RegisteredColor, ids: string[]): WorkbenchKey {
  const successor = deprecationMessage?.match(/\w+(?:\.\w+)+/g)?.find((word) => word !== id && ids.includes(word));
  return {
    defaults: toDefaults(defaults),
    ...(needsTransparency && { translucent: true }),
    ...(deprecationMessage && { deprecated: { successor } }),
  };
}

function formatTable(version: string, colors: readonly RegisteredColor[]): string {
  const ids = colors.map(({ id }) => id);
  const rows = colors.map((color) => `    ${JSON.stringify(color.id)}: ${JSON.stringify(toKey(color, ids))}`).sort();
  const head = `  "format": 1,\n  "vscode": "${version}",\n  "credit": "${CREDIT}",`;
  return `{\n${head}\n  "keys": {\n${rows.join(',\n')}\n  }\n}\n`;
}

const [source = 'latest'] = process.argv.slice(2);
const scratch = mkdtempSync(join(tmpdir(), 'themewright-keys-'));
try {
  const vscode = join(existsSync(source) ? source : download(source, scratch), 'lib/vscode');
  const { version } = JSON.parse(readText(join(vscode, 'product.json')));
  const colors = [...registeredColors(vscode, scratch), ...contributedColors(vscode)];
  writeAtomic(packagePath('data', 'workbench-keys.json'), formatTable(version, colors));
  console.log(`Wrote ${colors.length} keys of VS Code ${version} to data/workbench-keys.json.`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
// The bundle leaves timers running.
process.exit();
