import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exportPorts } from '../../src/index.js';
import { workspace } from '../support/workspace.js';
import { FAMILY } from './support.js';

/** The command that starts a real Neovim. `.ci/run` sets it. */
const nvim = process.env.THEMEWRIGHT_TEST_NVIM;

const PROBE = `vim.opt.runtimepath:prepend('ports/neovim')
local seen = {}
for _, scheme in ipairs({ 'dusk', 'dusk-light' }) do
  vim.cmd.colorscheme(scheme)
  local function hex(group, part) return ('#%06x'):format(vim.api.nvim_get_hl(0, { name = group, link = false })[part]) end
  table.insert(seen, { vim.g.colors_name, vim.o.background, hex('Normal', 'bg'), hex('@keyword', 'fg'), hex('@lsp.type.function', 'fg') })
end
io.stdout:write(vim.json.encode(seen))`;

test.runIf(nvim)('a real Neovim loads each theme of a family, with no message', async () => {
  workspace({ 'dusk.palette.jsonc': FAMILY });
  await exportPorts([], { to: ['neovim'] });
  writeFileSync('probe.lua', PROBE);
  const { status, stdout, stderr } = spawnSync(nvim, ['--clean', '-l', 'probe.lua'], { encoding: 'utf8' });
  expect([status, stderr]).toEqual([0, '']);
  expect(JSON.parse(stdout)).toEqual([
    ['dusk', 'dark', '#16181f', '#d0a8f8', '#88c0fa'],
    ['dusk-light', 'light', '#fafafa', '#7030b0', '#1050b0'],
  ]);
});
