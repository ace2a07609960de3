/** The changelog and the licence. */
import { readFileSync } from 'node:fs';
import { fieldsOf, textOf } from '../core/input/fields.js';
import { markdownText } from '../core/text/escape.js';
import { printable } from '../core/text/printable.js';
import { packagePath } from '../io/package-root.js';
import { addField, addFile, type ScaffoldJob } from './job.js';
import { LICENSE_IDS, type LicenseId } from './licenses.js';
import { readLicense } from './options.js';
import { titleOf } from './project.js';

export function addChangelog(job: ScaffoldJob): void {
  const { files } = job;
  const [existing] = files.find(/^change-?log(\.\w+)?$/i);
  const version = markdownText(textOf(files.manifest.version) ?? 'Unreleased');
  const entry = files.isNew ? 'The first release.' : 'This changelog starts here.';
  if (existing) job.left.push({ what: existing });
  else addFile(job, 'CHANGELOG.md', 'a changelog', `# Changelog\n\n## ${version}\n\n- ${entry}\n`);
}

function licenseText(id: LicenseId, job: ScaffoldJob): string {
  const { author } = job.files.manifest;
  // npm's short form of an author is `Name <email> (url)`.
  const name = (textOf(author) ?? textOf(fieldsOf(author).name))?.replace(/\s*[<(].*/s, '');
  return readFileSync(packagePath('templates', 'licenses', `${id}.txt`), 'utf8')
    .replace('{year}', String(new Date().getFullYear()))
    .replace('{holder}', () => printable(name || `The ${titleOf(job)} authors`));
}

export function addLicense(job: ScaffoldJob): void {
  const { files, details, left, notes } = job;
  const wanted = readLicense(details.license);
  const named = textOf(files.manifest.license);
  const existing =
    files.find(/^(licen[cs]e|copying|unlicense)([.-].+)?$/i)[0] ?? named?.match(/(?<=^SEE LICENSE IN ).+/)?.[0];
  if (existing) {
    left.push({
      what: existing,
      why: wanted && named !== wanted ? `Remove it first, to change to ${wanted}.` : undefined,
    });
  } else if (wanted && named && named !== wanted) {
    left.push({ what: 'license', why: `It is "${named}". Remove it from package.json first, to change to ${wanted}.` });
  } else if (wanted) {
    addFile(job, 'LICENSE', `the ${wanted} licence`, licenseText(wanted, job));
    addField(job, ['license'], wanted);
  } else if (named !== 'UNLICENSED') {
    const id = LICENSE_IDS.find((each) => each === named);
    const cure = id || !named ? `Add one with --license ${id ?? 'ID'}.` : `Add the text of ${named} as LICENSE.`;
    notes.push(`There is no licence file, and Open VSX may refuse an extension without one. ${cure}`);
  }
}
