import { targetOf } from '../../../core/compile/target.js';
import { formatTheme } from '../../../core/compile/theme-file.js';
import { paletteSchema } from '../../../core/palette/json-schema.js';
import { jsonText } from '../../../io/format/json-text.js';
import { ExtensionFiles, MANIFEST } from '../../../scaffold/extension-files.js';
import { DEFAULT_BUILD_FOLDER } from '../../../scaffold/project.js';
import { addWhatIsMissing } from '../../../scaffold/scaffold.js';
import type { InitOptions } from '../options.js';
import { type Proposal, SCHEMA_FILE } from '../proposal.js';
import { finishedManifest, manifestOf, themeFileOf } from './manifest.js';

/** Files by their path inside the extension, with forward slashes. */
export type Files = ReadonlyMap<string, string | Uint8Array>;

/** Every file of a new extension in `folder`: the palette, its themes and a bare manifest, scaffolded. Nothing is written. */
export async function scaffoldFiles(folder: string, proposal: Proposal, options: InitOptions): Promise<Files> {
  const [main, ...others] = proposal.themes.map(targetOf);
  if (!main) throw new RangeError('a palette has at least one theme');
  const themes = [main, ...others] as const;
  const files = new ExtensionFiles(folder, true);
  files.write(proposal.file, proposal.text);
  for (const { compiled } of themes) files.write(themeFileOf(compiled.palette), formatTheme(compiled.json));
  files.write(MANIFEST, jsonText(manifestOf(proposal)));
  files.write(SCHEMA_FILE, jsonText(paletteSchema()));
  await addWhatIsMissing({ files, themes, palettes: [proposal.file], buildFolder: DEFAULT_BUILD_FOLDER }, options);
  files.write(MANIFEST, jsonText(finishedManifest(files.manifest)));
  return files.whole;
}
