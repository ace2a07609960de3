import { compile } from '../../../core/compile/compile.js';
import { formatTheme } from '../../../core/compile/theme-file.js';
import { paletteSchema } from '../../../core/palette/json-schema.js';
import { DEFAULT_PUBLISHER, readPublisher } from '../answers.js';
import type { InitOptions } from '../options.js';
import { type Proposal, SCHEMA_FILE } from '../proposal.js';
import { dependencyOn } from './dependency.js';
import { fixedFiles, formatJson } from './fixed-files.js';
import { manifestOf, PICTURE_FILE, themeFileOf } from './manifest.js';
import { drawPicture } from './picture.js';
import { readmeOf } from './readme.js';

/** Files by their path inside the extension, with forward slashes. */
export type Files = ReadonlyMap<string, string | Uint8Array>;

/** Every file of a new extension in `folder`. Nothing is written. */
export async function scaffoldFiles(folder: string, proposal: Proposal, options: InitOptions): Promise<Files> {
  const { spec, copy } = dependencyOn(options.dependency, folder);
  const { repository } = options;
  const publisher = readPublisher(options.publisher ?? DEFAULT_PUBLISHER);
  const [main] = proposal.themes;
  const picture = main && options.picture !== false ? await drawPicture(main) : undefined;
  const readme = readmeOf(proposal, {
    hasPicture: Boolean(picture),
    hasRepository: Boolean(repository),
    copy: copy?.path,
  });

  const files = new Map<string, string | Uint8Array>([
    [proposal.file, proposal.text],
    ...proposal.themes.map((theme) => [themeFileOf(theme), formatTheme(compile(theme).json)] as const),
    ['package.json', formatJson(manifestOf(proposal, { publisher, repository, spec }))],
    ['README.md', readme],
    ...fixedFiles(),
    [SCHEMA_FILE, formatJson(paletteSchema())],
  ]);
  if (picture) files.set(PICTURE_FILE, picture);
  if (copy) files.set(copy.path, copy.bytes);
  return files;
}
