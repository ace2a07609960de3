import { slugOf, themeFileName } from '../../../core/compile/theme-file.js';
import type { Fields } from '../../../core/input/fields.js';
import type { Palette } from '../../../core/palette/palette.js';
import { words } from '../../../core/text/wording.js';
import { UI_THEMES } from '../../../core/vscode/theme.js';
import { placeholderRepository } from '../../../io/themes/repository.js';
import type { Proposal } from '../proposal.js';

export const themeFileOf = ({ name }: Palette): string => `themes/${themeFileName(name)}`;

/** An extension's id is ASCII: `Café Noir` is `cafe-noir-theme`. */
function extensionIdOf(name: string): string {
  const words = slugOf(name).match(/[a-z\d]+/g) ?? ['my'];
  return [...words, ...(words.at(-1) === 'theme' ? [] : ['theme'])].join('-');
}

/** The fields that only `init` knows. The scaffold adds the rest. */
export function manifestOf({ name, themes }: Proposal): object {
  const id = extensionIdOf(name);
  return {
    name: id,
    displayName: name,
    version: '0.1.0',
    private: true,
    repository: placeholderRepository(id),
    engines: { vscode: '^1.80.0' },
    contributes: {
      themes: themes.map((theme) => ({
        label: theme.name,
        uiTheme: UI_THEMES[theme.type],
        path: `./${themeFileOf(theme)}`,
      })),
    },
  };
}

const FIELD_ORDER = words(
  'name displayName description version publisher license private repository engines categories keywords icon galleryBanner',
);

/** The scaffolded manifest, in the usual order, with its settings for vsce. */
export function finishedManifest(fields: Fields): object {
  return {
    ...Object.fromEntries(FIELD_ORDER.map((name) => [name, undefined])),
    ...fields,
    // A theme ships no modules, and vsce would stop to ask about a licence that the author has not chosen yet.
    vsce: { dependencies: false, ...(!fields.license && { skipLicense: true }) },
  };
}
