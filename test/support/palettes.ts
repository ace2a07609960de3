import { fromOklch, toHex } from '../../src/core/color/color.js';
import { ROLE_NAMES } from '../../src/core/roles/roles.js';

/** A small, sound palette for tests that need any. */
export const DUSK = {
  format: 1,
  name: 'Dusk',
  colors: { ink: '#16181f', paper: '#dcdfe6', plum: '#d0a8f8', moss: '#a5d6a0' },
  ui: { background: '$ink', foreground: '$paper', accent: '$plum' },
  tokens: {
    comment: { foreground: '#9fa8b8', italic: true },
    keyword: '$plum',
    string: '$moss',
    number: '#f8b078',
    type: '#ecd690',
    function: '#88c0fa',
    parameter: '#f4b4b4',
    property: '#90e0e8',
  },
};

const SELECTORS = [
  ...ROLE_NAMES.filter((role) => role !== 'text' && role !== 'unresolved'),
  ...[
    'keyword.controlFlow',
    'variable.readonly',
    'comment.documentation',
    'keyword.documentation',
    'tag.documentation',
  ],
];

/** A colour of its own for every role, so that a token's colour tells its role. */
export const TELLTALE = Object.fromEntries(
  SELECTORS.map((selector, index) => [selector, toHex(fromOklch({ l: 0.8, c: 0.09, h: index * 5.5 }))]),
);

export const roleOfColor = (color) => Object.keys(TELLTALE).find((selector) => TELLTALE[selector] === color) ?? 'text';
