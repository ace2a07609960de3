import { comments } from './comments.js';
import { conventions } from './conventions.js';
import { compiled } from './families/compiled.js';
import { configuration } from './families/configuration.js';
import { functional } from './families/functional.js';
import { hardware } from './families/hardware.js';
import { prose } from './families/prose.js';
import { queries } from './families/queries.js';
import { schemas } from './families/schemas.js';
import { scripting } from './families/scripting.js';
import { templates } from './families/templates.js';
import { c } from './languages/c.js';
import { cpp } from './languages/cpp.js';
import { csharp } from './languages/csharp.js';
import { dart } from './languages/dart.js';
import { elixir } from './languages/elixir.js';
import { go } from './languages/go.js';
import { graphql } from './languages/graphql.js';
import { groovy } from './languages/groovy.js';
import { haskell } from './languages/haskell.js';
import { htmlAndCss } from './languages/html-and-css.js';
import { java } from './languages/java.js';
import { javascript } from './languages/javascript.js';
import { json } from './languages/json.js';
import { kotlin } from './languages/kotlin.js';
import { latex } from './languages/latex.js';
import { log } from './languages/log.js';
import { lua } from './languages/lua.js';
import { markdown } from './languages/markdown.js';
import { ocaml } from './languages/ocaml.js';
import { perl } from './languages/perl.js';
import { php } from './languages/php.js';
import { python } from './languages/python.js';
import { r } from './languages/r.js';
import { ruby } from './languages/ruby.js';
import { rust } from './languages/rust.js';
import { scala } from './languages/scala.js';
import { shell } from './languages/shell.js';
import { sql } from './languages/sql.js';
import { swift } from './languages/swift.js';
import { terraform } from './languages/terraform.js';
import { typst } from './languages/typst.js';
import { vue } from './languages/vue.js';
import { yaml } from './languages/yaml.js';
import { zig } from './languages/zig.js';
import type { BridgeRow } from './row.js';
import { strings } from './strings.js';
import { unscopedNames } from './unscoped-names.js';

/**
 * The bridge from TextMate scopes to roles. It holds no colour: it only says what each scope is. A clear scope keeps
 * its meaning. An ambiguous scope takes the role that real servers give it at least 70% of the time, or else
 * `variable`.
 */
export const BRIDGE: readonly BridgeRow[] = [
  conventions,
  comments,
  strings,
  markdown,
  latex,
  typst,
  json,
  yaml,
  sql,
  graphql,
  terraform,
  htmlAndCss,
  vue,
  javascript,
  python,
  c,
  cpp,
  rust,
  go,
  zig,
  swift,
  java,
  groovy,
  kotlin,
  scala,
  csharp,
  dart,
  ruby,
  php,
  lua,
  perl,
  r,
  elixir,
  haskell,
  ocaml,
  shell,
  log,
  compiled,
  configuration,
  functional,
  hardware,
  prose,
  queries,
  schemas,
  scripting,
  templates,
  unscopedNames,
].flat();
