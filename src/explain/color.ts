import type { CheckContext } from '../check/context.js';
import { type Color, fromHex, isHex, toHex, tryParseCss } from '../core/color/color.js';
import { composite, distance } from '../core/color/contrast.js';
import { stylerOf } from '../core/compile/palette-styles.js';
import type { Target } from '../core/compile/target.js';
import { formatLocation, InputError, type Location } from '../core/input/problem.js';
import { groupBy, unique } from '../core/lists.js';
import type { UiKey } from '../core/palette/ui.js';
import { ROLE_NAMES, roleLabel } from '../core/roles/roles.js';
import { listed } from '../core/text/wording.js';
import { formatSemanticSelector } from '../core/vscode/semantic/selector.js';
import { workbenchKeys } from '../core/vscode/workbench/keys.js';
import type { LabelledText } from './token.js';

/** An entry of a theme or a palette that sets a colour of code, or a palette's `ui` colour. */
export interface ColoredRule {
  /** The block that holds it, such as `tokenColors` or `tokens`. */
  block: string;
  selectors: readonly string[];
  location: Location;
}

/** All that has one colour. */
export interface ColorUses {
  color: string;
  /** For a translucent colour: how it looks on the editor's background. */
  onEditor?: string;
  /** The OKLab distance from the colour that was asked for. */
  distance: number;
  /** A palette's names for it, without `$`. */
  names: string[];
  rules: ColoredRule[];
  /** The roles that have it in some of the code, the commonest first. */
  roles: string[];
  /** The workbench keys that the theme sets to it. */
  keys: string[];
  /** The keys that have it by VS Code's default. */
  defaultKeys: string[];
}

export interface ColorLookup {
  color: string;
  /** Whether the theme has this colour. If not, `matches` are the nearest colours. */
  isExact: boolean;
  matches: ColorUses[];
}

const MOST_NEAREST = 3;

