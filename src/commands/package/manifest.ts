import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Document, JsonPath } from '../../core/input/document.js';
import { type Fields, fieldsOf, textOf } from '../../core/input/fields.js';
import { parseJsonc } from '../../core/input/jsonc.js';
import { InputError, type Problem } from '../../core/input/problem.js';
import { positionFinder } from '../../core/text/lines.js';
import { displayPath } from '../../io/paths.js';
import { readJsonc, readText } from '../../io/read.js';
import { IDENTIFIER } from '../../io/themes/manifest.js';

/** An extension's package.json, with the four fields that VS Code needs to install it. */
export interface PackageManifest {
  name: string;
  publisher: string;
  version: string;
  engine: string;
  /** Every field, unchecked. */
  fields: Fields;
  document: Document;
}

const VERSION = /^(0|[1-9]\d*)(\.(0|[1-9]\d*)){2}(-[a-z\d-]+(\.[a-z\d-]+)*)?(\+[a-z\d-]+(\.[a-z\d-]+)*)?$/i;
const ENGINE = /^(\*|(\^|>=)?(\d+|x)(\.(\d+|x)){2}(-\S+)?)$/;

/** VS Code runs an extension from a folder whose manifest has comments, but will not install it. */
function strictJsonProblems(text: string, file: string): Problem[] {
  try {
    JSON.parse(text);
    return [];
  } catch (error) {
    const offset = /position (\d+)/.exec(String(error))?.[1];
    const location = { file, ...(offset && positionFinder(text)(Number(offset))) };
    return [{ location, message: 'VS Code installs only plain JSON. Remove the comments and trailing commas.' }];
  }
}

/** Replaces placeholders such as `"%displayName%"` with their texts from package.nls.json. */
function translated(fields: Fields, folder: string): Fields {
  const file = displayPath(join(folder, 'package.nls.json'));
  if (!existsSync(file)) return fields;
  const texts = new Map(Object.entries(fieldsOf(readJsonc(file).value)).map(([key, text]) => [`%${key}%`, text]));
  const translate = (value: unknown): unknown => {
    const found = texts.get(String(value));
    return textOf(found) ?? textOf(fieldsOf(found).message) ?? value;
  };
  return { ...fields, displayName: translate(fields.displayName), description: translate(fields.description) };
}

export function readPackageManifest(folder: string): PackageManifest {
  const file = displayPath(join(folder, 'package.json'));
  if (!existsSync(file)) {
    const message = "there is no package.json here. Name an extension's folder, or make one with `themewright init`.";
    throw new InputError({ location: { file: folder }, message });
  }
  const text = readText(file);
  const document = parseJsonc(text, file);
  const fields = fieldsOf(document.value);
  const problems = strictJsonProblems(text, file);

  const required = (path: JsonPath, form: RegExp, suggestion: string): string => {
    const value = path.reduce<unknown>((parent, key) => fieldsOf(parent)[key], fields);
    if (typeof value === 'string' && form.test(value)) return value;
    const fault = value === undefined ? 'is missing' : `cannot be ${JSON.stringify(value)}`;
    problems.push({ location: document.locate(path), message: `"${path.join('.')}" ${fault}. ${suggestion}.` });
    return '';
  };
  const identity = {
    name: required(['name'], IDENTIFIER, 'Use letters, digits and hyphens, as in "my-theme"'),
    publisher: required(
      ['publisher'],
      IDENTIFIER,
      'Give your Marketplace id, or any word of letters, digits and hyphens',
    ),
    version: required(['version'], VERSION, 'Write three numbers, as in "1.0.0"'),
    engine: required(['engines', 'vscode'], ENGINE, 'Name the oldest VS Code to support, as in "^1.80.0"'),
  };
  if (problems.length > 0) throw new InputError(problems);
  return { ...identity, fields: translated(fields, folder), document };
}
