/**
 * Generates data/languages.json from tm-grammars. After upgrading that package, run `npx tsx
 * scripts/language-table.ts`.
 */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { grammars, injections } from 'tm-grammars';
import type { Language, LanguageTable } from '../src/core/languages.js';
import { writeAtomic } from '../src/edit/staged-file.js';
import { packagePath } from '../src/io/package-root.js';

/** Where the id in VS Code, or in the language's usual extension, is not the name in tm-grammars. */
const VS_CODE_IDS: Readonly<Record<string, string>> = {
  'actionscript-3': 'actionscript',
  coffee: 'coffeescript',
  codeql: 'ql',
  'common-lisp': 'commonlisp',
  docker: 'dockerfile',
  jsx: 'javascriptreact',
  lean: 'lean4',
  make: 'makefile',
  pug: 'jade',
  rst: 'restructuredtext',
  'system-verilog': 'systemverilog',
  tsx: 'typescriptreact',
  wasm: 'wat',
};

/** VS Code gives HTML files the grammar that tolerates unknown tags, not the basic one. */
const ROOT_SCOPES: Readonly<Record<string, string>> = { html: 'text.html.derivative' };

/** Extensions start with a dot; the rest are whole names. These win over what the grammars declare. */
const FILES: Readonly<Record<string, string>> = {
  ada: '.adb .ads .ada',
  ahk2: '.ah2 .ahk2',
  apache: '.htaccess httpd.conf apache2.conf',
  bat: '.bat .cmd',
  berry: '.be',
  bibtex: '.bib',
  c: '.c .i',
  cadence: '.cdc',
  cairo: '.cairo',
  clarity: '.clar',
  clojure: '.clj .cljs .cljc .edn .bb',
  cmake: '.cmake CMakeLists.txt',
  codeowners: 'CODEOWNERS',
  coffeescript: '.coffee .cson',
  coq: '.coq',
  cpp: '.cpp .cc .cxx .c++ .cppm .ixx .h .hpp .hh .hxx .h++ .inl .ipp .tpp .tcc .ino .cu .cuh',
  csharp: '.cs .csx .cake',
  css: '.css',
  dart: '.dart',
  dax: '.dax',
  desktop: '.desktop',
  diff: '.diff .patch .rej',
  dockerfile: '.dockerfile .containerfile Dockerfile Containerfile',
  dotenv: '.env',
  edge: '.edge',
  'emacs-lisp': '_emacs',
  erlang: 'rebar.config .app.src',
  fennel: '.fnl',
  fish: '.fish',
  fluent: '.ftl',
  fsharp: '.fs .fsi .fsx',
  gdresource: '.tscn .tres',
  'git-commit': 'COMMIT_EDITMSG MERGE_MSG',
  'git-rebase': 'git-rebase-todo',
  'glimmer-js': '.gjs',
  'glimmer-ts': '.gts',
  glsl: '.glsl .comp .tesc .tese',
  gn: '.gn .gni',
  go: '.go',
  groovy: '.groovy .gvy .gradle Jenkinsfile',
  handlebars: '.handlebars .hbs',
  hlsl: '.hlsl .hlsli .fx .fxh .cginc',
  html: '.html .htm .xhtml .shtml .ejs .jsp .aspx',
  hurl: '.hurl',
  hy: '.hy',
  ini: '.ini .cfg .conf .properties .editorconfig .gitconfig .gitmodules .npmrc',
  jade: '.pug .jade',
  java: '.java',
  javascript: '.js .mjs .cjs .es6',
  javascriptreact: '.jsx',
  jinja: '.jinja .jinja2 .j2',
  json: '.json .webmanifest .jsonld .geojson .ipynb .har composer.lock',
  jsonc: '.jsonc .code-workspace .code-snippets .eslintrc .babelrc .swcrc tsconfig.json jsconfig.json',
  jsonl: '.jsonl .ndjson',
  jsonnet: '.jsonnet .libsonnet',
  julia: '.jl',
  just: 'justfile',
  kdl: '.kdl',
  latex: '.tex .ltx',
  lean4: '.lean',
  less: '.less',
  llvm: '.ll',
  logo: '.logo',
  lua: '.lua',
  makefile: '.mk .mak Makefile GNUmakefile',
  markdown: '.md .markdown .mdown .mkd',
  matlab: '.matlab',
  mdc: '.mdc',
  mermaid: '.mmd .mermaid',
  mojo: '.mojo',
  move: '.move',
  narrat: '.narrat .nar',
  nextflow: '.nf',
  nginx: 'nginx.conf .nginx mime.types fastcgi_params scgi_params uwsgi_params',
  nim: '.nims .nimble',
  nushell: '.nu',
  'objective-c': '.m',
  'objective-cpp': '.mm',
  odin: '.odin',
  org: '.org',
  perl: '.pl .pm .pod .t .psgi',
  php: '.php .phtml',
  plsql: '.plsql',
  polar: '.polar',
  powershell: '.ps1 .psm1 .psd1',
  prolog: '.prolog',
  puppet: '.pp',
  python: '.py .pyi .pyw .gyp .gypi SConstruct SConscript',
  qml: '.qml',
  qmldir: 'qmldir',
  qss: '.qss',
  racket: '.rkt',
  raku: '.raku .rakumod .p6 .pm6',
  rbs: '.rbs',
  rel: '.rel',
  restructuredtext: '.rst',
  ron: '.ron',
  ruby: '.rb .rake .gemspec .ru .podspec .rbi Gemfile Rakefile Podfile Vagrantfile Brewfile Guardfile Fastfile Capfile',
  rust: '.rs',
  scala: '.scala .sc .sbt',
  scheme: '.ss .sld',
  scss: '.scss',
  shaderlab: '.shader',
  shellscript:
    '.sh .bash .zsh .ksh .bashrc .bash_profile .profile .zshrc .zprofile .zshenv .envrc PKGBUILD .bash_aliases .bash_logout .zlogin .ebuild APKBUILD',
  sql: '.sql',
  'ssh-config': 'ssh_config sshd_config',
  systemd: '.service .socket .timer .mount .target .slice .automount .network .netdev',
  systemverilog: '.sv .svh',
  talonscript: '.talon',
  templ: '.templ',
  tex: '.sty .cls',
  toml: '.toml Cargo.lock Pipfile poetry.lock uv.lock',
  typescript: '.ts .mts .cts',
  typescriptreact: '.tsx',
  typst: '.typ',
  v: '.vv v.mod',
  vb: '.vb .vbs .bas .vba',
  verilog: '.v .vh',
  viml: '.vim .vimrc',
  vue: '.vue',
  vyper: '.vy',
  wat: '.wat',
  wenyan: '.wy',
  wgsl: '.wgsl',
  wikitext: '.wiki .mediawiki',
  wit: '.wit',
  wolfram: '.nb',
  xml: '.xml .xsd .dtd .ent .svg .xaml .axaml .plist .rss .atom .csproj .fsproj .vbproj .props .targets .resx .tmTheme .tmLanguage .vcxproj .nuspec .storyboard .xib .wsdl .xlf .rdf',
  xsl: '.xsl .xslt',
  yaml: '.yaml .yml .cff',
};

