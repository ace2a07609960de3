import { applyBaselines, auditTarget, settingsFor, type ThemeAudit } from '../../check/audit.js';
import type { CheckContext } from '../../check/context.js';
import type { Finding } from '../../check/finding.js';
import type { Repair } from '../../check/fixer.js';
import { coveragePhrase } from '../../check/report/coverage-table.js';
import { countsOf, severityCount } from '../../check/report/verdict.js';
import { SHIFT_RULE } from '../../check/rules/stability/fixer.js';
import { fixContextOf } from '../../check/selection.js';
import { toHex } from '../../core/color/color.js';
import { type Target, targetOf } from '../../core/compile/target.js';
import { InputError } from '../../core/input/problem.js';
import { groupBy } from '../../core/lists.js';
import { type CheckSettings, RULE_FAMILIES } from '../../core/palette/check-settings.js';
import { visibleText } from '../../core/text/escape.js';
import { listed } from '../../core/text/wording.js';
import { isFixable, repairsOfFinding } from '../../repair/fixers.js';
import type { SampleSet } from '../../samples/load.js';
import type { Link } from '../../web/page/page-data.js';
import { coverageGrid } from '../../web/report/coverage-grid.js';
import { pageFinding } from '../../web/report/findings.js';
import type { Actions, Recoloring, Review } from '../../web/studio/protocol.js';
import { type Project, readEdited, withTexts } from './project.js';

const noSuchTheme = (name: string): InputError =>
  new InputError({ message: `the palette has no theme "${name}" any more. Reload the page.` });

/** Tells a finding from the others of its theme. */
export const findingId = ({ rule, subject, severity }: Finding): string => `${rule} ${severity} ${subject}`;

/** A theme that is not saved yet inherits the settings of the main theme. Only the preset comes from the page's text. */
export function checkOf({ checks, options }: Project, target: Target): { settings: CheckSettings; samples: SampleSet } {
  const [check] = [checks.get(target.theme.name) ?? [], ...checks.values()].flat();
  if (!check) throw noSuchTheme(target.theme.name);
  return { ...check, settings: { ...check.settings, preset: settingsFor(target, options).preset } };
}

/** Checks a theme of the page's unsaved palette, with the settings and the baseline that `check` would use. */
async function auditOf(project: Project, { files, theme }: Actions['review']['request']): Promise<ThemeAudit> {
  const [palette] = readEdited(project, withTexts(project, files), theme).themes;
  if (!palette) throw noSuchTheme(theme);
  const target = targetOf(palette);
  const { settings, samples } = checkOf(project, target);
  const audit = await auditTarget(target, settings, samples, RULE_FAMILIES);
  applyBaselines([audit]);
  return audit;
}

/** The author knows a colour by its name. One that has several keeps its hex form. */
function withNames(message: string, { compiled }: Target): string {
  const byHex = groupBy(compiled?.palette.colors ?? [], ([, color]) => toHex(color));
  return message.replace(/#[\da-f]{6,8}\b/g, (hex) => {
    const [only, ...others] = byHex.get(hex) ?? [];
    return only && others.length === 0 ? `$${visibleText(only[0])}` : hex;
  });
}

/** A key's old colour is the one on screen. Its repair may start from where an earlier fixer would have left it. */
function recoloringOf(repair: Repair, { painter }: CheckContext): Recoloring[] {
  if (repair.kind === 'tokenColor') return [{ subject: listed(repair.roles, 2), from: repair.from, to: repair.to }];
  if (repair.kind !== 'key' || repair.followsCode) return [];
  const old = painter.workbench.get(repair.key);
  return [{ subject: repair.key, from: old && toHex(old), to: repair.to }];
}

export async function countErrors(
  project: Project,
  request: Actions['count']['request'],
): Promise<Pick<Review, 'errors'>> {
  return { errors: severityCount((await auditOf(project, request)).findings, 'error') };
}

export async function review(project: Project, request: Actions['review']['request']): Promise<Review> {
  const audit = await auditOf(project, request);
  // The page has no excerpts of the code that its size limit left out.
  const onPage = (link: Link): Link =>
    project.data.samples[link.place?.sample ?? 0] ? link : { ...link, place: undefined };
  const fix = fixContextOf(audit.context, RULE_FAMILIES, {});
  const { columns, rows } = coverageGrid(audit, project.pageSamples);
  return {
    errors: severityCount(audit.findings, 'error'),
    counts: countsOf(audit.findings),
    findings: audit.findings.map((finding) => {
      const shown = pageFinding(audit, project.pageSamples, finding);
      const hasFix = isFixable(finding, fix);
      return {
        ...shown,
        message: withNames(shown.message, audit.target),
        link: { ...onPage(shown.link), color: finding.rule === 'contrast/code' ? finding.color : undefined },
        fixId: hasFix ? findingId(finding) : undefined,
        recolorings:
          hasFix && finding.rule !== SHIFT_RULE
            ? repairsOfFinding(finding, fix).flatMap((each) => recoloringOf(each, audit.context))
            : [],
      };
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
