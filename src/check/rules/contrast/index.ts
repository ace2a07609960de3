import type { RuleFamily } from '../../context.js';
import { codeContrast } from './code.js';
import { crossedFindColors } from './find-foreground.js';
import { tokenColorsOf } from './token-colors.js';
import { terminalContrast, workbenchContrast } from './workbench.js';

export const contrast: RuleFamily = {
  rules: {
    'contrast/code':
      'A token colour is hard to read on the editor, or on a highlight, diff, merge, peek or hover. Under the text threshold on the editor is an error. Elsewhere it is a warning, and an error under the highlight threshold.',
    'contrast/find-foreground':
      'VS Code draws `editor.findMatchForeground` on the other matches and `editor.findMatchHighlightForeground` on the current one, against their documentation. Text is hard to read on a match as a result.',
    'contrast/workbench':
      'Text in the workbench is hard to read on its background in some state. Under the highlight threshold is an error, and under the text threshold a warning. Icons and text that is dim by design are never errors.',
    'contrast/terminal':
      "A terminal colour is hard to read on the terminal's background. VS Code shifts such a colour unless `terminal.integrated.minimumContrastRatio` is lowered, so only one that is all but invisible is an error. The ANSI colour that stands for the background is exempt.",
  },
  run(context) {
    const tokenColors = tokenColorsOf(context);
    return [
      ...codeContrast(context, tokenColors),
      ...crossedFindColors(context, tokenColors),
      ...workbenchContrast(context),
      ...terminalContrast(context),
    ];
  },
};
