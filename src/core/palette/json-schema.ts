import type { JsonSchema } from '../input/shape.js';
import { DETAILS } from '../roles/details.js';
import { MODIFIERS, ROLE_NAMES, ROLES } from '../roles/roles.js';
import { workbenchKeys } from '../vscode/workbench/keys.js';
import { COLOR_SCHEMA } from './color-shape.js';
import { configFile, paletteFile } from './palette-shape.js';
import { STYLE_SCHEMA } from './style-shape.js';

const HEADER = { $schema: 'http://json-schema.org/draft-07/schema#', allowComments: true, allowTrailingCommas: true };

const COMMON_SELECTORS = [
  'comment.documentation',
  'keyword.controlFlow',
  'keyword.documentation',
  'tag.documentation',
  'variable.readonly',
  ...Object.keys(MODIFIERS).map((modifier) => `*.${modifier}`),
];

/** The selectors that the editor offers. Any other selector is valid too. */
function selectorCompletions(entry: JsonSchema): Record<string, JsonSchema> {
  const roles = ROLE_NAMES.map((role) => {
    const { about, parent } = ROLES[role];
    return [role, `${about}.${parent ? ` Without a colour, it inherits from \`${parent}\`.` : ''}`];
  });
  const modified = COMMON_SELECTORS.map((selector) => [selector, `${MODIFIERS[selector.split('.')[1] ?? '']}.`]);
  const details = [...DETAILS].map(([selector, about]) => [selector, `${about}.`]);
  return Object.fromEntries(
    [...roles, ...modified, ...details].map(([selector, markdownDescription]) => [
      selector,
      { markdownDescription, ...entry },
    ]),
  );
}

/** The palette's JSON Schema: the shapes that validate it, with roles and workbench keys added for completion. */
export function paletteSchema(): JsonSchema {
  const { properties } = paletteFile.schema as { properties: Record<string, JsonSchema> };
  const { $schema, format, name, extends: base, axes, variants, ...tier } = properties;
  const keys = [...workbenchKeys()].filter(([, key]) => !key.deprecated).map(([key]) => [key, true]);
  const shared: Record<string, JsonSchema> = {
    ...tier,
    tokens: { ...tier.tokens, properties: selectorCompletions(tier.tokens?.additionalProperties as JsonSchema) },
    // `properties` only gives completion; `additionalProperties` still validates every value.
    workbench: { ...tier.workbench, properties: Object.fromEntries(keys) },
  };
  const references = Object.fromEntries(Object.keys(shared).map((key) => [key, { $ref: `#/definitions/${key}` }]));
  const variant = { type: 'object', properties: references, additionalProperties: false };
  return {
    ...HEADER,
    title: 'Themewright palette',
    ...paletteFile.schema,
    properties: {
      $schema,
      format,
      name,
      extends: base,
      ...references,
      axes: { ...axes, additionalProperties: { type: 'object', minProperties: 1, additionalProperties: variant } },
      variants: { ...variants, additionalProperties: variant },
    },
    definitions: { color: COLOR_SCHEMA, style: STYLE_SCHEMA, ...shared },
  };
}

export function configSchema(): JsonSchema {
  return { ...HEADER, title: 'Themewright settings', ...configFile.schema };
}
