import { words } from '../../core/text/wording.js';
import { terraform } from '../../core/vscode/semantic/vocabularies/terraform.js';

/** The lists that VS Code's language client declares. */
const TOKEN_TYPES =
  'namespace type class enum interface struct typeParameter parameter variable property enumMember event function method macro keyword modifier comment string number regexp operator decorator label';
const TOKEN_MODIFIERS =
  'declaration definition readonly static deprecated abstract async modification documentation defaultLibrary';

/** The capabilities of VS Code that affect semantic tokens. Servers adapt their tokens to them. */
export function clientCapabilities(languages: readonly string[]): object {
  // Terraform's server sends its own ids only to a client that lists them, as its extension does.
  const own = languages.some((language) => language.startsWith('terraform')) ? terraform : undefined;
  return {
    general: {
      positionEncodings: ['utf-16'],
      staleRequestSupport: {
        cancel: true,
        retryOnContentModified: ['textDocument/semanticTokens/full', 'textDocument/semanticTokens/range'],
      },
    },
    window: { workDoneProgress: true, showMessage: {} },
    workspace: { configuration: true, workspaceFolders: true, semanticTokens: { refreshSupport: true } },
    textDocument: {
      synchronization: { dynamicRegistration: true },
      publishDiagnostics: {},
      semanticTokens: {
        dynamicRegistration: true,
        tokenTypes: [TOKEN_TYPES, ...Object.values(own?.subtypes ?? {})].flatMap(words),
        tokenModifiers: [TOKEN_MODIFIERS, own?.modifiers ?? ''].flatMap(words),
        formats: ['relative'],
        requests: { range: true, full: { delta: true } },
        multilineTokenSupport: false,
        overlappingTokenSupport: false,
        serverCancelSupport: true,
        // rust-analyzer's extension turns this off, and so gets keywords, strings and comments too.
        augmentsSyntaxTokens: !languages.includes('rust'),
      },
    },
    experimental: { serverStatusNotification: true },
  };
}