/** The other languages that use an extension. `--language` chooses one of them in place of the usual language. */
const SHARED_FILES: Readonly<Record<string, string>> = {
  '.asm': 'mipsasm riscv',
  '.cl': 'c',
  '.cls': 'apex latex vb',
  '.conf': 'apache bird2 nginx ssh-config systemd',
  '.f': 'fortran-free-form',
  '.fs': 'glsl',
  '.gs': 'glsl javascript',
  '.h': 'c glsl hlsl objective-c objective-cpp',
  '.hh': 'hack',
  '.html': 'angular-html handlebars jinja liquid twig vue-html',
  '.inc': 'pascal php',
  '.m': 'matlab wolfram',
  '.md': 'mdc mdx',
  '.php': 'blade hack',
  '.pl': 'prolog raku',
  '.pp': 'pascal',
  '.rkt': 'scheme',
  '.s': 'mipsasm riscv',
  '.sql': 'plsql',
  '.tex': 'tex',
  '.ts': 'angular-ts ts-tags vue-vine',
  '.v': 'coq systemverilog v',
  '.vh': 'systemverilog',
  '.vsh': 'v',
};

function claimedFiles(grammar: string): string[] {
  const text = readFileSync(createRequire(import.meta.url).resolve(`tm-grammars/grammars/${grammar}.json`), 'utf8');
  const types: string[] = JSON.parse(text).fileTypes ?? [];
  return types.filter((type) => !/[\s/]/.test(type)).map((type) => `.${type.replace(/^\./, '')}`);
}

export function languageTable(): LanguageTable {
  const languages = grammars.map(({ name, displayName, scopeName, aliases = [] }): Language => {
    const id = VS_CODE_IDS[name] ?? name;
    const others = [name, ...aliases].filter((alias) => alias !== id);
    return { id, name: displayName, scope: ROOT_SCOPES[id] ?? scopeName, aliases: others };
  });
  const ours = Object.entries(FILES).flatMap(([id, names]) => names.split(' ').map((name) => ({ name, id })));
  const theirs = grammars.flatMap((grammar) =>
    claimedFiles(grammar.name).map((name) => ({ name, id: VS_CODE_IDS[grammar.name] ?? grammar.name })),
  );
  const files: Record<string, string> = {};
  for (const { name, id } of [...ours, ...theirs]) files[name.toLowerCase()] ??= id;
  const byScope = [...grammars, ...injections].map(({ scopeName, name }) => [scopeName, name]);
  const sharedFiles = Object.fromEntries(Object.entries(SHARED_FILES).map(([name, ids]) => [name, ids.split(' ')]));
  return { format: 1, languages, files, sharedFiles, grammars: Object.fromEntries(byScope) };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeAtomic(packagePath('data', 'languages.json'), `${JSON.stringify(languageTable(), null, 1)}\n`);
}
