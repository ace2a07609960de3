import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BRIDGE } from '../../src/core/compile/bridge/index.js';
import { meaningOf, readScopes } from '../../src/core/compile/bridge/meaning.js';
import { scopesIn } from '../../src/core/compile/bridge/row.js';
import { findLanguage } from '../../src/core/languages.js';
import { translate } from '../../src/core/roles/translate.js';
import { Painter } from '../../src/core/vscode/painter.js';
import { stackOf } from '../../src/core/vscode/textmate/scope-stack.js';
import { packagePath } from '../../src/io/package-root.js';
import { openSamples } from '../../src/samples/load.js';
import { paletteTargets } from '../support/audit.js';
import { roleOfColor, TELLTALE } from '../support/palettes.js';

/** Code in which `«role:text»` marks text and the role that it must get. The labels are model-labelled. */
const CASES = {
  json: '{ «key:"depth"»: «string:"shallow"», "tide": «constant:null», "n": [«number:4»] }',
  jsonc: '«comment:// gauge»\n{ «key:"depth"»: 1 }',
  json5: '{ «key:depth»: «string:"x"» }',
  yaml: '«key:depth»: «string:shallow»\nlit: «boolean:true»\nbase: «label:&quay» { «key:x»: «null:null» }',
  toml: '[«heading:quay»]\n«key:depth» = «number:12»\nlit = «boolean:false»',
  ini: '[«heading:quay»]\n«key:depth» = 12',
  html: '<«tag:aside» «attribute:class»=«string:"wide"»>«text:Moorings» «escapeSequence:&amp;»</aside><«tag:tide-row»></«tag:Button»>\n<script>«keyword:let» n = «number:2»;</script>\n<p onclick="«function:go»()">',
  xml: '<«tag:quay» «attribute:n»="1">«text:north»</quay>\n<!-- a «invalid:--» b -->',
  css: '«tag:p»«attribute:.lead» { «property:padding»: «number:2rem»; color: «function:rgb»(0 0 0) }',
  scss: '«variable:$gap»: 1px;\na { «property:top»: $gap }',
  typescript: `«comment:// tide table»
«comment.documentation:/** Sums.» «keyword.documentation:@param» «parameter:rows» */
«decorator:@logged»
«keyword:class» «class:Tide» { «modifier:private» «property:rows»: «builtinType:string»[] = «keyword:new» «class:Array»();
  «method:at»(«parameter:hour»: «type:Hour») { «keyword.controlFlow:return» «selfKeyword:this».«property:rows» ?? «null:null»; } }
«keyword:const» «variable.readonly:label» = «string:\`at »«formatSpecifier:\${»«variable:hour»«formatSpecifier:}»«escapeSequence:\\n»«string:\`»;
let o = { «property:high»: «boolean:false», r: «regexp:/ab/» }, n = 1 «operator:+» 2«punctuation:;»`,
  javascript: '«keyword:import» x «keyword:from» «string:"y"»;\n«decorator:@bound»() class A {}\n«keyword:typeof» x;',
  typescriptreact: 'let a = <«tag:li» «attribute:key»={«variable:id»}>«text:item»<«component:Row» /></li>;',
  vue: `<template><«tag:div»><«component:TideRow» a="1" /><«component:TideRow»>x</«component:TideRow»><«component:tide-row» />
<«component:Button»>x</«component:Button»><«tag:button»></«tag:button»><«tag:slot» /></«tag:div»></«tag:template»>`,
  svelte: '<«tag:p»><«component:TideRow» /></p>',
  astro: '<«tag:p»><«component:TideRow» /></p>',
  python: `«decorator:@staticmethod»
«keyword:def» «function:mean»(«selfKeyword:self», «parameter:rows»: «builtinType:list»):
    «comment.documentation:"""Averages."""»
    «keyword.controlFlow:if» «variable:rows» «keyword:and» «constant:LIMIT»:
        «selfKeyword:self».«property:total» = «function:weigh»(rows).«method:sum»()
    return «string:"got »«formatSpecifier:%s»«string:"» % f"«formatSpecifier:{»«variable:rows»}"`,
  rust: `«decorator:#[inline]»
«comment.documentation:/// Finds.»
«modifier:pub» «keyword:fn» «function:find»<«lifetime:'src»>(«parameter:at»: «builtinType:usize») -> «type:Span» {
    «keyword:let» «variable:c» = «character:'x'»; «macro:assert!»(«boolean:true», "«formatSpecifier:{c}»"); «selfKeyword:self».«property:len»;
}`,
  go: '«keyword:type» «type:Quay» struct { «property:Depth» «builtinType:int»; Name «builtinType:string» }\n«keyword:func» «function:f»() «builtinType:error» { g("«formatSpecifier:%d»", «character:\'x\'», «null:nil») }',
  java: "«keyword:import» «namespace:java».util.List;\n«modifier:public» «keyword:class» «class:Quay» {\n  «decorator:@Override»\n  «type:String» «method:name»(«builtinType:int» «parameter:n») { «keyword.controlFlow:return» «selfKeyword:this».f(«keyword:new» Quay(), «character:'x'»); }\n}",
  csharp:
    '«keyword:using» «namespace:System»;\n«comment.documentation:/// <»«tag.documentation:remarks»«comment.documentation:>Deep.»</remarks>\nclass A { «builtinType:int» «method:F»() { «keyword.controlFlow:return» $"a«formatSpecifier:{»«variable:b»}"; } }\n«preprocessor:#region» R',
  c: '«preprocessor:#define» «macro:TOP» 1\n«builtinType:int» «function:f»(char «parameter:c») { g("«formatSpecifier:%d»«escapeSequence:\\n»", «character:\'x\'», p->«property:n»); }',
  cpp: '«keyword:namespace» «namespace:sea» { class «class:A» { «modifier:virtual» «builtinType:void» f() { «selfKeyword:this»->g(«null:nullptr», «keyword:new» A); } }; }',
  kotlin:
    '«decorator:@JvmStatic»\n«keyword:fun» «function:f»() = "a «formatSpecifier:${»«variable:b»}" + «boolean:true»',
  swift:
    '«decorator:@MainActor»\n«keyword:func» f() { «selfKeyword:self».g("a «formatSpecifier:\\(»«variable:b»)", «null:nil») }',
  dart: '«decorator:@override»\nvoid f() { «selfKeyword:this».g("«escapeSequence:\\t»"); }',
  scala: '«keyword:def» «function:f» = s"a «formatSpecifier:${»«variable:b»}" + «selfKeyword:this»',
  ruby: '«keyword:def» «function:f»(«parameter:x»)\n  «property:@depth» = "a «formatSpecifier:#{»«variable:x»}" + «selfKeyword:self».g(«constant::low»)\nend',
  php: '<?php\n«keyword:function» f(«builtinType:int» $n) { return «selfKeyword:$this»->«property:depth» . "a «variable:$n»"; }',
  lua: '«keyword:local» «variable:n» = «selfKeyword:self».«property:depth» «keyword:or» 1',
  haskell: 'f :: «type:Int» -> «typeParameter:a»',
  zig: 'const n: «builtinType:u8» = if («boolean:true») 1 else 2;',
  sql: '«keyword:CREATE» TABLE t (n «builtinType:INTEGER»);',
  shellscript: '«function:tar» «option:-xf» «argument:site.tar» «string:"»«variable:$TARGET»«string:/www"»',
  powershell: '«function:Get-Item» "a «variable:$b»«escapeSequence:`t»"',
  dockerfile: '«keyword:FROM» scratch',
  markdown:
    '«heading:## Tides»\n\n«text:A» «strong:**spring**» «emphasis:*tide*» «code:`n`» [«link:chart»](«link:a.md»)\n\n«quote:> said»\n\n```js\n«keyword:let» «variable:a» = «string:"b"»\n```',
  diff: '«inserted:+high water»\n«deleted:-low water»\n«text: slack»',
};

