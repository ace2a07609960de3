import { describe, expect, test } from 'vitest';
import { DETAIL_GROUPS } from '../../src/core/compile/bridge/details.js';
import { readScopes, stackMatching } from '../../src/core/compile/bridge/meaning.js';
import { DETAILS } from '../../src/core/roles/details.js';
import { Painter } from '../../src/core/vscode/painter.js';
import { semanticToken } from '../../src/core/vscode/semantic/selector.js';
import { scopesOf, stackOf } from '../../src/core/vscode/textmate/scope-stack.js';
import { FONT_BITS } from '../../src/core/vscode/theme.js';
import { openSamples } from '../../src/samples/load.js';
import { paletteTargets } from '../support/audit.js';
import { roleOfColor, TELLTALE } from '../support/palettes.js';
import { tokenOf } from '../support/samples.js';

const COLORS = Object.fromEntries([...DETAILS.keys()].map((detail, index) => [detail, `#ff00${10 + index}`]));
const nameOf = (color) => Object.keys(COLORS).find((detail) => COLORS[detail] === color) ?? roleOfColor(color);
const painterOf = (tokens) => new Painter(paletteTargets({ tokens })[0].theme);
const styleOn = (painter, stack) => {
  const { color, font } = painter.textmate(stack);
  return { color, font };
};
const styleIn = async (painter, language, code, text) =>
  styleOn(painter, tokenOf(await (await openSamples()).tokenize(code, language), text).stack);

/** Code in which `«selector:text»` marks text and the selector that must style it. The labels are model-labelled. */
const CASES = {
  typescript: `«keyword.import:import» «keyword.import:type» { a «keyword.import:as» b } «keyword.import:from» 'c';
«keyword:export» const d = «keyword.import:import»('e') «keyword:as» F;`,
  typescriptreact: 'let a = «punctuation.tag:<»p«punctuation.tag:>»{b «operator:<» c}«punctuation.tag:</»p>;',
  python: '«keyword.import:from» a «keyword.import:import» b  «comment:#» «comment.todo:TODO»«comment:: trim»',
  rust: '«keyword.import:use» a::b;\n«keyword.import:extern» «keyword.import:crate» c;\n«keyword:impl» D {}',
  go: '«keyword.import:import» "a"\nvar b = «number:0x1F»',
  java: '«keyword.import:import» «namespace:a».B;',
  kotlin: '«keyword.import:import» a.b',
  csharp: `«keyword.import:using» A;\n/// «comment.documentation:<»summary>\nclass B { void F() { «keyword.controlFlow:using» (c) {} } }`,
  c: '«keyword.import:#include» <a.h>\n«preprocessor:#define» B «number:0x1Fu»',
  cpp: '«keyword.import:using» namespace a;\n«keyword:using» B = int;\nauto c = «number:10»«number.unit:ms» + «number:1e3f»;',
  'objective-c': '«keyword.import:#import» <a.h>\n«preprocessor:#pragma mark» b',
  php: '<?php «keyword.import:use» A\\B; «keyword.import:require_once» "c"; function () «keyword:use» ($d) {};',
  ruby: '«keyword.import:require» "a"\n«keyword:attr_reader» :b',
  haskell: '«keyword.import:import» «keyword.import:qualified» A «keyword.import:as» B',
  julia: '«keyword.import:using» A # «comment.todo:FIXME»',
  zig: '// «comment.todo:TODO» a\n/// «comment.todo:TODO» b',
  css: '«keyword.import:@import» "a";\n«keyword:@media» print { a { top: «number:1»«number.unit:px»; left: 2«number.unit:%» } }',
  scss: '«keyword.import:@use» "a";\na { «keyword:@include» b; top: 1«number.unit:rem» }',
  sass: 'a\n  top: 1«number.unit:px»',
  html: '«punctuation.tag:<»«tag:script»«punctuation.tag:>»a«punctuation.tag:</»script><br«punctuation.tag:/>»',
  xml: '«punctuation.tag:<»«tag:a»«punctuation.tag:/>»',
  vue: '<template>«punctuation.tag:<»Row «punctuation.tag:/>»</template>',
  yaml: '«key:a»: «type:!!str» b',
  markdown: `«heading.level1:# A»\n«heading.level2:## B»\n«heading.level3:### C»\n«heading.level4:#### D»
«heading.level5:##### E»\n> «heading.level6:###### F»\n\n\`\`\`json\n{ "a": { «key.level2:"b"»: 1 } }\n\`\`\``,
  mdx: '«heading.level2:## B»',
  asciidoc: '«heading.level1:= A»\n\n«heading.level3:=== C»',
  latex: '\\section{«heading.level1:A»}\n\\subsection{«heading.level2:B»}',
  json: `{ «key.level1:"a"»: [{ «key.level2:"b"»: { «key.level3:"c"»: { «key.level4:"d"»: { «key.level5:"e"»:
{ «key.level6:"f"»: { «key.level6:"g"»: «string:"h"» } } } } } }], «key.level1:"i"»: 1 }`,
  jsonc: '{ «key.level1:"a"»: { «key.level2:"b"»: 1 } }',
  json5: '{ «key.level1:a»: { «key.level2:b»: 1 } }',
};

