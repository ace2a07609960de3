import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { audit } from '../src/check/audit.js';
import { distance } from '../src/core/color/contrast.js';
import { DEFICIENCIES, simulate } from '../src/core/color/vision.js';
import { targetOf } from '../src/core/compile/target.js';
import { WorkbenchColors } from '../src/core/vscode/workbench/colors.js';
import { loadPalette } from '../src/io/palettes.js';

const FOLDER = fileURLToPath(new URL('../templates', import.meta.url));
const COLOR_BLIND_SAFE = join(FOLDER, 'waymark.palette.jsonc');

const THEMES = {
  'silverpoint.palette.jsonc': [
    ['Silverpoint', 'dark'],
    ['Silverpoint Light', 'light'],
  ],
  'tanager.palette.jsonc': [
    ['Tanager', 'dark'],
    ['Tanager Light', 'light'],
  ],
  'waymark.palette.jsonc': [
    ['Waymark', 'dark'],
    ['Waymark Light', 'light'],
    ['Waymark High Contrast', 'hcDark'],
    ['Waymark High Contrast Light', 'hcLight'],
  ],
};

/** Each theme's name, with those of its findings that pass `filter`. */
async function findingsOf(file, filter) {
  const { themes } = await audit([file]);
  const describeAll = (findings) => findings.filter(filter).map(({ rule, message }) => `${rule}: ${message}`);
  return themes.map(({ target, findings }) => [target.theme.name, describeAll(findings)]);
}

const noneFor = (themes) => themes.map(([name]) => [name, []]);

describe.each(readdirSync(FOLDER).filter((name) => name.endsWith('.jsonc')))('%s', (name) => {
  const file = join(FOLDER, name);

  test('has a dark main theme, and variants named after their type', () => {
    expect(loadPalette(file).themes.map((theme) => [theme.name, theme.type])).toEqual(THEMES[name]);
  });

  test('opens with one short sentence for the wizard, and names the schema', () => {
    const text = readFileSync(file, 'utf8');
    expect(text).toMatch(/^\/\/ [^.\n]{20,80}\.\r?\n/);
    expect(text).toContain('"$schema": "../schema/palette.schema.json"');
  });

  test('passes every check with no error and no warning', async () => {
    expect(await findingsOf(file, ({ severity }) => severity !== 'info')).toEqual(noneFor(THEMES[name]));
  });
});

describe('the template for colour-blind readers', () => {
  const themes = loadPalette(COLOR_BLIND_SAFE).themes.map((palette) => targetOf(palette).theme);

  test('has no colour-vision finding of any severity', async () => {
    const findings = await findingsOf(COLOR_BLIND_SAFE, ({ rule }) => rule === 'distinct/color-vision');
    expect(findings).toEqual(noneFor(THEMES['waymark.palette.jsonc']));
  });

  test.each([
    ['editorError.foreground', 'editorWarning.foreground'],
    ['editorError.foreground', 'editorInfo.foreground'],
    ['editorWarning.foreground', 'editorInfo.foreground'],
    ['editorGutter.addedBackground', 'editorGutter.deletedBackground'],
    ['editorGutter.addedBackground', 'editorGutter.modifiedBackground'],
    ['testing.iconPassed', 'testing.iconFailed'],
    ['terminal.ansiGreen', 'terminal.ansiRed'],
    ['terminal.ansiBrightGreen', 'terminal.ansiBrightRed'],
  ])('keeps %s apart from %s for every reader', (first, second) => {
    for (const theme of themes) {
      const colors = new WorkbenchColors(theme);
      for (const deficiency of DEFICIENCIES) {
        const apart = distance(simulate(colors.get(first), deficiency), simulate(colors.get(second), deficiency));
        expect(apart, `${theme.name} under ${deficiency}`).toBeGreaterThanOrEqual(0.05);
      }
    }
  });
});
