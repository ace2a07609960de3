/** What the studio's page and its server say to each other. */
import type { CheckSettings, Preset } from '../../core/palette/check-settings.js';
import type { Fallback } from '../../core/vscode/semantic/token-types.js';
import type { SemanticToken } from '../../core/vscode/theme.js';
import type { VariantKind } from '../../infer/variant/kinds.js';
import type { Grid, PageBasis, PageFinding } from '../page/page-data.js';

export interface PaletteText {
  file: string;
  text: string;
}

/** All that the page needs to style a kind of token. `scopes` are joined by line breaks, outermost first. */
export interface StoredKind {
  scopes: string;
  language: string;
  semantic?: SemanticToken;
}

export interface StoredTokenTypes {
  superTypes: readonly (readonly [type: string, superType: string | null])[];
  modifiers: readonly string[];
  fallbacks: readonly Fallback[];
}

/** What the page cannot work out from the palette's text. */
export interface ThemeFacts {
  name: string;
  /** Indexes into the page's samples. */
  samples: readonly number[];
  /** An index into the page's token types. */
  tokenTypes: number;
  thresholds: Pick<CheckSettings, 'contrast' | 'highlightContrast' | 'roles'>;
}

export interface StudioData extends PageBasis {
  /** The palette, then the files that it extends, as they are on disk. */
  files: readonly PaletteText[];
  /** How many saves the server had been asked for when it began to read the files. */
  afterSave?: number;
  /** The folder that the paths of the files start from. */
  folder: string;
  themes: readonly ThemeFacts[];
  /** The preset of `--preset`, which overrules the palette's, and that of the config file, which does not. */
  givenPreset?: Preset;
  configPreset?: Preset;
  kinds: readonly StoredKind[];
  tokenTypes: readonly StoredTokenTypes[];
}

/** A colour that a fix changes. `subject` is its key, or the roles that have it. */
export interface Recoloring {
  subject: string;
  /** Absent if the key has no colour now. */
  from?: string;
  to: string;
}

export interface StudioFinding extends PageFinding {
  /** Names it in a request to fix it. Absent if its fix needs a person's choice. */
  fixId?: string;
  recolorings: readonly Recoloring[];
}

export interface Review {
  errors: number;
  /** `2 errors, no warnings` */
  counts: string;
  findings: readonly StudioFinding[];
  /** `coverage 98.2% in 42 languages` */
  coverage: string;
  coverageGrid: Grid;
}

/** As a `fixId`: all the errors of the theme. */
export const ALL_ERRORS = 'all';

/** The page's texts after a command, and what to tell the author. `theme` is a new theme to show. */
export interface CommandResult {
  files: readonly PaletteText[];
  outcome: string;
  theme?: string;
}

export type CommandName = 'rename' | 'remove' | 'variant';

/** What the page can post, by path. A refusal has the status 4xx and plain text. */
export interface Actions {
  review: { request: { files: readonly PaletteText[]; theme: string }; response: Review };
  /** Much quicker than a review, which also works out each finding's advice. */
  count: { request: Actions['review']['request']; response: Pick<Review, 'errors'> };
  fix: {
    request: { files: readonly PaletteText[]; theme: string; fixId: string };
    /** `alsoChanged` names the themes of other palettes that use a changed file. */
    response: { files: readonly PaletteText[]; alsoChanged: readonly string[] };
  };
  rename: { request: { files: readonly PaletteText[]; from: string; to: string }; response: CommandResult };
  remove: { request: { files: readonly PaletteText[]; name: string }; response: CommandResult };
  variant: {
    /** An empty `theme` or `name` is left to the command. */
    request: { files: readonly PaletteText[]; kind: VariantKind; theme: string; name: string };
    response: CommandResult;
  };
  save: {
    /** `seen` is the text that the edits were made to. */
    request: { files: readonly PaletteText[]; seen: readonly PaletteText[] };
    /**
     * `buildProblems` says why the themes could not be rebuilt, although the palette is saved. `number` counts the
     * saves as `afterSave` does, and is absent if no file has changed.
     */
    response: { buildProblems: readonly string[]; alsoChanged: readonly string[]; number?: number };
  };
}
