import type { Style } from '../../../core/vscode/theme.js';
import type { SurfaceName } from '../../../core/vscode/workbench/surfaces.js';
import type { WindowPart } from '../../../window/parts/backgrounds.js';
import { type Backdrop, bracketColor, type Span, type WindowContent } from '../../../window/parts/content.js';
import type { Fact, PageBasis, PagePiece, PageSample, PageTheme, SamplePosition } from '../page-data.js';

/** A theme on the page. The preview looks its styles up in tables, and the studio compiles them. */
export interface ShownTheme extends Omit<PageTheme, 'styles' | 'explanations' | 'keyExplanations'> {
  name: string;
  styleOf(kind: number): Style | undefined;
  /** What `explain` says about a kind of token. Empty if the page's size limit left it out. */
  factsOf(kind: number): readonly Fact[];
  /** What `explain` says about a key that the window draws. */
  keyFactsOf(key: string): readonly Fact[];
}

export interface PageContent extends PageBasis {
  themes: readonly ShownTheme[];
}

/** What the reader has chosen. Themes and samples are stored by name, so that the choice survives new data. */
export interface Choices {
  theme: string;
  sample: string;
  backdrop: Backdrop;
  /** The surface that the backdrop is compared with. */
  rival?: SurfaceName;
  semantic: boolean;
  brackets: boolean;
  /** A kind of colour blindness, or none. */
  vision: string;
  /** The one theme whose findings a report lists, or none for all. */
  findingsOf: string;
}

/** The position of a piece in the current sample. */
export interface PiecePosition {
  line: number;
  piece: number;
}

/** A token, a part of the window by its workbench keys, or nothing. */
export interface Pointed {
  position?: PiecePosition;
  /** The highlight that the token is on. */
  surface?: SurfaceName;
  /** A second token to outline. */
  beside?: PiecePosition;
  keys?: readonly string[];
  /** If set, only these uses of the keys are outlined. */
  parts?: readonly WindowPart[];
  /** The reader asked for this key by name, so the studio edits the key and not its source. */
  isNamed?: boolean;
}

/** The languages that get a tab, if there are too many samples for all. Together they show most roles. */
const TAB_LANGUAGES = ['TypeScript', 'Python', 'Rust', 'HTML', 'Markdown', 'CSS', 'JSON', 'Go'];

/** Names that are all different: a second `Dusk` becomes `Dusk (2)`. */
function distinctNames(names: readonly string[]): string[] {
  return names.map((name, at) => {
    const earlier = names.slice(0, at).filter((other) => other === name).length;
    return earlier === 0 ? name : `${name} (${earlier + 1})`;
  });
}

/** The page's data with the reader's choices applied. A choice that is not in the data falls back to the default. */
export class View {
  readonly themeNames: readonly string[];
  readonly theme: ShownTheme;
  readonly sample: PageSample;
  readonly choices: Choices;
  /** The samples that have a tab. */
  readonly tabs: readonly PageSample[];

  constructor(
    readonly data: PageContent,
    wanted: Partial<Choices>,
  ) {
    this.themeNames = distinctNames(data.themes.map(({ name }) => name));
    const at = Math.max(0, this.themeNames.indexOf(wanted.theme ?? ''));
    const theme = data.themes[at];
    const own = theme?.samples.flatMap((index) => data.samples[index] ?? []) ?? [];
    const excerpts = data.samples.filter(({ isExcerpt }) => isExcerpt);
    const sample = [...own, ...excerpts].find(({ id }) => id === wanted.sample) ?? own[0];
    if (!theme || !sample) throw new Error('This page has no theme.');
    this.theme = theme;
    this.sample = sample;
    const favored = TAB_LANGUAGES.flatMap((name) => own.find(({ language }) => language === name) ?? []);
    const tabs = [...new Set([...own.slice(0, 1), ...favored, ...own])].slice(0, TAB_LANGUAGES.length);
    this.tabs = tabs.includes(sample) ? tabs : [...tabs, sample];
    this.choices = {
      theme: this.themeNames[at] ?? '',
      sample: sample.id,
      backdrop: data.surfaces.find(({ name }) => name === wanted.backdrop)?.name ?? 'scene',
      rival: data.surfaces.find(({ name }) => name === wanted.rival)?.name,
      semantic: wanted.semantic ?? data.semantic,
      brackets: wanted.brackets ?? true,
      vision: data.visions.find(({ name }) => name === wanted.vision)?.name ?? '',
      findingsOf: this.themeNames.find((name) => name === wanted.findingsOf) ?? '',
    };
  }

  pieceAt({ line, piece }: PiecePosition): PagePiece | undefined {
    return this.sample.lines[line]?.[piece];
  }

  /** The token of this colour that is nearest to a line of the sample. */
  placeWith(color: string, near = 0): SamplePosition | undefined {
    const lines = [...this.sample.lines.entries()].sort(([a], [b]) => Math.abs(a - near) - Math.abs(b - near));
    for (const [line, pieces] of lines) {
      const piece = pieces.findIndex(
        (each) => each[0].trim() && each[2] === undefined && this.spanOf(each).color === color,
      );
      if (piece >= 0) return { sample: this.data.samples.indexOf(this.sample), line, piece };
    }
    return undefined;
  }

  spanOf(piece: PagePiece): Span {
    const [text, , depth] = piece;
    const style = this.theme.styleOf(this.kindOf(piece));
    const color = (this.choices.brackets && bracketColor(this.theme.windowColors, depth)) || (style?.color ?? '');
    return { text, color, font: style?.font ?? 0 };
  }

  /** The depth of a piece that is drawn in a bracket pair's colour. */
  bracketDepthOf(piece: PagePiece): number | undefined {
    return this.choices.brackets && this.theme.windowColors.brackets.length > 0 ? piece[2] : undefined;
  }

  bracketKeyOf(depth: number): string {
    return `editorBracketHighlight.foreground${(depth % this.theme.windowColors.brackets.length) + 1}`;
  }

  /** A line is styled only if the window draws it. */
  content(rows?: WindowContent['rows']): WindowContent {
    const styled = (line: number): Span[] | undefined =>
      this.sample.lines[line]?.map((each, piece) => ({ ...this.spanOf(each), piece }));
    const lines = { length: this.sample.lines.length, at: styled };
    return {
      windowColors: this.theme.windowColors,
      code: { ...this.sample, lines },
      rows,
      backdrop: this.choices.backdrop,
      rival: this.choices.rival,
      tabs: { files: this.tabs.map(({ name }) => name), active: this.tabs.indexOf(this.sample) },
    };
  }

  kindOf([, kind]: PagePiece): number {
    return this.choices.semantic ? kind : (this.data.withoutServer[kind] ?? kind);
  }
}
