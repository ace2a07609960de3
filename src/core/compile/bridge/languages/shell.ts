import { rows } from '../row.js';

/** Shells and build files, whose grammars call a bare word a string and a flag a constant. */
export const shell = rows({
  function: 'entity.name.command',
  argument: 'string.unquoted.argument',
  option: 'constant.other.option, variable.parameter.option, entity.other.attribute-name.shell',
  'variable.defaultLibrary': `variable.language.makefile, variable.language.powershell, variable.language.fish,
    variable.language.special.shell punctuation.definition.variable`,
  'constant.defaultLibrary': 'constant.language.powershell > punctuation.definition.variable',
});