/** Reads hex, with or without its `#`, and CSS's functions. `undefined` for text that is not meant as a colour. */
export function readColor(text: string): Color | undefined {
  const hex = /^([\da-f]{2}){3,4}$/i.test(text) ? `#${text}` : text;
  if (isHex(hex)) return fromHex(hex);
  if (!/^(#|(rgb|hsl)a?\(|ok(lab|lch)\()/i.test(text)) return undefined;
  const color = tryParseCss(text);
  if (color) return color;
  throw new InputError({
    message: `"${text}" is not a colour. Write it as '#rrggbb', '#rrggbbaa' or 'rgb(255, 198, 0)'.`,
  });
}

function rulesOf({ theme, compiled }: Target): (ColoredRule & { color?: string })[] {
  const palette = compiled?.palette;
  const ui = [...(palette?.uiLocations ?? [])].map(([name, location]: [UiKey, Location]) => {
    const color = palette?.ui[name];
    return { block: 'ui', selectors: [name], location, color: color && toHex(color) };
  });
  const entry = (
    block: string,
    selectors: readonly string[],
    { foreground, location }: { foreground?: string; location: Location },
  ): ColoredRule & { color?: string } => ({ block, selectors, location, color: foreground });
  if (palette?.derive.tokens) {
    return [
      ...ui,
      ...palette.tokens.map((rule) => entry('tokens', [formatSemanticSelector(rule.selector)], rule)),
      ...palette.scopes.map((rule) => entry('scopes', rule.selectors, rule)),
    ];
  }
  return [
    ...ui,
    ...theme.tokenRules.map((rule) => entry(palette ? 'textMateRules' : 'tokenColors', rule.selectors, rule)),
    ...theme.semanticRules.map((rule) => entry(palette ? 'semanticRules' : 'semanticTokenColors', [rule.id], rule)),
  ];
}

/** Pairs of a colour and a role, the commonest first. A palette also styles the roles that no sample has. */
function rolesOf({ compiled }: Target, { painted }: CheckContext): (readonly [string | undefined, string])[] {
  const seen = painted.flatMap(({ tally: { tokens }, meaning, serverMeaning, before, after }) => [
    { color: before.color, role: roleLabel(meaning), tokens },
    ...(after === before ? [] : [{ color: after.color, role: roleLabel(serverMeaning ?? meaning), tokens }]),
  ]);
  const counted = [...groupBy(seen, ({ color, role }) => color + role).values()]
    .map((group) => ({ ...group[0], tokens: group.reduce((sum, { tokens }) => sum + tokens, 0) }))
    .sort((a, b) => b.tokens - a.tokens);
  const styler = compiled?.palette.derive.tokens ? stylerOf(compiled.palette) : undefined;
  return [
    ...counted.map(({ color, role }) => [color, role] as const),
    ...ROLE_NAMES.map((role) => [styler?.styleOf({ type: role, modifiers: [] }).foreground, role] as const),
  ];
}

/** Finds a colour as it is written, at any opacity, or as a screenshot of the editor would show it. */
export function explainColor(wanted: Color, target: Target, context: CheckContext): ColorLookup {
  const { workbench } = context.painter;
  const names = [...(target.compiled?.palette.colors ?? [])].map(([name, color]) => [toHex(color), name] as const);
  const keys = unique([...target.theme.colors.keys(), ...workbenchKeys().keys()]).flatMap((key) => {
    const color = workbench.get(key);
    return color ? [[toHex(color), key] as const] : [];
  });
  const [rules, roles] = [rulesOf(target), rolesOf(target, context)];
  const drawn = (color: Color): Color => composite(workbench.editorBackground, color);
  const colors = unique([...[...names, ...keys, ...roles].map(([color]) => color), ...rules.map(({ color }) => color)])
    .flatMap((color) => (color !== undefined && isHex(color) ? color : []))
    .map((color) => ({ color, away: distance(drawn(fromHex(color)), drawn(wanted)) }))
    .sort((a, b) => a.away - b.away || a.color.length - b.color.length);

  const hex = toHex(wanted);
  const isVisible = ({ color }: { color: string }): boolean => fromHex(color).alpha > 0;
  const exact = colors.filter(({ color }) => color === hex);
  const tints = colors.filter(
    (each) => each.color !== hex && each.color.startsWith(hex.slice(0, 7)) && isVisible(each),
  );
  // Hundreds of defaults could crowd out the colour of code that a screenshot most likely shows.
  const ofCode = colors.find(({ color }) => roles.some(([own]) => own === color)) ?? [];
  const nearest = colors.filter(isVisible).slice(0, MOST_NEAREST).concat(ofCode);
  const others = exact.length > 0 ? tints : unique([...nearest, ...tints]);
  const matches = [...exact, ...others].map(({ color, away }): ColorUses => {
    const having = (pairs: readonly (readonly [string | undefined, string])[]): string[] =>
      unique(pairs.flatMap(([own, name]) => (own === color ? name : [])));
    return {
      color,
      onEditor: fromHex(color).alpha < 1 ? toHex(drawn(fromHex(color))) : undefined,
      distance: Math.round(away * 1000) / 1000,
      names: having(names),
      rules: rules.flatMap(({ color: own, location: { file, line, column }, ...rule }) =>
        own === color ? { ...rule, location: { file, line, column } } : [],
      ),
      roles: having(roles),
      keys: having(keys).filter((key) => workbench.isSet(key)),
      defaultKeys: having(keys).filter((key) => !workbench.isSet(key)),
    };
  });
  return { color: hex, isExact: exact.length > 0, matches };
}

const MOST_LISTED = 12;

function usesRows({ names, rules, roles, keys, defaultKeys }: ColorUses): LabelledText[] {
  const row = (label: string, items: readonly string[]): LabelledText[] =>
    items.length > 0 ? [[label, listed(items, MOST_LISTED)]] : [];
  return [
    ...row(
      '  names',
      names.map((name) => `$${name}`),
    ),
    ...row('  roles', roles),
    ...rules.map(
      ({ block, selectors, location }, index): LabelledText => [
        index === 0 ? '  rules' : '',
        `${listed(selectors.map((selector) => `"${selector}"`))} in ${block} (${formatLocation(location)})`,
      ],
    ),
    ...row('  keys', keys),
    ...row('  defaults', defaultKeys),
  ];
}

export function describeColor({ color, isExact, matches }: ColorLookup): LabelledText[] {
  const missing: LabelledText[] = isExact ? [] : [['Colour', `${color} is not in this theme`]];
  return missing.concat(
    matches.flatMap((uses): LabelledText[] => {
      const isTint = uses.color !== color && uses.color.startsWith(color.slice(0, 7));
      const label = uses.color === color ? 'Colour' : isTint ? 'Same RGB' : 'Near';
      const details = [
        uses.onEditor && `${uses.onEditor} on the editor`,
        label === 'Near' && `${uses.distance.toFixed(3)} away in OKLab`,
      ];
      return [[label, [uses.color, ...details].filter(Boolean).join(', ')], ...usesRows(uses)];
    }),
  );
}
