import type { RuleFamily } from '../../context.js';
import { codeContrast } from './code.js';
import { crossedFindColors } from './find-foreground.js';
import { tokenColorsOf } from './token-colors.js';
import { UNSAMPLED_RULE, unsampledColorsOf, unsampledFault } from './unsampled.js';
import { fadedCodeContrast } from './unused-code.js';
import { terminalContrast, workbenchContrast } from './workbench.js';

export const contrast: RuleFamily = {
  rules: {
    'contrast/code':
      'A token colour is hard to read on the editor, or on a highlight, a diff or a widget; or a highlight is too strong for the colours on it; or unused code is faded too far.',
    [UNSAMPLED_RULE]:
      'A rule has a colour that no sample shows, and that is hard to read on the editor. Other code may show it.',
    'contrast/find-foreground':
      'VS Code draws `editor.findMatchForeground` on the other matches and `editor.findMatchHighlightForeground` on the current one, against their documentation. Text is hard to read on a match as a result.',
    'contrast/workbench': 'Text or an icon in the workbench is hard to read on its background in some state.',
    'contrast/terminal':
      "A terminal colour is hard to read on the terminal's background. VS Code shifts such a colour unless `terminal.integrated.minimumContrastRatio` is lowered, so only one that is nearly invisible is an error. The ANSI colour that serves as the background is exempt.",
  },
  run(context) {
    const tokenColors = tokenColorsOf(context);
    return [
      ...codeContrast(context, tokenColors),
      ...unsampledColorsOf(context).map((color) => unsampledFault(context, color)),
      ...fadedCodeContrast(context, tokenColors),
      ...crossedFindColors(context, tokenColors),
      ...workbenchContrast(context),
      ...terminalContrast(context),
    ];
  },
};
