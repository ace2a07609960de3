import { existsSync } from 'node:fs';
import { applyBaselines, auditTargets } from '../../check/audit.js';
import { type Finding, isSerious } from '../../check/finding.js';
import { matchFaults } from '../../check/identity.js';
import { targetOf } from '../../core/compile/target.js';
import { EditedFiles } from '../../edit/edited-files.js';
import { type AddedVariant, addVariant, type VariantRequest } from '../../infer/variant/add.js';
import { palettesToEdit, refuseSeveral } from '../../io/palettes-to-edit.js';
import { themeNamesBeside, themeNamesIn } from '../../io/theme-names.js';

export interface VariantOptions extends Pick<VariantRequest, 'name' | 'theme'> {
  /** Work out the variant, and write nothing. */
  dryRun?: boolean;
}

export interface VariantResult extends Omit<AddedVariant, 'themes'> {
  dryRun: boolean;
  /** The palette's text. */
  before: string;
  after: string;
  themes: { name: string; errors: Finding[]; inheritsErrors: boolean; warnings: number; inheritedWarnings: number }[];
}

/** Adds a variant to a palette, in place, and checks it. */
export async function variantAdd(
  kind: VariantRequest['kind'],
  path?: string,
  { dryRun = false, name, theme }: VariantOptions = {},
): Promise<VariantResult> {
  const palettes = palettesToEdit(path);
  const hasTheme = (file: string): boolean =>
    themeNamesIn(file).some((each) => each.toLowerCase() === theme?.toLowerCase());
  const file = palettes.find(hasTheme) ?? palettes[0];
  if (!hasTheme(file)) refuseSeveral(palettes);
  const files = new EditedFiles();
  files.read(file);
  const added = await addVariant(files, file, { kind, name, theme, takenNames: await themeNamesBeside(file) });

  const all = await auditTargets([added.from, ...added.themes].map(targetOf));
  // A baseline that is still to be written is no reason to refuse a variant.
  applyBaselines(all.filter(({ baseline }) => baseline && existsSync(baseline)));
  const [source, ...audits] = all;
  const countInherited = (findings: readonly Finding[]): number =>
    [...matchFaults(source?.faults.filter(isSerious) ?? [], findings).values()].filter((same) => same.length > 0)
      .length;
  const themes = audits.map(({ target, findings }) => {
    const warnings = findings.filter(({ severity }) => severity === 'warning');
    const errors = findings.filter(({ severity }) => severity === 'error');
    return {
      name: target.theme.name,
      errors,
      inheritsErrors: countInherited(errors) === errors.length,
      warnings: warnings.length,
      inheritedWarnings: countInherited(warnings),
    };
  });
  const texts = { before: files.originalOf(file), after: files.read(file) };
  if (!dryRun) files.commit();
  return { ...added, ...texts, themes, dryRun };
}