describe('a detail that is styled', () => {
  const painter = painterOf({ ...COLORS, ...TELLTALE });

  test.each(Object.entries(CASES))('reaches its own text in %s, and no other', async (language, marked) => {
    const wanted = [];
    let text = '';
    for (const [, name, inside, outside] of marked.matchAll(/«([\w.]+):(.*?)»|([^«]+)/gs)) {
      if (name) wanted.push({ name, text: inside, offset: text.length });
      text += inside ?? outside;
    }
    const { lines } = await (await openSamples()).tokenize(text, language);
    const names = lines.flatMap(({ tokens, text: line }) => [
      ...Array.from(line, (_, at) => nameOf(painter.textmate(tokens.find(({ end }) => end > at).stack).color)),
      'newline',
    ]);
    const namesOf = ({ text: part, offset }) => [...new Set(names.slice(offset, offset + part.length))].join(' + ');
    expect(wanted.map((each) => `${each.text}: ${namesOf(each)}`)).toEqual(
      wanted.map((each) => `${each.text}: ${each.name}`),
    );
  });

  test('counts block and flow mappings in the YAML grammar that VS Code ships', () => {
    const levelOf = (scopes) =>
      nameOf(painter.textmate(stackOf(`source.yaml ${scopes} entity.name.tag.yaml`.split(' '))).color);
    const inner = 'meta.mapping.yaml meta.map.value.yaml';
    expect(levelOf('meta.mapping.yaml meta.map.key.yaml')).toBe('key.level1');
    expect(levelOf(`${inner} meta.block.sequence.yaml meta.mapping.yaml meta.map.key.yaml`)).toBe('key.level2');
    expect(levelOf(`${inner} ${inner} meta.flow.mapping.yaml meta.flow.map.key.yaml`)).toBe('key.level3');
  });

  test('changes no other token of the samples, and without a colour only adds its font', async () => {
    const plain = painterOf(TELLTALE);
    const slanted = painterOf({
      ...TELLTALE,
      ...Object.fromEntries([...DETAILS.keys()].map((detail) => [detail, { italic: true }])),
    });
    const { tallies } = await (await openSamples()).corpus();
    const wrong = tallies.filter(({ stack }) => {
      const [before, after] = [styleOn(plain, stack), styleOn(slanted, stack)];
      const added = readScopes(stack)?.kind.detail ? FONT_BITS.italic : 0;
      return after.color !== before.color || after.font !== (before.font | added);
    });
    expect(wrong.map(({ stack }) => scopesOf(stack).join(' '))).toEqual([]);
  });

  test('leaves the other levels and languages as they were', async () => {
    const some = painterOf({
      ...TELLTALE,
      'key.level2:json': COLORS['key.level2'],
      'comment.todo:python': COLORS['comment.todo'],
    });
    const nameIn = async (...where) => nameOf((await styleIn(some, ...where)).color);
    const json = '{ "a": { "b": { "c": 1 } } }';
    expect(await Promise.all([...'abc'].map((key) => nameIn('json', json, key)))).toEqual(['key', 'key.level2', 'key']);
    expect(await nameIn('json5', '{ a: { b: 1 } }', 'b')).toBe('key');
    expect(await nameIn('python', '# TODO', 'TODO')).toBe('comment.todo');
    expect(await nameIn('zig', '// TODO', 'TODO')).toBe('keyword');
  });

  test('beats its role’s style for one language, and yields to a more exact role', async () => {
    const tokens = { 'keyword.import': '#ff0001', 'keyword:python': '#ff0002', 'preprocessor.import': '#ff0003' };
    expect((await styleIn(painterOf(tokens), 'python', 'import a', 'import')).color).toBe('#ff0001');
    expect((await styleIn(painterOf(tokens), 'c', '#include <a>', 'include')).color).toBe('#ff0003');
  });

  test.each([
    ['markupTagDelimiter', 'punctuation.tag'],
    ['component', 'component'],
    ['razorComponentElement', 'component'],
  ])('the server token %s is %s', (type, name) => {
    expect(nameOf(painter.semantic(painter.plain, semanticToken(type, []), 'razor').color)).toBe(name);
  });
});

describe('a detail that is not styled', () => {
  test.each([
    ['python', '# TODO', 'TODO', 'keyword'],
    ['c', '#include <a>', 'include', 'preprocessor'],
    ['julia', 'using A', 'using', 'keyword.controlFlow'],
  ])('keeps its grammar’s role in %s', async (language, code, text, role) => {
    expect(roleOfColor((await styleIn(painterOf(TELLTALE), language, code, text)).color)).toBe(role);
  });

  test('adds no rule to the theme', () => {
    const { tokenColors } = paletteTargets({ tokens: { 'number.unit': '#ff0001' } })[0].compiled.json;
    expect(tokenColors.map(({ name }) => name).filter((name) => /unit|level|import|todo/.test(name))).toEqual([
      'Number, unit',
    ]);
  });
});

test('every row of a detail wins on its own scopes', () => {
  const beaten = DETAIL_GROUPS.flat().filter(
    (row) => readScopes(stackMatching(row.selector))?.kind.detail !== row.detail,
  );
  expect(beaten).toEqual([]);
});

describe('names', () => {
  const notesOf = (tokens) => paletteTargets({ tokens })[0].theme.notes.map(({ subject, fix }) => `${subject}: ${fix}`);

  test('details and components are known, in "tokens" and in the settings', () => {
    expect(notesOf({ ...COLORS, component: '#ff0001', '*.import': { italic: true } })).toEqual([]);
    const [{ compiled }] = paletteTargets({ check: { plain: ['number.unit'] } });
    expect(compiled.palette.check.plain).toEqual([{ role: 'number', modifiers: ['unit'] }]);
  });

  test('a server’s own name still builds if it is one of theirs, or close to one', () => {
    expect(notesOf({ 'variable.import': '#ff0001', 'keyword.imports': '#ff0002', components: '#ff0003' })).toEqual([
      'import: Check the spelling.',
      'imports: Did you mean "import"?',
      'components: Did you mean "component"?',
    ]);
  });
});
