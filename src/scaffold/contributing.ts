/** The notes for those who work on the theme. They stay out of the README, which is the page that users see. */
import { fieldsOf, textOf } from '../core/input/fields.js';
import { eolOf, withLines } from '../core/text/lines.js';
import { listed } from '../core/text/wording.js';
import { markdownCode, markdownTable } from '../io/format/markdown-text.js';
import { isPlaceholder, repositoryUrl } from '../io/themes/repository.js';
import { addFile, type ScaffoldJob, wasAdded } from './job.js';
import { TASKS_FILE } from './launch.js';
import { DEFAULT_PUBLISHER } from './options.js';
import { commandFor, type ScriptName, scriptsOf } from './scripts.js';

const USES: readonly [ScriptName, string][] = [
  ['studio', 'Edits the palette by eye, in the browser'],
  ['build', 'Builds the themes, and the ports that the palette lists. Commit them: CI fails if they are out of date'],
  ['check', 'Checks contrast and coverage on real code'],
  ['pictures', "Draws the pictures and the icon again, and updates the README's marked sections"],
  ['package', 'Writes a `.vsix`, to install with **Extensions: Install from VSIX**'],
];

function workingNotes(job: ScaffoldJob): (string | false)[] {
  const { files, palettes, buildFolder } = job;
  const copy = textOf(fieldsOf(files.manifest.devDependencies).themewright)?.match(/(?<=^file:)vendor\/.+/)?.[0];
  const rows = USES.filter(([name]) => name in scriptsOf(job)).map(([name, use]) => [
    markdownCode(commandFor(job, name)),
    use,
  ]);
  const rebuilds = wasAdded(job, TASKS_FILE);
  return [
    '## Working on the theme',
    palettes.length > 0 &&
      `Themewright builds the themes in ${markdownCode(`${buildFolder}/`)} from ${listed(palettes.map(markdownCode))}. Edit the palette, not a built file.`,
    `Run \`npm install\` once. To try the theme, open this folder in VS Code, press F5, and choose the theme in the window
that opens.${rebuilds ? ' It updates when you save the palette.' : ''}`,
    markdownTable(['Command', 'What it does'], rows),
    copy !== undefined &&
      `Themewright is installed from ${markdownCode(copy)}. Commit that file, so that CI and other machines have it.`,
  ];
}

function openQuestions({ files: { manifest } }: ScaffoldJob): string[] {
  return [
    manifest.publisher === DEFAULT_PUBLISHER && 'In `package.json`, set `publisher` to your id in both stores.',
    isPlaceholder(repositoryUrl(manifest.repository)) &&
      "Set `repository` to the real, public address. Both stores load the README's pictures from there.",
    !manifest.license &&
      'Choose a licence, as with `npx --no-install themewright scaffold --license MIT`. Open VSX may refuse an extension without one.',
  ].filter((item) => item !== false);
}

const releaseNotes = (job: ScaffoldJob, workflow: string): string => `## Releasing

1. Run ${markdownCode(commandFor(job, 'pictures'))}, add the changes to the changelog, and commit.
2. Run \`npm version patch\` (or \`minor\`), and then \`git push --follow-tags\`.

\`${workflow}\` then checks and packs the tag, publishes it to the Marketplace and to Open VSX, and attaches
the \`.vsix\` and the ports to a GitHub release.

Before the first release:

${openQuestions(job)
  .map((item) => `- ${item}\n`)
  .join(
    '',
  )}- For the [Marketplace](https://code.visualstudio.com/api/working-with-extensions/publishing-extension), make a Microsoft
  Entra identity a member of your publisher, with a federated credential for this repository's environment \`marketplace\`.
  Set the repository's variables \`AZURE_CLIENT_ID\` and \`AZURE_TENANT_ID\`. Or, if you have a personal access token that the
  Marketplace accepts, set the secret \`VSCE_PAT\`.
- For [Open VSX](https://github.com/eclipse/openvsx/wiki/Publishing-Extensions), sign its publisher agreement, run
  \`npx ovsx create-namespace PUBLISHER\` once, and set the secret \`OVSX_PAT\`.`;

/** Notes that do not name Themewright yet get our sections at their end. `workflow` is our release workflow, if new. */
export function addContributing(job: ScaffoldJob, workflow: string | undefined): void {
  const { files } = job;
  const [path = 'CONTRIBUTING.md'] = ['.', '.github', 'docs'].flatMap((folder) =>
    files.find(/^contributing\.md$/i, folder),
  );
  const own = files.text(path);
  const sections = [
    ...(/themewright|npm run pictures/i.test(own) ? [] : workingNotes(job)),
    workflow && !own.includes('OVSX_PAT') && releaseNotes(job, workflow),
  ].filter(Boolean);
  if (sections.length === 0) {
    job.left.push({ what: path });
    return;
  }
  const start = own.trim() ? own : `# Contributing${eolOf(own)}`;
  addFile(job, path, 'notes for contributors', withLines(start, ['', ...sections.join('\n\n').split('\n')]));
}
