import { hint, icon, pairedKeys, QUICK_INPUT, SIDE_BAR, type TextPair, text } from './pair.js';

function validation(label: string, stem: string): TextPair {
  return text(label, [`${stem}Foreground`, 'foreground'], SIDE_BAR, `${stem}Background`);
}

export const CONTROL_PAIRS: readonly TextPair[] = [
  pairedKeys('a button', 'button.', SIDE_BAR),
  text('a hovered button', 'button.foreground', SIDE_BAR, ['button.hoverBackground', 'button.background']),
  pairedKeys('a secondary button', 'button.secondary', SIDE_BAR),
  text('a hovered secondary button', 'button.secondaryForeground', SIDE_BAR, [
    'button.secondaryHoverBackground',
    'button.secondaryBackground',
  ]),
  pairedKeys("an extension's install button", 'extensionButton.prominent', SIDE_BAR),
  pairedKeys('an input', 'input.', SIDE_BAR),
  hint('a placeholder', 'input.placeholderForeground', SIDE_BAR, 'input.background'),
  icon(
    "an input's active option",
    'inputOption.activeForeground',
    SIDE_BAR,
    'input.background',
    'inputOption.activeBackground',
  ),
  validation("an input's error message", 'inputValidation.error'),
  validation("an input's warning", 'inputValidation.warning'),
  validation("an input's hint", 'inputValidation.info'),
  pairedKeys('a drop-down', 'dropdown.'),
  icon("a check box's tick", 'checkbox.foreground', 'checkbox.background'),
  pairedKeys('a badge', 'badge.', SIDE_BAR),
  pairedKeys('a badge in the activity bar', 'activityBarBadge.', 'activityBar.background'),
  pairedKeys('a key binding', 'keybindingLabel.', QUICK_INPUT),
  pairedKeys("an extension's other buttons", 'extensionButton.', SIDE_BAR),
  text('selected text in an input', 'input.foreground', SIDE_BAR, 'input.background', 'selection.background'),
  text("a drop-down's list", 'dropdown.foreground', ['dropdown.listBackground', 'dropdown.background']),
];
