import { type Color, toHex } from '../core/color/color.js';
import { readScopes } from '../core/compile/bridge/meaning.js';
import { stylerOf } from '../core/compile/palette-styles.js';
import { scopesRuleName } from '../core/compile/scope-overrides.js';
import type { Target } from '../core/compile/target.js';
import { formatLocation, type Location } from '../core/input/problem.js';
import type { Located } from '../core/input/shape.js';
import type { ColorExpression } from '../core/palette/color-shape.js';
import type { Palette } from '../core/palette/palette.js';
import type { RoleStyler, StyleProperty, WrittenStyle } from '../core/roles/style.js';
import { fromServer } from '../core/roles/translate.js';
import type { PaintedStyle, Painter, StyleSource } from '../core/vscode/painter.js';
import { formatSemanticSelector } from '../core/vscode/semantic/selector.js';
import { FONT_BITS, FONT_FLAGS, type Theme, type TokenRule } from '../core/vscode/theme.js';
import type { TokenKind } from '../samples/sample.js';
import type { Cause } from './changes.js';

/** Something that an author wrote and that styles code: an entry of a palette, or one selector of a theme's rule. */
export interface AuthoredStyle extends WrittenStyle {
  kind: Cause['kind'];
  name: string;
}

function paletteEntries({ tokens, scopes, uiLocations, ui, writtenUi, terminal, brackets }: Palette): AuthoredStyle[] {
  const uiColors = { ...ui, ...writtenUi };
  const colorEntry = (name: string, { value, location }: Located<Color>) => ({
    name,
    location,
    foreground: toHex(value),
  });
  return [
    ...tokens.map((rule) => ({ ...rule, name: `tokens.${formatSemanticSelector(rule.selector)}` })),
    ...scopes.map((style) => ({ ...style, name: `scopes.${style.selectors.join(', ')}` })),
    ...[...uiLocations].map(([key, location]) => {
      const color = uiColors[key];
      return { name: `ui.${key}`, location, foreground: color && toHex(color) };
    }),
    ...[...terminal].map(([name, color]) => colorEntry(`terminal.${name}`, color)),
    ...brackets.map((color, index) => colorEntry(`brackets[${index}]`, color)),
  ].map((entry) => ({ ...entry, kind: 'palette' }));
}

function textmateEntry({ foreground, font, location }: TokenRule, selector: string): AuthoredStyle {
  const flags = font === undefined ? [] : FONT_FLAGS.map((flag) => [flag, (font & FONT_BITS[flag]) !== 0]);
  return { kind: 'rule', name: selector, foreground, ...Object.fromEntries(flags), location };
}

function ruleEntry(source: StyleSource): AuthoredStyle {
  if (source.layer !== 'semantic') return textmateEntry(source.rule, source.selector);
  return { ...source.rule, kind: 'rule', name: `${source.rule.id} (semantic)` };
}

function themeEntries({ tokenRules, semanticRules }: Theme): AuthoredStyle[] {
  return [
    ...tokenRules.flatMap((rule) => rule.selectors.map((selector) => textmateEntry(rule, selector))),
    ...semanticRules.map((rule) => ruleEntry({ layer: 'semantic', rule })),
  ];
}

/** One side's theme. It traces a token's style back to the entry that its author wrote. */
export class Version {
  readonly theme: Theme;
  readonly palette: Palette | undefined;
  private readonly styler: RoleStyler | undefined;
  private readonly byName = new Map<string, AuthoredStyle[]>();
  private readonly byLocation = new Map<string, AuthoredStyle>();
  private readonly expressions: ReadonlyMap<string, ColorExpression>;

  constructor(
    { theme, compiled }: Target,
    readonly painter: Painter,
    private readonly relabel: (text: string) => string,
  ) {
    this.theme = theme;
    this.palette = compiled?.palette;
    this.styler = this.palette?.derive.tokens ? stylerOf(this.palette) : undefined;
    this.expressions = new Map(
      this.palette?.asWritten.expressions.map((each) => [formatLocation(each.location), each]),
    );
    const entries = [
      ...(this.palette ? paletteEntries(this.palette) : []),
      ...(this.styler ? [] : themeEntries(theme)),
    ];
    for (const entry of entries) {
      this.byName.set(entry.name, [...this.named(entry.name), entry]);
      for (const place of [entry.location, entry.colorLocation ?? entry.location])
        this.byLocation.set(formatLocation(place), entry);
    }
  }

  named(name: string): readonly AuthoredStyle[] {
    return this.byName.get(name) ?? [];
  }

  /** The palette's entry at a location from the source map. */
  paletteEntryAt(location: Location | undefined): AuthoredStyle | undefined {
    return this.palette && location && this.byLocation.get(formatLocation(location));
  }

  /** The colour that the palette has at a location, as it is written. */
  expressionAt(location: Location | undefined): ColorExpression | undefined {
    return location && this.expressions.get(formatLocation(location));
  }

  /** Where the colour of a key under `workbench` is written: the palette knows only the place of the key, just before it. */
  colorLocationOf(key: string): Location | undefined {
    const at = this.palette?.workbench.get(key)?.location;
    const compare = (a: Location, b: Location): number => a.line - b.line || a.column - b.column;
    return [...this.expressions.values()]
      .map(({ location }) => location)
      .filter((location) => location.file === at?.file && compare(location, at) >= 0)
      .sort(compare)[0];
  }

  /** The entry that gave a token its colour, or one flag of its font. */
  entryFor(token: TokenKind, style: PaintedStyle, property: StyleProperty): AuthoredStyle | undefined {
    const source = property === 'foreground' ? style.colorFrom : style.fontFrom;
    if (!source) return undefined;
    if (!this.styler) return ruleEntry(source);
    if (property === 'foreground') return this.paletteEntryAt(source.rule.location);

    // A built rule sets colour and font together but has the colour's location, so the font's entry is looked up.
    const override = this.palette?.scopes.findLast(
      (scopes) =>
        source.layer === 'textmate' && scopes[property] !== undefined && source.rule.name === scopesRuleName(scopes),
    );
    const kind =
      source.layer === 'semantic'
        ? token.semantic && fromServer(token.semantic, token.language)
        : readScopes(token.stack)?.kind;
    const rule = kind && this.styler.styleOf({ ...kind, language: token.language }).fontFrom[property];
    return this.paletteEntryAt((override ?? rule)?.location);
  }

  /** A location as reports show it. */
  shown({ file, line, column }: Location): Location {
    return { file: this.relabel(file), line, column };
  }
}
