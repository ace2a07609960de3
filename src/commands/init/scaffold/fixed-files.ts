export const formatJson = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

const WATCH_TASK = 'Rebuild on save';

const LAUNCH = {
  version: '0.2.0',
  configurations: [
    {
      name: 'Try the theme',
      type: 'extensionHost',
      request: 'launch',
      args: ['--extensionDevelopmentPath=${workspaceFolder}'],
      preLaunchTask: WATCH_TASK,
    },
  ],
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

const WORKFLOW = `name: Theme

on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 22
      - run: npm install
      - name: Fail if the built themes are out of date (build --check)
        run: npm run build -- --check
      - name: Post the coverage report
        if: \${{ !cancelled() }}
        run: npm run coverage -- --format markdown --output "$GITHUB_STEP_SUMMARY"
      - name: Run every check
        if: \${{ !cancelled() }}
        run: npm run check -- --format github
`;

const VSCODE_IGNORE = `.github/**
.gitignore
.vscode/**
node_modules/**
ports/**
vendor/**
*.palette.jsonc
*.tgz
*.vsix
themewright.*
`;

/** The files that are the same in every extension. */
export function fixedFiles(): [path: string, content: string][] {
  return [
    ['.vscode/launch.json', formatJson(LAUNCH)],
    ['.vscode/tasks.json', formatJson(TASKS)],
    ['.github/workflows/theme.yml', WORKFLOW],
    ['.gitignore', 'node_modules/\n*.vsix\n'],
    ['.vscodeignore', VSCODE_IGNORE],
  ];
}
