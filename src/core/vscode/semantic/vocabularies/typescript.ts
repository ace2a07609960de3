import type { FallbackScopes, Vocabulary } from './vocabulary.js';

/** VS Code's built-in extensions declare the same scopes for all four languages of the TypeScript server. */
const scopes = (suffix: string, librarySuffix = suffix): FallbackScopes => ({
  property: `variable.other.property.${suffix}`,
  'property.readonly': `variable.other.constant.property.${suffix}`,
  variable: `variable.other.readwrite.${suffix}`,
  'variable.readonly': `variable.other.constant.object.${suffix}`,
  function: `entity.name.function.${suffix}`,
  namespace: `entity.name.type.module.${suffix}`,
  'variable.defaultLibrary': `support.variable.${librarySuffix}`,
  'function.defaultLibrary': `support.function.${librarySuffix}`,
});

export const typescript: Vocabulary = {
  modifiers: 'local',
  scopes: {
    typescript: scopes('ts'),
    typescriptreact: scopes('tsx'),
    javascript: scopes('js'),
    javascriptreact: scopes('jsx', 'js'),
  },
};
