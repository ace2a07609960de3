import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fixedFiles } from '../../src/commands/init/scaffold/fixed-files.js';
import { packagePath } from '../../src/io/package-root.js';

test.each([
  ['the scaffold', new Map(fixedFiles()).get('.github/workflows/theme.yml') ?? ''],
  ['docs/ci.md', readFileSync(packagePath('docs/ci.md'), 'utf8')],
])('the workflow in %s uses the current majors of its actions', (_, text) => {
  expect(text.match(/actions\/(checkout|setup-node)@\S+/g)).toEqual(['actions/checkout@v7', 'actions/setup-node@v7']);
});
