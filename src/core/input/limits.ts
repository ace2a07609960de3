const MEGABYTE = 1024 * 1024;

/** Limits on input, each well above real use. A file over a limit is refused; a sample is skipped. */
export const LIMITS = {
  /** A palette, theme, grammar, manifest, baseline or recording. */
  fileBytes: 16 * MEGABYTE,
  /** Objects and arrays inside one another. */
  nesting: 100,
  /** The aliases in one YAML document. */
  yamlAliases: 10_000,
  /** What a YAML document's aliases stand for, written out: at most this size, and at most this many times the document's own. */
  yamlAliasBytes: 4 * MEGABYTE,
  yamlAliasGrowth: 100,
  /** Files in one chain of `include` or `extends`. */
  chainDepth: 20,
  /** The different modifiers, and languages, in one theme's `tokens`. The build tries their combinations. */
  paletteModifiers: 50,
  paletteLanguages: 100,
  /** The themes that a palette's `axes` give. */
  combinations: 500,
  /** The characters of one selector in a palette's `scopes`. */
  selectorLength: 1_000,
  /** All the files read from one `.vsix`, unpacked. */
  vsixBytes: 256 * MEGABYTE,
  sampleBytes: 8 * MEGABYTE,
  /** VS Code's own default for `editor.maxTokenizationLineLength`. */
  sampleLineLength: 20_000,
  /** Scopes around one token of a sample. */
  scopeDepth: 1_000,
  /** Time for a grammar to tokenize one line. */
  lineMilliseconds: 5_000,
  /** Time for a grammar to tokenize a sample: this much, plus `millisecondsPerLine` for each line that is done. */
  sampleMilliseconds: 20_000,
  millisecondsPerLine: 10,
  /** The cache of tokenized samples. Above this size, the oldest entries are deleted. */
  cacheBytes: 256 * MEGABYTE,
  /** How much of the samples a preview includes. It says what it left out. */
  previewFiles: 200,
  previewLines: 20_000,
  previewFileLines: 2_000,
  previewLineLength: 400,
  /** Kinds of token times themes. Themes over this limit are shown, but their tokens are not explained. */
  previewExplanations: 60_000,
  /** One request from the studio's page. To save, it sends the palette's files twice: as it saw them, and as edited. */
  studioRequestBytes: 4 * MEGABYTE,
} as const;

export const NESTED_TOO_DEEP = `the data is nested more than ${LIMITS.nesting} levels deep. Flatten it.`;

export function formatBytes(bytes: number): string {
  return `${Number((bytes / MEGABYTE).toFixed(1))} MB`;
}
