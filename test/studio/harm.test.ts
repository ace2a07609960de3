import { expect, test } from 'vitest';
import { harmsOf } from '../../src/commands/studio/harm.js';

const fault = (subject, severity, ratio) => ({
  rule: 'contrast/workbench',
  subject,
  severity,
  ratio,
  message: subject,
});
const [PEEK, TAB] = [fault('peek', 'error', 2.76), fault('tab', 'warning', 4)];

test.each([
  ['its own ratio falls', PEEK, [fault('peek', 'error', 1.77), TAB], 'peek'],
  ['it adds an error', PEEK, [fault('menu', 'error', 2), TAB], 'menu'],
  ['a warning becomes an error', PEEK, [fault('tab', 'error', 2)], 'tab'],
  ['it trades a warning for another', TAB, [PEEK, fault('menu', 'warning', 4)], 'menu'],
  ['it trades an error for a warning', PEEK, [fault('menu', 'warning', 4), TAB], undefined],
  ["another finding's ratio shifts", TAB, [fault('peek', 'error', 2.7)], undefined],
])('whether a fix does harm, if %s', (_, finding, after, subject) => {
  expect(harmsOf(finding, [PEEK, TAB], after)[0]?.subject).toBe(subject);
});
