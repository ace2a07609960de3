/** Checks the page's unsaved palette, and fixes one finding in it. */
import { applyBaselines, auditTarget, type ThemeAudit } from '../../check/audit.js';
import { findingFixer, findingId } from '../../check/repair/finding-fixer.js';
import { coveragePhrase } from '../../check/report/coverage-table.js';
import { countsOf } from '../../check/report/verdict.js';
import { targetOf } from '../../core/compile/target.js';
import { InputError } from '../../core/input/problem.js';
import { RULE_FAMILIES } from '../../core/palette/check-settings.js';
import type { Palette } from '../../core/palette/palette.js';
import { stepsOf } from '../fix/steps.js';
import type { Subject } from '../fix/subject.js';
import type { Link } from '../preview/page-data.js';
import { coverageGrid } from '../preview/report/coverage-grid.js';
import { pageFinding } from '../preview/report/findings.js';
import { type Project, readEdited, withTexts } from './project.js';
import type { Actions, PaletteText, Review } from './protocol.js';

/** A colour that has other jobs is first given a name of its own, and changed in the next round. */
const MOST_ROUNDS = 3;

const noSuchTheme = (name: string): InputError =>
  new InputError({ message: `the palette has no theme "${name}" any more. Reload the page.` });

async function auditOf({ checks }: Project, palette: Palette): Promise<ThemeAudit & Pick<Subject, 'settings'>> {
  const check = checks.get(palette.name);
  if (!check) throw noSuchTheme(palette.name);
  const audit = { ...(await auditTarget(targetOf(palette), check.settings, check.samples, RULE_FAMILIES)), ...check };
  applyBaselines([audit], RULE_FAMILIES, false);
  return audit;
}

export async function review(project: Project, { files, theme }: Actions['review']['request']): Promise<Review> {
  const palette = readEdited(project, withTexts(project, files)).themes.find(({ name }) => name === theme);
  if (!palette) throw noSuchTheme(theme);
  const audit = await auditOf(project, palette);
  // The page has no excerpts of the code that its size limit left out.
  const onPage = (link: Link): Link =>
    project.data.samples[link.place?.sample ?? 0] ? link : { ...link, place: undefined };
  const fix = {
    context: audit.context,
    keepColors: false,
    canHold: () => true,
    graded: <T>(all: readonly T[]) => [...all],
  };
  const { columns, rows } = coverageGrid(audit, project.pageSamples);
  return {
    counts: countsOf(audit.findings),
    findings: audit.findings.map((finding) => {
      const shown = pageFinding(audit, project.pageSamples, finding);
      const hasFix = findingFixer(finding)(fix).length > 0;
      return { ...shown, link: onPage(shown.link), fixId: hasFix ? findingId(finding) : undefined };
    }),
    coverage: coveragePhrase(audit),
    coverageGrid: {
      columns,
      rows: rows.map((row) => ({
        ...row,
        cells: row.cells.map((cell) => cell && { ...cell, link: cell.link && onPage(cell.link) }),
      })),
    },
  };
}

/** The texts with one finding fixed. Another theme changes with it only if it has the same finding. */
export async function fixFinding(
  project: Project,
  { files: texts, theme, fixId }: Actions['fix']['request'],
): Promise<{ files: PaletteText[] }> {
  const files = withTexts(project, texts);
  let rounds = 0;
  for (; rounds < MOST_ROUNDS; rounds++) {
    const source = readEdited(project, files);
    const audits = await Promise.all(source.themes.map((palette) => auditOf(project, palette)));
    const subjects = audits.map(
      ({ target, settings, context, faults }, index): Subject => ({
        ...target,
        index,
        settings,
        context,
        faults: () => faults,
        chain: source.files.map(files.nameOf),
        isNamed: target.theme.name === theme,
      }),
    );
    const steps = stepsOf(
      (fix) => {
        const own = audits.find(({ context }) => context === fix.context);
        const finding = own?.findings.find((each) => findingId(each) === fixId);
        return finding ? findingFixer(finding)(fix) : [];
      },
      subjects,
      { rules: RULE_FAMILIES, keepColors: false },
      files,
    );
    if (steps.length === 0) break;
    files.apply(steps.flatMap(({ edits }) => edits));
  }
  if (rounds === 0)
    throw new InputError({ message: 'this fix has no place in the palette. Change the colour by hand.' });
  return { files: texts.map(({ file }) => ({ file, text: files.read(file) })) };
}
