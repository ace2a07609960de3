import { configSchema, paletteSchema } from '../src/palette/json-schema.js';
import { jsonText } from '../src/report/json-text.js';

/** The right content of each generated file, by its path in the repository. */
export function generatedFiles(): Map<string, string> {
  return new Map([
    ['schema/palette.schema.json', jsonText(paletteSchema())],
    ['schema/config.schema.json', jsonText(configSchema())],
  ]);
}
