import { createHash } from 'node:crypto';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { formatLocation, type Location } from '../../core/input/problem.js';
import { groupBy } from '../../core/lists.js';
import { jsonText } from '../../io/format/json-text.js';
import { packageVersion } from '../../io/package-root.js';
import { pathInRepository } from '../../io/paths.js';
import type { Audit } from '../audit.js';
import type { Finding } from '../finding.js';
import { allRules } from '../rules/index.js';

const LEVELS = { error: 'error', warning: 'warning', info: 'note' } as const;

function locationsOf(location: Location | { file: string } | undefined): object[] {
  if (!location) return [];
  const { line, column, endLine, endColumn }: Partial<Location> = location;
  const file = pathInRepository(location.file);
  const uri = isAbsolute(file) ? pathToFileURL(file).href : file.split('/').map(encodeURIComponent).join('/');
  const region = line && { startLine: line, startColumn: column, endLine, endColumn };
  return [{ physicalLocation: { artifactLocation: { uri }, region } }];
}

/** In a SARIF message, square brackets make a link. */
const messageOf = (text: string): object => ({ text: text.replace(/[[\]]/g, '\\$&') });

/**
 * GitHub follows an alert by `primaryLocationLineHash` alone. Many findings can have one line, so the hash is of the
 * cause and not of the line's text. As in GitHub's own hashes, the number after the colon tells equal hashes apart.
 */
function fingerprinter(): (theme: string, finding: Finding) => Record<string, string> {
  const counts = new Map<string, number>();
  return (theme, { rule, subject }) => {
    const cause = createHash('sha256')
      .update(JSON.stringify([theme, rule, subject]))
      .digest('hex');
    counts.set(cause, (counts.get(cause) ?? 0) + 1);
    return { primaryLocationLineHash: `${cause.slice(0, 16)}:${counts.get(cause)}`, 'themewrightCause/v1': cause };
  };
}

function resultOf(finding: Finding, theme: string, ruleIndex: number, partialFingerprints: object): object {
  const { rule, severity, message, fix, location, ratio, keys, roles, language, occurrences = [] } = finding;
  const elsewhere = occurrences.filter((each) => formatLocation(each.location) !== formatLocation(location));
  return {
    ruleId: rule,
    ruleIndex,
    level: LEVELS[severity],
    message: messageOf(`${theme}: ${message}${fix ? ` ${fix}` : ''}`),
    locations: locationsOf(location),
    relatedLocations: [...groupBy(elsewhere, (each) => formatLocation(each.location)).values()].map(([each], id) => ({
      id,
      ...locationsOf(each.location)[0],
      message: messageOf(each.message),
    })),
    partialFingerprints,
    suppressions: [],
    properties: { theme, ratio, keys, roles, language },
  };
}

/** SARIF 2.1.0, for code scanning. Accepted findings are left out: GitHub ignores `suppressions`, and would open alerts. */
export function sarifReport({ themes, problems }: Audit): string {
  const rules = [...allRules()];
  const indexes = new Map(rules.map(([id], index) => [id, index]));
  const fingerprintsOf = fingerprinter();
  const run = {
    tool: {
      driver: {
        name: 'Themewright',
        version: packageVersion(),
        rules: rules.map(([id, text]) => ({
          id,
          shortDescription: { text: text.replace(/(?<=\.) [A-Z].*/s, '') },
          fullDescription: { text },
          help: { text },
        })),
      },
    },
    columnKind: 'utf16CodeUnits',
    invocations: [
      {
        executionSuccessful: problems.length === 0,
        toolExecutionNotifications: problems.map(({ message, location }) => ({
          level: 'error',
          message: messageOf(message),
          locations: locationsOf(location),
        })),
      },
    ],
    results: themes.flatMap(({ target, findings }) =>
      findings
        .filter(({ waived, baselined }) => waived === undefined && !baselined)
        .map((finding) =>
          resultOf(
            finding,
            target.theme.name,
            indexes.get(finding.rule) ?? -1,
            fingerprintsOf(target.theme.name, finding),
          ),
        ),
    ),
  };
  return jsonText({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] });
}
