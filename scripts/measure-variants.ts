/** Adds each kind of variant to a plain import of every theme in tm-themes, and prints what `check` finds in it. */
import { readdirSync } from 'node:fs';
import { auditTargets } from '../src/check/audit.js';
import { isError, isSerious } from '../src/check/finding.js';
import { matchFaults } from '../src/check/identity.js';
import { targetOf } from '../src/core/compile/target.js';
import { splitLines } from '../src/core/text/lines.js';
import { EditedFiles } from '../src/edit/edited-files.js';
import { importTheme } from '../src/infer/import.js';
import { addVariant } from '../src/infer/variant/add.js';
import { packagePath } from '../src/io/package-root.js';

const FOLDER = packagePath('node_modules', 'tm-themes', 'themes');
const FILE = 'measured.palette.jsonc';
const KINDS = ['light', 'dark', 'high-contrast'] as const;

const rows = new Map(
  KINDS.map((kind) => [kind, { themes: 0, passed: 0, errors: 0, warnings: 0, newWarnings: 0, mostLines: 0 }]),
);
for (const name of readdirSync(FOLDER).filter((each) => each.endsWith('.json'))) {
  const { palette, type } = await importTheme(`${FOLDER}/${name}`, {});
  for (const [kind, row] of rows) {
    if (kind === type) continue;
    const files = new EditedFiles();
    files.write(FILE, palette);
    const { from, themes } = await addVariant(files, FILE, { kind });
    const [old, added] = await auditTargets([from, ...themes].map(targetOf));
    const findings = added?.findings.filter(isSerious) ?? [];
    const warnings = findings.filter((finding) => !isError(finding));
    const matches = matchFaults(old?.faults.filter(isSerious) ?? [], warnings);
    row.themes++;
    row.passed += Number(findings.length === warnings.length);
    row.errors += findings.length - warnings.length;
    row.warnings += warnings.length;
    row.newWarnings += [...matches.values()].filter((same) => same.length === 0).length;
    row.mostLines = Math.max(row.mostLines, splitLines(files.read(FILE)).length - splitLines(palette).length);
  }
}
console.table(Object.fromEntries(rows));
