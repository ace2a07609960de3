import { BRIDGE } from '../compile/bridge/index.js';
import { readScopes, stackMatching } from '../compile/bridge/meaning.js';
import { stylerOf } from '../compile/palette-styles.js';
import type { Target } from '../compile/target.js';
import { groupBy, unique } from '../lists.js';
import type { Palette } from '../palette/palette.js';
import { DETAILS, namesDetail } from '../roles/details.js';
import { formatMeaning, isRole, type Meaning, ROLES, type Role } from '../roles/roles.js';
import { type DetailedKind, fontOf } from '../roles/style.js';
import type { Painter } from '../vscode/painter.js';
import { splitSemanticSelector } from '../vscode/semantic/selector.js';
import type { ScopeStack } from '../vscode/textmate/scope-stack.js';
import { type Style, sameStyle } from '../vscode/theme.js';
import { type Look, lookMaker } from './look.js';

/** Some tokens of real code that have the same scopes. */
export interface RoleSighting {
  language: string;
  stack: ScopeStack;
  characters: number;
}

export interface RoleLooks {
  /** The look of a role, as a palette would select it: `keyword.controlFlow`, or `type:rust`. */
  lookOf(selector: string, language?: string): Look;
  /** VS Code's ids of the languages in which a role may have a look of its own. */
  languages: readonly string[];
}

/** A sighting with its role, and the style that the theme gives it. */
interface RoleVote extends Meaning {
  language: string;
  style: Style;
  weight: number;
}

type VotesByRole = ReadonlyMap<Role, readonly RoleVote[]>;

/** Whether the theme's rules can differ from its roles, so that only painted code shows what a role looks like. */
export function needsSightings({ compiled }: Target): boolean {
  return !compiled?.palette.derive.tokens || compiled.palette.scopes.length > 0;
}

function votesOf(sightings: readonly RoleSighting[], painter: Painter): VotesByRole {
  const votes = sightings.flatMap(({ language, stack, characters }) => {
    const meaning = readScopes(stack)?.meaning;
    return meaning ? [{ ...meaning, language, style: painter.textmate(stack), weight: characters }] : [];
  });
  return groupBy(votes, ({ role }) => role);
}

const totalOf = (votes: readonly RoleVote[]): number => votes.reduce((sum, { weight }) => sum + weight, 0);

function largestGroup(votes: readonly RoleVote[], keyOf: (vote: RoleVote) => unknown): RoleVote[] {
  return [...groupBy(votes, keyOf).values()].reduce((a: RoleVote[], b) => (totalOf(b) > totalOf(a) ? b : a), []);
}

/** The modifiers that leave a token the same kind of thing. A doc comment's `@param` says nothing about keywords. */
const INCIDENTAL = /^(declaration|readonly|level\d)$/;

/** The commonest colour of the tokens that have a meaning, with its commonest font. */
function styleShownBy(votes: VotesByRole, { role, modifiers }: Meaning, language?: string): Style | undefined {
  const fitting = (votes.get(role) ?? []).filter(
    (vote) =>
      (language === undefined || vote.language === language) &&
      modifiers.every((id) => vote.modifiers.includes(id)) &&
      vote.modifiers.every((id) => modifiers.includes(id) || INCIDENTAL.test(id)),
  );
  const sameColor = largestGroup(fitting, ({ style }) => style.color);
  return largestGroup(sameColor, ({ style }) => style.font)[0]?.style;
}

/** The bridge's own scopes stand in for code where no sample shows a role. */
const bridgeSightings = (): RoleSighting[] =>
  BRIDGE.map(({ selector }) => ({ language: '', stack: stackMatching(selector), characters: 1 }));

type StyleFinder = (meaning: Meaning, language?: string) => Style;

/** For a theme with no roles: the style that a role's tokens most often have. */
function paintedStyles(painter: Painter, sightings: readonly RoleSighting[]): StyleFinder {
  const [seen, possible] = [votesOf(sightings, painter), votesOf(bridgeSightings(), painter)];
  const inAnyLanguage = new Map<string, Style>();
  const find: StyleFinder = (meaning, language) => {
    const { role, modifiers } = meaning;
    if (role === 'text') return painter.plain;
    if (language) return styleShownBy(seen, meaning, language) ?? find(meaning);
    const key = formatMeaning(meaning);
    const wider = { role: modifiers.length > 0 ? role : (ROLES[role].parent ?? 'text'), modifiers: [] };
    const style =
      inAnyLanguage.get(key) ?? styleShownBy(seen, meaning) ?? styleShownBy(possible, meaning) ?? find(wider);
    inAnyLanguage.set(key, style);
    return style;
  };
  return find;
}

/** For a palette with roles: the style that it gives a role, unless its `scopes` restyle most of the role's tokens. */
function paletteStyles(palette: Palette, painter: Painter, sightings: readonly RoleSighting[]): StyleFinder {
  const styler = stylerOf(palette);
  const styleOf = (kind: DetailedKind | undefined): Style => {
    const style = styler.styleOf(kind ?? { type: 'text', modifiers: [] });
    return { color: style.foreground ?? painter.plain.color, font: fontOf(style) };
  };
  const evidence = palette.scopes.length === 0 || sightings.length > 0 ? sightings : bridgeSightings();
  const votes = votesOf(evidence, painter);
  const overrides = new Set(
    evidence
      .filter(({ stack, language }) => !sameStyle(painter.textmate(stack), styleOf(kindOf(stack, language))))
      .map(({ stack }) => painter.textmate(stack)),
  );
  const named = languagesNamedBy(palette);
  const find: StyleFinder = (meaning, language) => {
    const shown = styleShownBy(votes, meaning, language);
    if (shown && overrides.has(shown)) return shown;
    if (language && !shown && !named.includes(language)) return find(meaning);
    const kind = { type: meaning.role, modifiers: meaning.modifiers, language };
    const detail = kind.modifiers.length > 0 ? [...DETAILS.keys()].find((each) => namesDetail(kind, each)) : undefined;
    return styleOf({ ...kind, detail });
  };
  return find;
}

function kindOf(stack: ScopeStack, language: string): DetailedKind | undefined {
  const kind = readScopes(stack)?.kind;
  return kind && { ...kind, language: kind.language ?? language };
}

const languagesNamedBy = ({ tokens }: Palette): string[] => tokens.flatMap(({ selector }) => selector.language ?? []);

export function roleLooksOf(target: Target, painter: Painter, sightings: readonly RoleSighting[]): RoleLooks {
  const palette = target.compiled?.palette.derive.tokens ? target.compiled.palette : undefined;
  const seen = needsSightings(target) ? sightings : [];
  const find = palette ? paletteStyles(palette, painter, seen) : paintedStyles(painter, seen);
  const languages = [...(palette ? languagesNamedBy(palette) : []), ...seen.map(({ language }) => language)];
  const toLook = lookMaker(painter);
  const looks = new Map<string, Look>();
  return {
    languages: unique(languages).filter((id) => /^[\w-]+$/.test(id)),
    lookOf(selector, inLanguage) {
      const key = `${selector} ${inLanguage}`;
      const known = looks.get(key);
      if (known) return known;
      const { type: role, modifiers, language = inLanguage } = splitSemanticSelector(selector);
      if (!isRole(role)) throw new RangeError(`"${selector}" names no role`);
      const look = toLook(find({ role, modifiers }, language));
      looks.set(key, look);
      return look;
    },
  };
}