const UNSAMPLED = Array.from(
  readFileSync(new URL('bridge-languages.txt', import.meta.url), 'utf8').matchAll(/^=== (.+)\n((?:(?!=== ).*\n)+)/gm),
  ([, language, marked]) => [language, marked],
);

describe('the TextMate layer', () => {
  const painter = new Painter(paletteTargets({ tokens: TELLTALE })[0].theme);

  test.each([...Object.entries(CASES), ...UNSAMPLED])('styles %s by role', async (language, marked) => {
    const wanted = [];
    let text = '';
    for (const [, role, inside, outside] of marked.matchAll(/«([\w.]+):(.*?)»|([^«]+)/gs)) {
      if (role) wanted.push({ role, text: inside, offset: text.length });
      text += inside ?? outside;
    }
    const { lines } = await (await openSamples()).tokenize(text, language);
    const roles = lines.flatMap(({ tokens, text: line }) => [
      ...Array.from(line, (_, at) => roleOfColor(painter.textmate(tokens.find(({ end }) => end > at).stack).color)),
      'newline',
    ]);
    const rolesOf = ({ text: part, offset }) => [...new Set(roles.slice(offset, offset + part.length))].join(' + ');
    expect(wanted.map((each) => `${each.text}: ${rolesOf(each)}`)).toEqual(
      wanted.map((each) => `${each.text}: ${each.role}`),
    );
  });
});

describe('the bridge', () => {
  test('gives each selector one row, with a role', () => {
    const selectors = BRIDGE.map(({ selector }) => selector);
    expect(selectors.filter((selector, index) => selectors.indexOf(selector) !== index)).toEqual([]);
    expect(BRIDGE.filter(({ kind }) => !translate(kind))).toEqual([]);
  });

  test("names each language by VS Code's id", () => {
    const ids = new Set(BRIDGE.flatMap(({ kind }) => kind.language ?? []));
    expect([...ids].filter((id) => findLanguage(id)?.id !== id)).toEqual([]);
  });

  test('has no row that another always beats', () => {
    const beaten = BRIDGE.filter((row) => {
      const winner = readScopes(stackOf(['root', ...scopesIn(row.selector)]))?.row;
      return JSON.stringify(winner?.kind) !== JSON.stringify(row.kind);
    });
    expect(beaten.map(({ selector }) => selector)).toEqual([]);
  });

  test('gives a role to every conventional scope of every grammar in tm-grammars', () => {
    const folder = packagePath('node_modules', 'tm-grammars', 'grammars');
    const conventional =
      /"(?:name|contentName)": ?"((?:comment|constant|entity|invalid|keyword|storage|string|support|variable|punctuation)(?:\.[\w.-]+)?)"/g;
    const scopes = new Set(
      readdirSync(folder).flatMap((file) =>
        Array.from(readFileSync(`${folder}/${file}`, 'utf8').matchAll(conventional), (match) => match[1]),
      ),
    );
    expect(scopes.size).toBeGreaterThan(10_000);
    expect([...scopes].filter((scope) => !meaningOf(stackOf(['source.any', scope])))).toEqual([]);
  });
});
