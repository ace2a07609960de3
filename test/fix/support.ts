import { readFileSync } from 'node:fs';
import { parse } from 'jsonc-parser';
import { check, fix } from '../../src/index.js';

/** A few languages keep these tests quick, and have every role that they need. */
export const SAMPLES = { languages: ['typescript', 'python'] };

export const read = (file) => readFileSync(file, 'utf8');
export const readJson = (file) => parse(read(file));
export const fixed = (targets, options) => fix([targets].flat(), { ...SAMPLES, ...options });

export async function errorsIn(targets, options) {
  const { themes } = await check([targets].flat(), { ...SAMPLES, ...options });
  return themes.flatMap(({ findings }) => findings.filter(({ severity }) => severity === 'error'));
}

export const rule = (scope, foreground) => ({ scope, settings: { foreground } });
export const DARK = { 'editor.background': '#202020', 'editor.foreground': '#e0e0e0' };
export const LIGHT = { 'editor.background': '#fafafa', 'editor.foreground': '#202020' };
