import { markdownText } from '../../../core/text/escape.js';
import type { Proposal } from '../proposal.js';
import { describe, PICTURE_FILE, PLACEHOLDER_ACCOUNT } from './manifest.js';

export interface ReadmeFacts {
  hasPicture: boolean;
  hasRepository: boolean;
  /** The path of the copy of Themewright, if there is one. */
  copy?: string;
}

export function readmeOf(proposal: Proposal, { hasPicture, hasRepository, copy }: ReadmeFacts): string {
  const paragraphs = [
    `# ${markdownText(proposal.name)}`,
    markdownText(describe(proposal)),
    hasPicture && `![Code in this theme](${PICTURE_FILE})`,
    'Install the extension, run **Preferences: Color Theme**, and choose:',
    proposal.themes.map(({ name }) => `- ${markdownText(name)}`).join('\n'),
    '## Working on the theme',
    `Themewright builds everything in \`themes/\` from \`${proposal.file}\`. Run \`npm install\` once, open this folder in
VS Code and press F5. Choose the theme in the window that opens: it updates when you save the palette.`,
    `| Command | What it does |
|---|---|
| \`npm run studio\` | Edits the palette by eye, in the browser |
| \`npm run build\` | Builds the themes. Commit them: CI fails if they are out of date |
| \`npm run check\` | Checks contrast and coverage on real code |
| \`npm run picture\` | Draws \`${PICTURE_FILE}\` |
| \`npm run package\` | Writes a \`.vsix\`, to install with **Extensions: Install from VSIX** |`,
    copy && `Themewright is installed from \`${copy}\`. Commit that file, so that CI and other machines have it.`,
    `Before you publish, add a licence, and in \`package.json\` make sure that \`publisher\` is your Marketplace id${
      hasRepository
        ? ''
        : `\nand replace \`${PLACEHOLDER_ACCOUNT}\` in \`repository\`, where the Marketplace looks for pictures`
    }.`,
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}
