import { BRIDGE } from '../compile/bridge/index.js';
import { readScopes, stackMatching } from '../compile/bridge/meaning.js';
import { stylerOf } from '../compile/palette-styles.js';
import type { Target } from '../compile/target.js';
import { groupBy, unique } from '../lists.js';
import { DETAILS, namesDetail } from '../roles/details.js';
import { isRole, type Meaning, ROLES, type Role } from '../roles/roles.js';
import { fontOf } from '../roles/style.js';
import type { Painter } from '../vscode/painter.js';
import { splitSemanticSelector } from '../vscode/semantic/selector.js';
import type { ScopeStack } from '../vscode/textmate/scope-stack.js';
import type { Style } from '../vscode/theme.js';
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

/** Whether the theme's rules can differ from its roles, so that only painted code shows what a role looks like. */
export function needsSightings({ compiled }: Target): boolean {
  return !compiled?.palette.derive.tokens || compiled.palette.scopes.length > 0;
}

function votesOf(sightings: readonly RoleSighting[], painter: Painter): Map<Role, RoleVote[]> {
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

/** The commonest colour, with its commonest font. Each language counts once, so that a long sample does not decide. */
function commonestStyle(votes: readonly RoleVote[]): Style | undefined {
  const shares = [...groupBy(votes, ({ language }) => language).values()].flatMap((own) => {
    const total = totalOf(own);
    return own.map((vote) => ({ ...vote, weight: vote.weight / total }));
  });
  const sameColor = largestGroup(shares, ({ style }) => style.color);
  return largestGroup(sameColor, ({ style }) => style.font)[0]?.style;
}

/** Modifiers that make a token another kind of thing. A doc comment's `@param` says nothing about keywords. */
const isDistinct = (modifier: string): boolean => !/^(declaration|readonly|level\d)$/.test(modifier);

function styleShownBy(
  votes: Map<Role, RoleVote[]>,
  { role, modifiers }: Meaning,
  language?: string,
): Style | undefined {
  const fitting = (votes.get(role) ?? []).filter(
    (vote) =>
      (language === undefined || vote.language === language) &&
      modifiers.every((id) => vote.modifiers.includes(id)) &&
      vote.modifiers.every((id) => modifiers.includes(id) || !isDistinct(id)),
  );
  return commonestStyle(fitting);
}

/** The bridge's own scopes stand in for code where no sample shows a role. */
const bridgeSightings = (): RoleSighting[] =>
  BRIDGE.map(({ selector }) => ({ language: '', stack: stackMatching(selector), characters: 1 }));

type StyleFinder = (meaning: Meaning, language?: string) => Style;

function paintedStyles(painter: Painter, sightings: readonly RoleSighting[]): StyleFinder {
  const [seen, possible] = [votesOf(sightings, painter), votesOf(bridgeSightings(), painter)];
  const inAnyLanguage = new Map<string, Style>();
  const find: StyleFinder = (meaning, language) => {
    const { role, modifiers } = meaning;
    if (role === 'text') return painter.plain;
    if (language) return styleShownBy(seen, meaning, language) ?? find(meaning);
    const key = [role, ...modifiers].join('.');
    const wider = { role: modifiers.length > 0 ? role : (ROLES[role].parent ?? 'text'), modifiers: [] };
    const style =
      inAnyLanguage.get(key) ?? styleShownBy(seen, meaning) ?? styleShownBy(possible, meaning) ?? find(wider);
    inAnyLanguage.set(key, style);
    return style;
  };
  return find;
}

/**
 * A palette's roles have the styles that it gives them, unless its `scopes` restyle most of a role. In any other theme,
 * a role has the style that its tokens most often have in the `sightings`.
 */
export function roleLooksOf(target: Target, painter: Painter, sightings: readonly RoleSighting[]): RoleLooks {
  const palette = target.compiled?.palette.derive.tokens ? target.compiled.palette : undefined;
  const seen = needsSightings(target) ? sightings : [];
  const named = palette?.tokens.flatMap(({ selector }) => selector.language ?? []) ?? [];
  let find: StyleFinder;
  if (palette) {
    const styler = stylerOf(palette);
    const votes = palette.scopes.length > 0 ? votesOf(seen.length > 0 ? seen : bridgeSightings(), painter) : new Map();
    find = (meaning, language) => {
      const kind = { type: meaning.role, modifiers: meaning.modifiers, language };
      const detail = meaning.modifiers.length > 0 ? [...DETAILS.keys()].find((each) => namesDetail(kind, each)) : undefined;
      const style = styler.styleOf({ ...kind, detail });
      const own = { color: style.foreground ?? painter.plain.color, font: fontOf(style) };
      const isGeneral = language && !named.includes(language);
      return styleShownBy(votes, meaning, language) ?? (isGeneral ? find(meaning) : own);
    };
  } else {
    find = paintedStyles(painter, seen);
  }

  const toLook = lookMaker(painter);
  const looks = new Map<string, Look>();
  return {
    languages: unique([...named, ...seen.map(({ language }) => language)]).filter((id) => /^[\w-]+$/.test(id)),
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
