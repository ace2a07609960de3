import { toHex } from '../../../core/color/color.js';
import { slugOf, themeFileName } from '../../../core/compile/theme-file.js';
import type { Palette } from '../../../core/palette/palette.js';
import { UI_THEMES } from '../../../core/vscode/theme.js';
import type { Proposal } from '../proposal.js';
import { darkOrLight } from '../variants.js';

export const PICTURE_FILE = 'images/preview.png';
/** vsce refuses a README with a picture unless there is a repository. No GitHub user can have this name. */
export const PLACEHOLDER_ACCOUNT = 'your_account';

export const themeFileOf = ({ name }: Palette): string => `themes/${themeFileName(name)}`;

/** An extension's id is ASCII: `Café Noir` is `cafe-noir-theme`. */
function extensionIdOf(name: string): string {
  const words = slugOf(name).match(/[a-z\d]+/g) ?? ['my'];
  return [...words, ...(words.at(-1) === 'theme' ? [] : ['theme'])].join('-');
}

export function describe({ name, themes }: Proposal): string {
  const sides = new Set(themes.map(({ type }) => darkOrLight(type)));
  return `${name} is a ${[...sides].join(' and ')} colour theme for VS Code.`;
}

/** The extension's package.json. */
export function manifestOf(
  proposal: Proposal,
  about: { publisher: string; repository?: string; spec: string },
): object {
  const [main] = proposal.themes;
  const id = extensionIdOf(proposal.name);
  return {
    name: id,
    displayName: proposal.name,
    description: describe(proposal),
    version: '0.1.0',
    publisher: about.publisher,
    private: true,
    repository: { type: 'git', url: about.repository ?? `https://github.com/${PLACEHOLDER_ACCOUNT}/${id}` },
    engines: { vscode: '^1.80.0' },
    categories: ['Themes'],
    galleryBanner: main && { color: toHex(main.ui.background), theme: darkOrLight(main.type) },
    contributes: {
      themes: proposal.themes.map((theme) => ({
        label: theme.name,
        uiTheme: UI_THEMES[theme.type],
        path: `./${themeFileOf(theme)}`,
      })),
    },
    scripts: {
      studio: 'themewright studio',
      build: 'themewright build',
      watch: 'themewright build --watch',
      check: 'themewright check',
      coverage: 'themewright coverage',
      picture: `themewright preview --output ${PICTURE_FILE}`,
      package: 'themewright package',
    },
    devDependencies: { themewright: about.spec },
    // A theme ships no modules, and its licence is for its author to choose.
    vsce: { dependencies: false, skipLicense: true },
  };
}
