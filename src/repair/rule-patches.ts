/** Adds TextMate rules to themes, and keeps those rules from restyling the themes that inherit them. */
import type { RuleRepair } from '../check/fixer.js';
import { type AddedSelector, keepsFinalLook, reachOf, tryOut } from '../check/rules/stability/trial.js';
import { toHex } from '../core/color/color.js';
import { groupBy } from '../core/lists.js';
import { type Style, sameStyle, usesRoles } from '../core/vscode/theme.js';
import type { EditedFiles } from '../edit/edited-files.js';
import type { CheckedMember } from './checked-member.js';
import type { Patch } from './color-sources.js';
import { colorNameFor, type RulePlace, rulePlaceOf } from './rule-places.js';

interface PlacedMember extends CheckedMember {
  place: RulePlace;
}

/** One selector of a repair, as it is written in one theme. */
interface WrittenSelector extends AddedSelector {
  owner: PlacedMember;
  /** The repair that the first theme asked for, with this selector among its selectors. */
  asked: RuleRepair;
  example: RuleRepair['selectors'][number]['example'];
}

function repairOf(group: readonly [WrittenSelector, ...WrittenSelector[]]): RuleRepair {
  const [{ asked, color, font }] = group;
  return { ...asked, color, font, selectors: group.map(({ selector, example }) => ({ selector, example })) };
}

const timesWritten = ({ theme }: CheckedMember, selector: string): number =>
  theme.tokenRules.filter(({ selectors }) => selectors.includes(selector)).length;

/** The plan for one theme's new rules, in that theme and in its *heirs*: the themes that inherit its rules. */
class RulePlan {
  constructor(
    private readonly first: PlacedMember,
    /** A theme comes after the themes that it inherits from. */
    private readonly heirs: readonly PlacedMember[],
    private readonly files: EditedFiles,
  ) {}

  patchesFor(repairs: readonly RuleRepair[]): Patch[] {
    let own = repairs.flatMap((asked) =>
      asked.selectors.map((each) => ({ ...each, color: asked.color, font: asked.font, owner: this.first, asked })),
    );
    for (;;) {
      const written: WrittenSelector[] = [...own];
      for (const heir of this.heirs) written.push(...this.overridesIn(heir, written));
      const harmful = [this.first, ...this.heirs].flatMap((member) => this.harmfulIn(member, written));
      if (harmful.length === 0) return this.patchesOf(written);
      own = own.filter(({ selector }) => !harmful.includes(selector));
    }
  }

  /** The new selectors that decide in a theme, with the styles that they have there. */
  private inForce(member: PlacedMember, written: readonly WrittenSelector[]): WrittenSelector[] {
    const palette = member.compiled?.palette;
    const reaching = written.filter(
      ({ owner, selector }) =>
        member.place.tiers.includes(owner.place.tier) &&
        timesWritten(member, selector) <= timesWritten(owner, selector),
    );
    return [...new Map(reaching.map((each) => [each.selector, each])).values()].map((each) => {
      const name = colorNameFor(each.owner, repairOf([each]), this.files);
      const named = name === undefined ? undefined : palette?.colors.get(name);
      const font = each.font && each.font & ~(palette?.strippedFont ?? 0);
      return { ...each, color: named ? toHex(named) : each.color, font };
    });
  }

  /** An heir whose own style differs repeats the selector. A theme that the user did not name stays as it is. */
  private overridesIn(heir: PlacedMember, written: readonly WrittenSelector[]): WrittenSelector[] {
    return this.inForce(heir, written).flatMap((each) => {
      const { before, after } = heir.context.painter.paint(each.example, each.example.language);
      const gives = ({ color, font }: Style): boolean =>
        (each.color ?? color) === color && (each.font ?? font) === font;
      const wanted = heir.isNamed ? after : before;
      if (gives(after) || gives(wanted) || each.owner.place.tier === heir.place.tier) return [];
      const font = each.font === undefined ? undefined : wanted.font;
      const override = { ...each, owner: heir, color: each.color && wanted.color, font };
      return heir.place.add(repairOf([override])).length > 0 ? override : [];
    });
  }

  private harmfulIn(member: PlacedMember, written: readonly WrittenSelector[]): string[] {
    const added = this.inForce(member, written);
    return added.flatMap(({ selector, owner }) => {
      const tried = tryOut(member.context, added, reachOf(member.context, selector));
      const mustStay = !member.isNamed && owner === member;
      const isHarmless =
        keepsFinalLook(tried) && (!mustStay || tried.every(({ old, before }) => sameStyle(old.before, before)));
      return isHarmless ? [] : selector;
    });
  }

  private patchesOf(written: readonly WrittenSelector[]): Patch[] {
    const inherited = this.heirs.map((heir) => ({ heir, inForce: this.inForce(heir, written) }));
    const rules = groupBy(written, ({ owner, color, font }) => `${owner.index} ${color} ${font}`);
    return [...rules.values()].flatMap((group) => {
      const [{ owner }] = group;
      const repair = repairOf(group);
      if (owner !== this.first)
        repair.reason = `it inherits a new rule from ${this.first.theme.name}, and keeps its own style for those tokens`;
      const isOfRule = (each: WrittenSelector): boolean =>
        each.owner === owner && group.some(({ selector }) => selector === each.selector);
      const alsoIn = inherited.flatMap(({ heir, inForce }) =>
        heir !== owner && inForce.some(isOfRule) ? heir.index : [],
      );
      const edits = owner.place.add(repair);
      return edits.length > 0 ? { theme: owner.index, alsoIn, repair, edits } : [];
    });
  }
}

/**
 * A selector is left out if it would change the final look of an heir. Heirs ask for their own rules in a later round,
 * once they have those that they inherit.
 */
export function rulePatches(
  requests: readonly { member: CheckedMember; repairs: readonly RuleRepair[] }[],
  files: EditedFiles,
): Patch[] {
  if (!requests.some(({ member, repairs }) => member.isNamed && repairs.length > 0)) return [];
  // A palette with axes has no main theme, so its first combination stands in for one.
  const ownsFile = (member: CheckedMember): boolean => {
    const inFile = requests.filter((each) => each.member.theme.file === member.theme.file);
    return inFile[0]?.member === member && inFile.every((each) => each.member.isNamed);
  };
  const placed = requests
    .map(({ member, repairs }) => ({
      member: { ...member, place: rulePlaceOf(member, files, ownsFile(member)) },
      repairs,
    }))
    .sort((a, b) => a.member.place.tiers.length - b.member.place.tiers.length);
  const changed = new Set<PlacedMember>();
  return placed.flatMap(({ member, repairs }) => {
    const isHeir = (other: PlacedMember): boolean =>
      other !== member &&
      other.place.tiers.includes(member.place.tier) &&
      usesRoles(other.theme) === usesRoles(member.theme);
    const heirs = placed.map((other) => other.member).filter(isHeir);
    if (!member.isNamed || [member, ...heirs].some((each) => changed.has(each))) return [];
    const patches = new RulePlan(member, heirs, files).patchesFor(repairs);
    if (patches.length > 0) for (const each of [member, ...heirs]) changed.add(each);
    return patches;
  });
}
