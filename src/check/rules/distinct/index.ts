import type { RuleFamily } from '../../context.js';
import { faintHighlights } from './faint.js';
import { alikeHighlights } from './highlights.js';
import { codeInStrings } from './interpolation.js';
import { faintMarks } from './marks.js';
import { misleadingStyles } from './misleading.js';
import { alikeRoles } from './roles.js';
import { alikeStates } from './states.js';

export const distinct: RuleFamily = {
  rules: {
    'distinct/roles':
      'Two roles look alike: they share a style where a reader must tell them apart (a key and its value, code and the string round it), or their colours differ by too little to see. Giving related roles one colour is not a fault.',
    'distinct/misleading':
      'A token has the style of something that it is not: code looks like a comment or is struck out, or struck-out, bold or emphasised prose lacks its font.',
    'distinct/highlights':
      'Two highlights that appear together, such as the selection and its matches, have much the same colour and no border that sets them apart.',
    'distinct/faint': 'A highlight or a selected row is too close to what lies under it to be seen, and has no border.',
    'distinct/marks':
      'A mark or control is too close to its background to be seen: a cursor, squiggle, gutter mark, slider, selected menu item, focus ring, input, check box or notebook cell. A visible fill or a visible border is enough.',
    'distinct/states':
      'Two states that mean different things look alike: the active tab and the others, two git states, an error and a warning, or ghost text or an inlay hint and a comment.',
    'distinct/color-vision':
      'Two roles or highlights that most readers can tell apart look alike under protanopia, deuteranopia or tritanopia.',
  },
  run: (context) => [
    ...alikeRoles(context),
    ...codeInStrings(context),
    ...misleadingStyles(context),
    ...alikeHighlights(context),
    ...faintHighlights(context),
    ...faintMarks(context),
    ...alikeStates(context),
  ],
};
