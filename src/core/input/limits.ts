const MEGABYTE = 1024 * 1024;

/** Bounds on input, each well above real use. Past one, a file is refused, or a sample is skipped. */
export const LIMITS = {
  /** A palette, theme, grammar, manifest, baseline or recording. */
  fileBytes: 16 * MEGABYTE,
  /** Objects and arrays inside one another. */
  nesting: 100,
  /** Files in one chain of `include` or `extends`. */
  chainDepth: 20,
  /** The different modifiers, and languages, in one theme's `tokens`. The build weighs their combinations. */
  paletteModifiers: 50,
  paletteLanguages: 100,
  /** The characters of one selector in a palette's `scopes`. */
  selectorLength: 1_000,
  /** All the files read from one `.vsix`, unpacked. */
  vsixBytes: 256 * MEGABYTE,
  sampleBytes: 8 * MEGABYTE,
  /** VS Code's own default for `editor.maxTokenizationLineLength`. */
  sampleLineLength: 20_000,
  /** Scopes around one token of a sample. */
  scopeDepth: 1_000,
  /** Time for a grammar to get through one line. */
  lineMilliseconds: 5_000,
  /** Time for a grammar to get through a sample: this much, and `millisecondsPerLine` for each line that is done. */
  sampleMilliseconds: 20_000,
  millisecondsPerLine: 10,
  /** The cache of tokenized samples. Past this, the oldest entries go. */
  cacheBytes: 256 * MEGABYTE,
  /** What a preview holds of the samples. It says what it left out. */
  previewFiles: 200,
  previewLines: 20_000,
  previewFileLines: 2_000,
  previewLineLength: 400,
  /** Kinds of token times themes. Themes past this are painted, but their tokens are not explained. */
  previewExplanations: 60_000,
} as const;

export function formatBytes(bytes: number): string {
  return `${Number((bytes / MEGABYTE).toFixed(1))} MB`;
}
