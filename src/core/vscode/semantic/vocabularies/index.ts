import { clangd, cpptools } from './cpp.js';
import { csharp } from './csharp.js';
import { dart } from './dart.js';
import { gopls } from './go.js';
import { java } from './java.js';
import { luaLs } from './lua.js';
import { basedpyright, pylance } from './python.js';
import { rustAnalyzer } from './rust.js';
import { standard } from './standard.js';
import { sourceKit } from './swift.js';
import { terraform } from './terraform.js';
import { typescript } from './typescript.js';
import { tinymist } from './typst.js';
import type { Vocabulary } from './vocabulary.js';
import { zls } from './zig.js';

/** In order of registration. Ruby LSP has no entry, because it sends only standard ids and declares no scopes. */
export const VOCABULARIES: readonly Vocabulary[] = [
  standard,
  typescript,
  pylance,
  basedpyright,
  rustAnalyzer,
  csharp,
  cpptools,
  clangd,
  gopls,
  java,
  dart,
  luaLs,
  terraform,
  tinymist,
  zls,
  sourceKit,
];
