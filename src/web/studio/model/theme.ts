import type { Color } from '../../../core/color/color.js';
import { stylerOf } from '../../../core/compile/palette-styles.js';
import { type Target, targetOf } from '../../../core/compile/target.js';
import type { Preset } from '../../../core/palette/check-settings.js';
import type { Palette } from '../../../core/palette/palette.js';
import { type Thresholds, thresholdsOf } from '../../../core/palette/thresholds.js';
import type { RoleStyler } from '../../../core/roles/style.js';
import { type PaintedStyle, Painter } from '../../../core/vscode/painter.js';
import { semanticToken } from '../../../core/vscode/semantic/selector.js';
import type { TokenTypes } from '../../../core/vscode/semantic/token-types.js';
import { stackOf } from '../../../core/vscode/textmate/scope-stack.js';
import type { Address, Edit } from '../../../edit/address.js';
import { paletteTiers } from '../../../edit/palette-tiers.js';
import { describeKey, explainKey } from '../../../explain/key.js';
import { describeToken, explainToken } from '../../../explain/token.js';
import type { TokenKind } from '../../../samples/sample.js';
import type { WindowColors } from '../../../window/parts/content.js';
import { windowColorsOf } from '../../../window/window-colors.js';
import type { Fact } from '../../page/page-data.js';
import type { StoredTokenTypes, StudioData, ThemeFacts } from '../protocol.js';
import type { Draft } from './draft.js';

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

function tokenTypesOf({ superTypes, modifiers, fallbacks }: StoredTokenTypes): TokenTypes {
  return {
    superTypes: new Map(superTypes.map(([type, superType]) => [type, superType ?? undefined])),
    modifiers: new Set(modifiers),
    fallbacks,
  };
}

/** The themes of each draft. It also unpacks what all drafts share: the samples' tokens. */
export class Themes {
  readonly tokenTypes: readonly TokenTypes[];
  private readonly kinds: TokenKind[] = [];
  /** Only for the newest drafts: the history keeps every draft, and a compiled theme is large. */
  private readonly recent = new Map<Draft, { themes: DraftTheme[]; palettes?: readonly Palette[] }>();

  constructor(readonly data: StudioData) {
    this.tokenTypes = data.tokenTypes.map(tokenTypesOf);
  }

  /** Each theme is read by itself, when it is first needed. */
  of(draft: Draft, names = draft.themeNames): DraftTheme[] {
    const known = this.recent.get(draft) ?? {
      themes: names.map((name) => new DraftTheme(draft, this.factsOf(name), this)),
    };
    this.recent.delete(draft);
    this.recent.set(draft, known);
    for (const old of [...this.recent.keys()].slice(0, -5)) this.recent.delete(old);
    return known.themes;
  }

  /** Like `of`, but reads all the themes at once, which is quicker if all are needed. */
  family(draft: Draft): DraftTheme[] {
    const palettes = this.recent.get(draft)?.palettes ?? draft.palettes();
    const themes = this.of(draft);
    this.recent.set(draft, { themes, palettes });
    return themes;
  }

  paletteOf(draft: Draft, name: string): Palette {
    return this.recent.get(draft)?.palettes?.find((each) => each.name === name) ?? draft.palette(name);
  }

  /** A theme that is not saved yet inherits the settings of the main theme. */
  private factsOf(name: string): ThemeFacts {
    const [main] = this.data.themes;
    return this.data.themes.find((each) => each.name === name) ?? { ...(main as ThemeFacts), name };
  }

  kind(index: number): TokenKind {
    if (this.kinds[index]) return this.kinds[index];
    const { scopes = '', language = '', semantic } = this.data.kinds[index] ?? {};
    this.kinds[index] = {
      stack: stackOf(scopes.split('\n')),
      language,
      semantic: semantic && semanticToken(semantic.type, semantic.modifiers),
    };
    return this.kinds[index];
  }
}

/** One theme of a draft. It is compiled when it is first asked for a colour. */
export class DraftTheme {
  readonly name: string;
  readonly samples: readonly number[];
  readonly palette: () => Palette = once(() => this.themes.paletteOf(this.draft, this.name));
  readonly target: () => Required<Target> = once(() => targetOf(this.palette()));
  readonly painter: () => Painter = once(
    () => new Painter(this.target().theme, this.themes.tokenTypes[this.facts.tokenTypes]),
  );
  readonly styler: () => RoleStyler = once(() => stylerOf(this.palette()));
  readonly thresholds: () => Thresholds = once(() =>
    thresholdsOf({ ...this.facts.thresholds, preset: this.preset }, this.palette().type),
  );
  /** The tiers in which its values can be written. An earlier tier overrides a later tier. */
  readonly tiers: () => Address[] = once(() => paletteTiers(this.palette(), this.draft.chain, this.draft));
  private readonly window = once(() => windowColorsOf(this.painter()));

  constructor(
    readonly draft: Draft,
    private readonly facts: ThemeFacts,
    readonly themes: Themes,
  ) {
    this.name = facts.name;
    this.samples = facts.samples;
  }

  get preset(): Preset {
    const { givenPreset, configPreset } = this.themes.data;
    return givenPreset ?? this.palette().check.preset ?? configPreset ?? 'standard';
  }

  get windowColors(): WindowColors {
    return this.window();
  }

  get semanticHighlighting(): boolean {
    return this.palette().semanticHighlighting;
  }

  get background(): Color {
    return this.painter().workbench.editorBackground;
  }

  edited(edits: readonly Edit[]): DraftTheme {
    return new DraftTheme(this.draft.edited(edits), this.facts, this.themes);
  }

  styleOf(index: number): PaintedStyle {
    const kind = this.themes.kind(index);
    return this.painter().paint(kind, kind.language).after;
  }

  factsOf(index: number): Fact[] {
    const kind = this.themes.kind(index);
    return describeToken(explainToken(this.painter(), kind, kind.language, this.target().compiled));
  }

  keyFactsOf(key: string): Fact[] {
    return describeKey(explainKey(key, this.target(), this.painter().workbench));
  }
}
