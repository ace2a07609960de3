import { settingsFor } from '../../check/audit.js';
import type { Target } from '../../core/compile/target.js';
import { InputError, type Problem } from '../../core/input/problem.js';
import { Painter } from '../../core/vscode/painter.js';
import { loadTargets, selectByName } from '../../io/targets.js';
import { openSamples, type SampleSet } from '../../samples/load.js';
import type { Sample, SampleOptions } from '../../samples/sample.js';
import { pageHtml } from '../../web/page/page.js';
import { buildPage, type PageEntry } from '../../web/page/page-builder.js';
import type { PageData } from '../../web/page/page-data.js';
import { firstLanguage, PageSamples } from '../../web/page/page-samples.js';
import { renderImage } from '../../window/image.js';
import { STAMP } from '../../window/stamp.js';

export const PREVIEW_FORMATS = ['html', 'png', 'svg'] as const;
export type PreviewFormat = (typeof PREVIEW_FORMATS)[number];

export interface PreviewOptions extends SampleOptions {
  /** Default: `html`. An image shows the first theme and the first sample. */
  format?: PreviewFormat;
  /** Only the theme with this name, if the targets have several. */
  theme?: string;
  /** `false` shows code without semantic highlighting. */
  semantic?: boolean;
}

export interface PreviewResult {
  /** The whole file. */
  content: Uint8Array;
  /** The names of the themes that it shows. */
  themes: string[];
  /** Why the other targets could not be read. */
  problems: Problem[];
}

interface Chosen {
  targets: [Target, ...Target[]];
  problems: Problem[];
}

async function chooseTargets(paths: readonly string[], name: string | undefined): Promise<Chosen> {
  const { targets, problems } = await loadTargets(paths);
  const [first, ...others] = targets.length === 0 ? [] : selectByName(targets, name);
  if (!first) throw new InputError(problems);
  return { targets: [first, ...others], problems };
}

/** The sample settings for a theme: the options override the theme's own settings. */
export function sampleOptionsFor(target: Target, options: SampleOptions): SampleOptions {
  const { languages, samples, grammars, extensions } = settingsFor(target, options);
  return { languages, samples, grammars, extensions };
}

async function imageOf(target: Target, format: 'png' | 'svg', options: PreviewOptions): Promise<Uint8Array> {
  const wanted = sampleOptionsFor(target, options);
  const set = await openSamples(wanted);
  const language = firstLanguage(wanted);
  let chosen: Sample | undefined;
  for await (const sample of set.samples()) {
    const isWanted = language === undefined || sample.language === language;
    if (isWanted || !chosen) chosen = sample;
    if (isWanted) break;
  }
  if (chosen) return renderImage(target, chosen, { format, semantic: options.semantic, tokenTypes: set.tokenTypes });
  throw new InputError(set.faults.map(({ message, fix = '' }) => ({ message: `${message} ${fix}`.trim() })));
}

/** The data for a page of these targets. Themes with the same sample settings share their samples. */
export async function previewData(
  paths: readonly string[],
  options: PreviewOptions,
): Promise<{ data: PageData; problems: Problem[] }> {
  const { targets, problems } = await chooseTargets(paths, options.theme);
  const pageSamples = new PageSamples();
  const sets = new Map<string, SampleSet>();
  const entries: PageEntry[] = [];
  for (const target of targets) {
    const wanted = sampleOptionsFor(target, options);
    const set = sets.get(JSON.stringify(wanted)) ?? (await openSamples(wanted));
    sets.set(JSON.stringify(wanted), set);
    const samples = await pageSamples.add(set, firstLanguage(wanted));
    entries.push({ target, painter: new Painter(target.theme, set.tokenTypes), samples });
  }
  return { data: buildPage(entries, pageSamples, { semantic: options.semantic, problems }), problems };
}

/** Shows themes in an editor window, as a self-contained page or as an image. */
export async function preview(paths: readonly string[] = [], options: PreviewOptions = {}): Promise<PreviewResult> {
  const { format = 'html' } = options;
  if (!PREVIEW_FORMATS.includes(format)) {
    throw new InputError({ message: `unknown format "${format}". Use one of: ${PREVIEW_FORMATS.join(', ')}.` });
  }
  if (format === 'html') {
    const { data, problems } = await previewData(paths, options);
    return {
      content: Buffer.from(pageHtml(data, STAMP)),
      themes: data.themes.map(({ windowColors }) => windowColors.name),
      problems,
    };
  }
  const {
    targets: [target],
    problems,
  } = await chooseTargets(paths, options.theme);
  return { content: await imageOf(target, format, options), themes: [target.theme.name], problems };
}
