import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { init } from '../../src/commands/init/init.js';
import { packagePath } from '../../src/io/package-root.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';

const read = (file) => readFileSync(file, 'utf8');

async function newProject(options = { repository: 'https://github.com/example/dusk' }) {
  workspace();
  await init('.', { name: 'Dusk', picture: false, variants: [], dependency: 'github:example/t', ...options });
  return parseYaml(read('.github/workflows/release.yml')).jobs;
}

/** Only our own command really runs. The others, which would need an account, print their arguments. */
const STAND_INS = `
npx() { if [ "$2" = themewright ]; then "$NODE" "$BIN" "\${@:3}"; else echo "npx $*"; fi; }
zip() { echo "zip $*"; }
gh() { if [ "$2" = view ]; then [ -n "$IS_RELEASED" ]; else echo "gh $*"; fi; }
`;

function runStep(job, name, variables = {}) {
  const { run } = job.steps.find((step) => name.test(step.name));
  const env = { PATH: process.env.PATH, NODE: process.execPath, BIN: packagePath('bin/themewright.js'), ...variables };
  return spawnSync('bash', ['--norc', '-e', '-c', STAND_INS + run], { env, encoding: 'utf8' });
}

test('the workflows and docs/ci.md use the current majors of their actions', async () => {
  await newProject();
  for (const file of ['.github/workflows/theme.yml', '.github/workflows/release.yml', packagePath('docs/ci.md')]) {
    const actions = new Set(read(file).match(/actions\/(checkout|setup-node)@\S+/g));
    expect([...actions]).toEqual(['actions/checkout@v7', 'actions/setup-node@v7']);
  }
});

test('nothing is published before the checks, and the job that installs has no secret', async () => {
  const { pack, ...others } = await newProject();
  expect(Object.values(others).map(({ needs }) => needs)).toEqual(['pack', 'pack', 'pack']);
  expect(JSON.stringify(pack)).toMatch(/build -- --check.*npm run check.*themewright package/);
  expect(JSON.stringify(pack)).not.toMatch(/secrets\.|permissions/);
});

describe.skipIf(process.platform === 'win32')('the steps of a release', () => {
  test('refuse a tag that is not the version', async () => {
    const { pack } = await newProject();
    expect(runStep(pack, /tag/, { GITHUB_REF_NAME: 'v0.1.0' }).status).toBe(0);
    expect(runStep(pack, /tag/, { GITHUB_REF_NAME: 'v0.2.0' })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('The tag is v0.2.0, but the version is 0.1.0'),
    });
  });

  test('refuse the placeholder repository', async () => {
    const { pack } = await newProject({});
    expect(runStep(pack, /placeholder/).status).toBe(1);
    await cli(['scaffold', '--repository', 'https://github.com/example/dusk']);
    expect(runStep(pack, /placeholder/).status).toBe(0);
  });

  test('pack the extension, and a zip for each port if there are any', async () => {
    const { pack } = await newProject();
    const bare = runStep(pack, /^Pack/, { RUNNER_TEMP: 'temp' });
    expect(bare).toMatchObject({ status: 0, stdout: expect.not.stringContaining('zip') });
    expect(readdirSync('temp/release')).toEqual(['dusk-theme-0.1.0.vsix']);
    await cli(['export', '--to', 'kitty,zed']);
    expect(runStep(pack, /^Pack/, { RUNNER_TEMP: 'temp' }).stdout.match(/^zip.*/gm)).toEqual([
      'zip -qr temp/release/kitty.zip ports/kitty/',
      'zip -qr temp/release/zed.zip ports/zed/',
    ]);
  });

  test('hand the .vsix to each tool, or name the missing credential', async () => {
    const jobs = await newProject();
    workspace();
    writeFileSync('a.vsix', '');
    const outcome = (job, variables) => {
      const { status, stdout, stderr } = runStep(jobs[job], /^(Publish|Attach)/, variables);
      return status === 0 ? stdout.trim() : `failed: ${stderr}`;
    };
    const flags = '--skip-duplicate --packagePath ./a.vsix';
    expect(outcome('marketplace', { VSCE_PAT: 'x' })).toBe(`npx --yes @vscode/vsce@3 publish ${flags}`);
    expect(outcome('marketplace', { ENTRA_ID: 'x' })).toContain(`publish --azure-credential ${flags}`);
    expect(outcome('marketplace', { ENTRA_ID: '', VSCE_PAT: '' })).toMatch(/^failed.*or the secret VSCE_PAT/);
    expect(outcome('open-vsx', { OVSX_PAT: 'x' })).toBe(`npx --yes ovsx@1 publish ${flags}`);
    expect(outcome('open-vsx', { OVSX_PAT: '' })).toMatch(/^failed.*Set the secret OVSX_PAT/);
    expect(outcome('github', { GITHUB_REF_NAME: 'v1' })).toMatch(/^gh release create v1 .*a\.vsix$/);
    expect(outcome('github', { GITHUB_REF_NAME: 'v1', IS_RELEASED: '1' })).toMatch(/^gh release upload v1 .*a\.vsix$/);
  });
});
