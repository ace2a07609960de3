/** Where a theme or a palette takes a new TextMate rule, and how the rule is written there. */
import type { RuleRepair } from '../check/fixer.js';
import { toHex } from '../core/color/color.js';
import { isRecord } from '../core/input/document.js';
import { fieldsOf } from '../core/input/fields.js';
import { joinPath } from '../core/input/join-path.js';
import { INHERITED_RULES } from '../core/palette/textmate-rule-shape.js';
import { fontStyleOf, type RuleSettings, usesRoles } from '../core/vscode/theme.js';
import { type Address, addressId, below, type Edit } from '../edit/address.js';
import type { EditedFiles } from '../edit/edited-files.js';
import { paletteTiers } from '../edit/palette-tiers.js';
import { APPEND } from '../edit/text-edits.js';
import type { CheckedMember } from './checked-member.js';

/** The list of rules, or the block of `scopes`, that is a theme's own. */
export interface RulePlace {
  /** The id of the file or the variant that holds it. */
  tier: string;
  /** The ids of all the files and variants whose rules the theme has, its own first. */
  tiers: string[];
  /** Gives no edit if the file is not the author's to change. */
  add(repair: RuleRepair): Edit[];
}

const RULE_NAME = 'As the language server styles it';

export const scopeOf = ({ selectors }: RuleRepair): string[] => selectors.map(({ selector }) => selector);

export function settingsOf({ color, font }: RuleRepair): RuleSettings {
  return { ...(color && { foreground: color }), ...(font !== undefined && { fontStyle: fontStyleOf(font) }) };
}

/** A palette's name for a rule's colour, so that variants follow. It prefers the name that the server's token has. */
export function colorNameFor(
  { compiled, context }: CheckedMember,
  { color, selectors: [first] }: RuleRepair,
  files: EditedFiles,
): string | undefined {
  const names = [...(compiled?.palette.colors ?? [])].flatMap(([name, each]) => (toHex(each) === color ? name : []));
  if (names.length < 2 || !first) return names[0];
  const location = context.painter.paint(first.example, first.example.language).after.colorFrom?.rule.location;
  const address = location && files.addressAt(location);
  return names.find((name) => address && files.valueOf(address) === `$${name}`) ?? names[0];
}

function placeInTheme({ chain }: CheckedMember, files: EditedFiles): RulePlace {
  const [own = ''] = chain;
  const { settings, tokenColors } = fieldsOf(files.documentOf(own).value);
  // A theme whose "tokenColors" names a TextMate theme has no list of its own.
  const isNamedFile = !Array.isArray(settings) && typeof tokenColors === 'string';
  const file = isNamedFile ? files.nameOf(joinPath(own, tokenColors)) : own;
  const isOldFormat = isNamedFile || Array.isArray(settings);
  return {
    tier: addressId({ file, path: [] }),
    tiers: chain.map((each) => addressId({ file: each, path: [] })),
    add(repair) {
      if (file !== own && files.isGenerated(file)) return [];
      const scope = isOldFormat ? scopeOf(repair).join(', ') : scopeOf(repair);
      const value = { name: RULE_NAME, scope, settings: settingsOf(repair) };
      return [{ file, path: [isOldFormat ? 'settings' : 'tokenColors', APPEND], value }];
    },
  };
}

function scopesEdits(tier: Address, repair: RuleRepair, settings: RuleSettings, files: EditedFiles): Edit[] {
  const entry = below(below(tier, 'scopes'), scopeOf(repair).join(', '));
  const old = files.valueOf(entry);
  const kept = isRecord(old) && !('from' in old) ? old : { foreground: old };
  const style = { ...kept, ...settings };
  const value = Object.keys(style).length === 1 && settings.foreground ? settings.foreground : style;
  return JSON.stringify(old) === JSON.stringify(value) ? [] : [{ ...entry, value }];
}

/** With `ownsFile`, a theme of `axes` writes at the top of its palette, where the other combinations inherit. */
export function rulePlaceOf(member: CheckedMember, files: EditedFiles, ownsFile: boolean): RulePlace {
  const { compiled, chain, theme } = member;
  if (!compiled) return placeInTheme(member, files);
  const tiers = paletteTiers(compiled.palette, chain, files).filter(({ path }) => !ownsFile || path.length === 0);
  const [own = { file: theme.file, path: [] }] = tiers;
  // A list of rules without "..." replaces the lists that it would inherit.
  const last = tiers.findIndex((tier) => {
    const list = usesRoles(theme) ? undefined : files.valueOf(below(tier, 'textMateRules'));
    return Array.isArray(list) && !list.includes(INHERITED_RULES);
  });
  return {
    tier: addressId(own),
    tiers: tiers.slice(0, last < 0 ? undefined : last + 1).map(addressId),
    add(repair) {
      const name = colorNameFor(member, repair, files);
      const settings = { ...settingsOf(repair), ...(name && { foreground: `$${name}` }) };
      if (usesRoles(theme)) return scopesEdits(own, repair, settings, files);
      const list = below(own, 'textMateRules');
      const inherited = files.valueOf(list) ? [] : [{ ...below(list, 0), value: INHERITED_RULES }];
      return [...inherited, { ...below(list, APPEND), value: { name: RULE_NAME, scope: scopeOf(repair), settings } }];
    },
  };
}
