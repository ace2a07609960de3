import type { Area } from './area.js';

/** Bracket pairs and their guides. */
export const BRACKETS: Area = {
  'editorBracketMatch.background': 'word',
  'editorBracketMatch.border': 'mutedMark',
  'editorBracketHighlight.foreground1': 'bracket1',
  'editorBracketHighlight.foreground2': 'bracket2',
  'editorBracketHighlight.foreground3': 'bracket3',
  'editorBracketHighlight.foreground4': 'bracket4',
  'editorBracketHighlight.foreground5': 'bracket5',
  'editorBracketHighlight.foreground6': 'bracket6',
  'editorBracketHighlight.unexpectedBracket.foreground': 'error',
  'editorBracketPairGuide.background1': 'bracketGuide1',
  'editorBracketPairGuide.background2': 'bracketGuide2',
  'editorBracketPairGuide.background3': 'bracketGuide3',
  'editorBracketPairGuide.background4': 'bracketGuide4',
  'editorBracketPairGuide.background5': 'bracketGuide5',
  'editorBracketPairGuide.background6': 'bracketGuide6',
  'editorBracketPairGuide.activeBackground1': 'bracketActiveGuide1',
  'editorBracketPairGuide.activeBackground2': 'bracketActiveGuide2',
  'editorBracketPairGuide.activeBackground3': 'bracketActiveGuide3',
  'editorBracketPairGuide.activeBackground4': 'bracketActiveGuide4',
  'editorBracketPairGuide.activeBackground5': 'bracketActiveGuide5',
  'editorBracketPairGuide.activeBackground6': 'bracketActiveGuide6',
};
