/** F5 in VS Code: opens a window with the theme, and rebuilds it on each save. */
import { jsonText } from '../io/format/json-text.js';
import { addFile, type ScaffoldJob } from './job.js';
import { hasOurScript } from './scripts.js';

const LAUNCH_FILE = '.vscode/launch.json';
export const TASKS_FILE = '.vscode/tasks.json';
const WATCH_TASK = 'Rebuild on save';

const LAUNCH = {
  name: 'Try the theme',
  type: 'extensionHost',
  request: 'launch',
  args: ['--extensionDevelopmentPath=${workspaceFolder}'],
};

const TASKS = {
  version: '2.0.0',
  tasks: [
    {
      label: WATCH_TASK,
      type: 'npm',
      script: 'watch',
      isBackground: true,
      group: { kind: 'build', isDefault: true },
      problemMatcher: {
        owner: 'themewright',
        source: 'themewright',
        fileLocation: ['autoDetect', '${workspaceFolder}'],
        pattern: { regexp: '^(\\S.*?):(\\d+):(\\d+)  (.+)$', file: 1, line: 2, column: 3, message: 4 },
        background: { activeOnStart: true, beginsPattern: '^Building', endsPattern: '^Watching' },
      },
    },
  ],
};

export function addLaunch(job: ScaffoldJob): void {
  if (job.files.has(LAUNCH_FILE)) {
    job.left.push({ what: LAUNCH_FILE });
    return;
  }
  const rebuilds = hasOurScript(job, 'watch') && !job.files.has(TASKS_FILE);
  const configurations = [{ ...LAUNCH, preLaunchTask: rebuilds ? WATCH_TASK : undefined }];
  addFile(job, LAUNCH_FILE, 'F5 tries the theme', jsonText({ version: '0.2.0', configurations }));
  if (rebuilds) addFile(job, TASKS_FILE, 'rebuilds on save', jsonText(TASKS));
}
