import { sampleOpener, settingsFor } from '../../check/audit.js';
import { refuseUnknownRules } from '../../check/selection.js';
import { InputError } from '../../core/input/problem.js';
import type { CheckSettings } from '../../core/palette/check-settings.js';
import { readPalette } from '../../core/palette/load.js';
import type { PaletteSource } from '../../core/palette/palette.js';
import type { TokenTypes } from '../../core/vscode/semantic/token-types.js';
import { scopesOf } from '../../core/vscode/textmate/scope-stack.js';
import { EditedFiles } from '../../edit/edited-files.js';
import { loadPalette } from '../../io/palettes.js';
import { displayPath, pathFrom } from '../../io/paths.js';
import type { SampleSet } from '../../samples/load.js';
import type { SampleOptions } from '../../samples/sample.js';
import { pageBasisOf } from '../../web/page/page-builder.js';
import { firstLanguage, PageSamples } from '../../web/page/page-samples.js';
import type { PaletteText, StoredTokenTypes, StudioData, ThemeFacts } from '../../web/studio/protocol.js';

export type StudioOptions = SampleOptions & Pick<CheckSettings, 'preset'>;

/** A palette as it was last read from the disk. */
export interface Project {
  file: string;
  /** By theme. They come from the disk alone, so that no request can name other files to read. */
  checks: ReadonlyMap<string, { settings: CheckSettings; samples: SampleSet }>;
  /** For the themes of other palettes, which `fixDraft` must not harm. */
  options: StudioOptions;
  samplesFor(settings: CheckSettings): Promise<SampleSet>;
  pageSamples: PageSamples;
  data: StudioData;
}

function storedTokenTypes({ superTypes, modifiers, fallbacks }: TokenTypes): StoredTokenTypes {
  return {
    superTypes: Array.from(superTypes, ([type, superType]) => [type, superType ?? null]),
    modifiers: [...modifiers],
    fallbacks,
  };
}

export async function openProject(file: string, options: StudioOptions): Promise<Project> {
  const disk = new EditedFiles();
  const source = loadPalette(file, disk.read);
  const [samplesFor, pageSamples] = [sampleOpener({}), new PageSamples()];
  const checks = new Map<string, { settings: CheckSettings; samples: SampleSet }>();
  const tokenTypes: TokenTypes[] = [];
  const themes: ThemeFacts[] = [];
  for (const palette of source.themes) {
    const { name, location } = palette;
    if (checks.has(name)) throw new InputError({ location, message: `two themes are named "${name}". Rename one.` });
    const settings = settingsFor({ theme: palette, compiled: { palette } }, options);
    refuseUnknownRules(settings);
    const samples = await samplesFor(settings);
    checks.set(name, { settings, samples });
    if (!tokenTypes.includes(samples.tokenTypes)) tokenTypes.push(samples.tokenTypes);
    const { contrast, highlightContrast, roles } = settings;
    themes.push({
      name,
      samples: await pageSamples.add(samples, firstLanguage(settings)),
      tokenTypes: tokenTypes.indexOf(samples.tokenTypes),
      thresholds: { contrast, highlightContrast, roles },
    });
  }
  const data = {
    ...pageBasisOf(pageSamples),
    files: source.files.map((each) => ({ file: each, text: disk.read(each) })),
    folder: process.cwd(),
    themes,
    givenPreset: options.preset,
    configPreset: settingsFor({ theme: { file } }, {}).preset,
    kinds: pageSamples.kinds.values.map(({ token: { stack, semantic }, language }) => ({
      scopes: scopesOf(stack).join('\n'),
      language,
      semantic,
    })),
    tokenTypes: tokenTypes.map(storedTokenTypes),
  };
  return { file, checks, options, samplesFor, pageSamples, data };
}

const isOwnFile = ({ data }: Project, path: string): boolean => data.files.some(({ file }) => file === path);

function refuseOtherFile(project: Project, file: string): void {
  if (isOwnFile(project, file)) return;
  const message = 'the studio opens only the palette and the files that it extends. Change "extends" in a text editor.';
  throw new InputError({ location: { file }, message });
}

/** The project's files with the page's texts in their place. Nothing is written. */
export function withTexts(project: Project, texts: readonly PaletteText[]): EditedFiles {
  const files = new EditedFiles();
  for (const { file, text } of texts) {
    refuseOtherFile(project, file);
    // Reading it first makes a file that has been deleted an error, not a new file.
    if (files.read(file) !== text) files.write(file, text);
  }
  return files;
}

/** With `only`, just the theme of that name. */
export function readEdited(project: Project, files: EditedFiles, only?: string): PaletteSource {
  const read = (file: string): string => {
    refuseOtherFile(project, file);
    return files.read(file);
  };
  return readPalette(displayPath(project.file), { read, resolve: pathFrom }, only);
}
