/** The GitHub workflows: one checks every push, and one publishes a tag. */
import { dirname } from 'node:path';
import { fieldsOf } from '../core/input/fields.js';
import { displayPath, nearestEntry } from '../io/paths.js';
import { isPlaceholder, PLACEHOLDER_ACCOUNT, repositoryUrl } from '../io/themes/repository.js';
import { addFile, type ScaffoldJob } from './job.js';
import type { ThemeProject } from './project.js';
import { commandFor } from './scripts.js';

const FOLDER = '.github/workflows';
const PUBLISHES =
  /\b(vsce|ovsx)(@\S+)? publish|publish-vscode-extension|semantic-release|(npm run|yarn|pnpm)( run)? (publish|deploy|release)/;
const CHECKS = /themewright check|npm run check -- --format github/;

const KEPT_RELEASE =
  'It publishes already. For ours, which also checks and attaches the ports, delete it and run this again.';

const NODE = `      - uses: actions/setup-node@v7
        with:
          node-version: 22`;

const INSTALL = `      - uses: actions/checkout@v7
${NODE}
      - run: npm install`;

const DOWNLOAD = `      - uses: actions/download-artifact@v8
        with:
          name: release`;

/** A command as a YAML value. It can hold the name of a user's folder. */
const yamlValue = (command: string): string => (/[#:"']/.test(command) ? JSON.stringify(command) : command);

function buildStep(project: ThemeProject): string {
  if (project.palettes.length === 0) return '';
  return `
      - name: Fail if the built themes are out of date (build --check)
        run: ${yamlValue(commandFor(project, 'build', '--check'))}`;
}

const checkWorkflow = (project: ThemeProject): string => `name: Theme

on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
${INSTALL}${buildStep(project)}
      - name: Post the coverage report
        if: \${{ !cancelled() }}
        run: ${commandFor(project, 'coverage', '--format markdown --output "$GITHUB_STEP_SUMMARY"')}
      - name: Run every check
        if: \${{ !cancelled() }}
        run: ${commandFor(project, 'check', '--format github')}
`;

const PLACEHOLDER_STEP = `
      - name: Fail if the repository is a placeholder
        run: |
          if grep -q 'github.com/${PLACEHOLDER_ACCOUNT}/' package.json; then
            echo '::error file=package.json::Write the real address in "repository", or the page will show no pictures.'
            exit 1
          fi`;

/** Only vsce compiles an extension's code and packs its modules. */
function packCommand({ files: { manifest } }: ThemeProject): string {
  const hasCode = manifest.main || manifest.browser || fieldsOf(manifest.scripts)['vscode:prepublish'];
  return hasCode ? 'npx --yes @vscode/vsce@3 package --out' : 'npx --no-install themewright package --output';
}

/** Each store has its own job, so that one can fail and be run again, and no job that installs dependencies has a secret. */
const releaseWorkflow = (
  project: ThemeProject,
): string => `# Publishes a tag such as v1.2.0. CONTRIBUTING.md says what to set up first.
# If you do not publish to one of the stores, delete its job.
name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  pack:
    runs-on: ubuntu-latest
    steps:
${INSTALL}
      - name: Fail if the tag is not the version
        run: |
          version=$(node -p 'require("./package.json").version')
          if [ "$GITHUB_REF_NAME" != "v$version" ]; then
            echo "::error file=package.json::The tag is $GITHUB_REF_NAME, but the version is $version."
            exit 1
          fi${isPlaceholder(repositoryUrl(project.files.manifest.repository)) ? PLACEHOLDER_STEP : ''}${buildStep(project)}
      - name: Run every check
        run: ${commandFor(project, 'check', '--format github')}
      - name: Pack the extension and each port
        run: |
          mkdir -p "$RUNNER_TEMP/release"
          ${packCommand(project)} "$RUNNER_TEMP/release"
          for port in ports/*/; do
            if [ -d "$port" ]; then zip -qr "$RUNNER_TEMP/release/$(basename "$port").zip" "$port"; fi
          done
      - uses: actions/upload-artifact@v7
        with:
          name: release
          path: \${{ runner.temp }}/release

  marketplace:
    needs: pack
    runs-on: ubuntu-latest
    environment: marketplace
    permissions:
      id-token: write
    steps:
${DOWNLOAD}
${NODE}
      - name: Sign in to Microsoft Entra ID
        if: \${{ vars.AZURE_CLIENT_ID }}
        uses: azure/login@v3
        with:
          client-id: \${{ vars.AZURE_CLIENT_ID }}
          tenant-id: \${{ vars.AZURE_TENANT_ID }}
          allow-no-subscriptions: true
      - name: Publish to the Marketplace
        env:
          ENTRA_ID: \${{ vars.AZURE_CLIENT_ID }}
          VSCE_PAT: \${{ secrets.VSCE_PAT }}
        run: |
          : "\${ENTRA_ID:-\${VSCE_PAT:?Set the variables AZURE_CLIENT_ID and AZURE_TENANT_ID, or the secret VSCE_PAT.}}"
          npx --yes @vscode/vsce@3 publish \${ENTRA_ID:+--azure-credential} --skip-duplicate --packagePath ./*.vsix

  open-vsx:
    needs: pack
    runs-on: ubuntu-latest
    steps:
${DOWNLOAD}
${NODE}
      - name: Publish to Open VSX
        env:
          OVSX_PAT: \${{ secrets.OVSX_PAT }}
        run: |
          : "\${OVSX_PAT:?Set the secret OVSX_PAT.}"
          npx --yes ovsx@1 publish --skip-duplicate --packagePath ./*.vsix

  github:
    needs: pack
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
${DOWNLOAD}
      - name: Attach the .vsix and the ports to a release
        env:
          GH_REPO: \${{ github.repository }}
          GH_TOKEN: \${{ github.token }}
        run: |
          if gh release view "$GITHUB_REF_NAME" > /dev/null 2>&1; then
            gh release upload "$GITHUB_REF_NAME" --clobber ./*
          else
            gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes ./*
          fi
`;

/**
 * A workflow is known by what it does, whatever its name: a second one that publishes would publish each tag twice.
 * Returns the path of the release workflow, if it was added.
 */
export function addWorkflows(job: ScaffoldJob): string | undefined {
  const { files } = job;
  const existing = files.find(/\.ya?ml$/, FOLDER);
  const publishing = existing.filter((path) => PUBLISHES.test(files.text(path)));
  const checking = existing.find((path) => !publishing.includes(path) && CHECKS.test(files.text(path)));
  const add = (own: string | undefined, name: string, what: string, text: string, why?: string): string | undefined => {
    const paths = [`${FOLDER}/${name}.yml`, `${FOLDER}/themewright-${name}.yml`];
    const path = own ? undefined : paths.find((each) => !files.has(each));
    if (path) addFile(job, path, what, text);
    else job.left.push({ what: own ?? paths.join(', '), why });
    return path;
  };
  const check = add(checking, 'theme', 'checks every push', checkWorkflow(job));
  const [own] = publishing;
  const why = own && !files.text(own).includes('themewright') ? KEPT_RELEASE : undefined;
  const release = add(own, 'release', 'publishes a tag', releaseWorkflow(job), why);
  const root = dirname(nearestEntry(files.folder, '.git') ?? files.fileOf('.git'));
  if ((check || release) && displayPath(root) !== displayPath(files.folder)) {
    job.notes.push(
      `GitHub runs only the workflows at the root of a repository. Move them to ${displayPath(`${root}/${FOLDER}`)}, and set their working-directory.`,
    );
  }
  return release;
}
