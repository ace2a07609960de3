import type { Problem } from '../../core/input/problem.js';
import type { ThemeType } from '../../core/vscode/theme.js';
import { jsonText } from '../../io/format/json-text.js';
import { type Audit, hasPassed, type ThemeAudit } from '../audit.js';
import { meanPercent, percent } from '../percent.js';
import { isOptional } from '../rules/coverage/judge.js';
import {
  type LanguageCoverage,
  measureCoverage,
  plainRoleNames,
  type RoleCoverage,
  totalsByRole,
} from '../rules/coverage/measure.js';
import type { Gap } from '../rules/coverage/reason.js';
import { type LanguageStability, measureStability, tokensIn } from '../rules/stability/measure.js';
import { type ReportExample, type ReportFinding, reportExample, reportFinding } from './finding.js';
import { auditPassed } from './verdict.js';

export type { ReportFinding };

export interface RoleReport {
  role: string;
  /** The percentage of `tokens` that are covered. Left out if none count, and for a role that needs no style. */
  coverage?: number;
  /** The tokens that count, and how many of them are covered. */
  tokens: number;
  covered: number;
  /** `optional` tokens need no style, and `plain` tokens are left out by `check.plain`. Neither kind counts. */
  optional: number;
  plain: number;
}

export interface LanguageReport {
  id: string;
  /** The percentage of `tokens` that the theme covers before any server answers. */
  coverage: number;
  /** Coverage after the server answers, if the samples have a recording. */
  coverageWithServer?: number;
  /** The scoped tokens that count, and how many of them are covered. */
  tokens: number;
  covered: number;
  /** Tokens to which the grammar gives no scope. They do not count. */
  unscoped: number;
  /** Variables, operators and punctuation, which need no style. They do not count. */
  optional: number;
  /** Tokens that `check.plain` leaves out of the count. */
  plain: number;
  /** The role with most gaps comes first. */
  roles: RoleReport[];
  /** What is not covered, the commonest role first. */
  missed: { role: string; scope: string; reason: Gap; tokens: number; example: ReportExample }[];
  /** Present where the samples have server tokens and the theme turns semantic highlighting on. */
  stability?: {
    server: string;
    modelLabelled: boolean;
    /** The percentage of names that keep their style when the server answers. */
    steady: number;
    /** Tokens that shift, by cause. */
    avoidable: number;
    unforeseen: number;
    flattened: number;
  };
}

export interface ThemeReport {
  name: string;
  file: string;
  type: ThemeType;
  /** Whether no finding is an error. */
  passed: boolean;
  /** The mean of the languages' coverage; 0 where no sample could be read. */
  coverage: number;
  /** The roles of `check.plain`. Their tokens count in no coverage figure if they look like plain text. */
  plainRoles: string[];
  /** The mean of `steady` over the languages with tokens recorded from a real server. */
  steady?: number;
  languages: LanguageReport[];
  /** Coverage by role, over all the languages. The role with most gaps comes first. */
  roles: RoleReport[];
  /** The worst first. */
  findings: ReportFinding[];
}

export interface Report {
  format: 1;
  /** Whether every target was read and every theme passed. */
  passed: boolean;
  themes: ThemeReport[];
  /** Why some targets could not be read. */
  problems: Problem[];
}

function roleReport({ role, tokens, covered, optional, plain }: RoleCoverage): RoleReport {
  const coverage = tokens === 0 || isOptional(role) ? undefined : percent(covered, tokens);
  return { role, coverage, tokens, covered, optional, plain };
}

function languageReport(language: LanguageCoverage, stability: LanguageStability | undefined): LanguageReport {
  const { id, coverage, coverageWithServer, tokens, covered, unscoped, optional, plain, roles } = language;
  return {
    id,
    coverage,
    coverageWithServer,
    tokens,
    covered,
    unscoped,
    optional,
    plain,
    roles: roles.map(roleReport),
    missed: roles.flatMap(({ role, missed }) =>
      missed.map(({ scope, gap, tokens, example }) => ({
        role,
        scope,
        reason: gap,
        tokens,
        example: reportExample(example),
      })),
    ),
    stability: stability && {
      server: [stability.server.name, stability.server.version].filter(Boolean).join(' '),
      modelLabelled: stability.server.modelLabelled,
      steady: stability.steady,
      avoidable: tokensIn(stability.shifts, 'avoidable'),
      unforeseen: tokensIn(stability.shifts, 'unforeseen'),
      flattened: tokensIn(stability.shifts, 'flattened'),
    },
  };
}

/** A theme's headline figures. */
export function themeFigures({ context }: ThemeAudit): Pick<ThemeReport, 'coverage' | 'plainRoles' | 'steady'> {
  const scoped = measureCoverage(context).filter(({ tokens }) => tokens > 0);
  const recorded = measureStability(context).filter(({ server }) => !server.modelLabelled);
  return {
    coverage: meanPercent(scoped.map(({ coverage }) => coverage)) ?? (context.corpus.languages.length > 0 ? 100 : 0),
    plainRoles: plainRoleNames(context),
    steady: meanPercent(recorded.map(({ steady }) => steady)),
  };
}

export type ThemeMeasures = Pick<ThemeReport, 'coverage' | 'plainRoles' | 'steady' | 'languages' | 'roles'>;

/** All of a theme's figures. Unlike `themeReport`, it works out no advice. */
export function themeMeasures(audit: ThemeAudit): ThemeMeasures {
  const stabilities = measureStability(audit.context);
  const languages = measureCoverage(audit.context).map((language) =>
    languageReport(
      language,
      stabilities.find(({ id }) => id === language.id),
    ),
  );
  return {
    ...themeFigures(audit),
    languages,
    roles: totalsByRole(measureCoverage(audit.context).flatMap(({ roles }) => roles)).map(roleReport),
  };
}

export function themeReport(audit: ThemeAudit): ThemeReport {
  const { name, file, type } = audit.target.theme;
  const findings = audit.findings.map(reportFinding);
  return { name, file, type, passed: hasPassed(audit), ...themeMeasures(audit), findings };
}

/** The public report: plain data, the same from the library as from `--format json`. */
export function toReport(audit: Audit): Report {
  const { themes, problems } = audit;
  return {
    format: 1,
    passed: auditPassed(audit),
    themes: themes.map(themeReport),
    problems,
  };
}

export function jsonReport(audit: Audit): string {
  return jsonText(toReport(audit));
}
