/** Themewright's library: the commands as functions. Every export is permanent, so add few. */
import { audit, type CheckOptions, COVERAGE_FAMILIES } from './check/audit.js';
import { type Report, toReport } from './check/report/json.js';
import { type CoverageReport, reportWithKeys } from './commands/coverage/keys.js';
import { type ExplainOptions, type Explanation, explainWithCode } from './commands/explain/explain.js';

export { type BuildOptions, type BuildResult, build } from './build/build.js';
export type { LanguageReport, ReportFinding as Finding, ThemeReport } from './check/report/json.js';
export { type DiffOptions, diff } from './commands/diff/diff.js';
export { type ExportOptions, type ExportResult, exportPorts } from './commands/export/export.js';
export { type FixOptions, fix } from './commands/fix/fix.js';
export type { FixResult } from './commands/fix/result.js';
export { type InitOptions, type InitResult, init } from './commands/init/init.js';
export { type PackageOptions, type PackageResult, packageExtension } from './commands/package/package.js';
export { type PreviewOptions, type PreviewResult, preview } from './commands/preview/preview.js';
export { type RecordedFile, type RecordOptions, record } from './commands/record/record.js';
export type { DiffReport } from './compare/changes.js';
export { InputError, type Location, type Problem } from './core/input/problem.js';
export { type ImportOptions, type ImportResult, importTheme } from './infer/import.js';
export type { CheckOptions, ExplainOptions, Explanation, Report };

/** Runs every check on the targets. The result is what `check --format json` prints. */
export async function check(targets: readonly string[] = [], options: CheckOptions = {}): Promise<Report> {
  return toReport(await audit(targets, options));
}

/** Like `check`, but runs only the rules about coverage. `keys` adds the workbench keys that are left to VS Code. */
export async function coverage(
  targets: readonly string[] = [],
  options: CheckOptions & { keys?: boolean } = {},
): Promise<CoverageReport> {
  const result = await audit(targets, { ...options, preset: 'standard', only: options.only ?? COVERAGE_FAMILIES });
  return options.keys ? reportWithKeys(result) : toReport(result);
}

/** Why a token (`file:line:column`, or its scopes), a role or a workbench key has its colour, or what has a colour. */
export async function explain(target: string, where: string, options: ExplainOptions = {}): Promise<Explanation> {
  return (await explainWithCode(target, where, options)).explanation;
}
