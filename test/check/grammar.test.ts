import { describe, expect, it } from 'vitest';
import { grammar } from '../../src/check/rules/grammar.js';
import { semanticToken } from '../../src/core/vscode/semantic/selector.js';
import { openSamples } from '../../src/samples/load.js';
import { formatRecording } from '../../src/samples/recordings/recording.js';
import { workspace } from '../support/workspace.js';

/** Files that end in `.grammar.json` are grammars; the rest are samples. */
async function findingsFor(files) {
  workspace(files);
  const names = Object.keys(files);
  const grammars = names.filter((name) => name.endsWith('.grammar.json'));
  const samples = names.filter((name) => !grammars.includes(name));
  const findings = grammar.run({ corpus: await (await openSamples({ grammars, samples })).corpus() });
  for (const { rule, severity } of findings) {
    expect(Object.keys(grammar.rules)).toContain(rule);
    expect(severity).not.toBe('error');
  }
  return findings;
}

/** A sample with a recording that gives each word in `types` its type. */
function recorded(file, text, types) {
  const tokens = text.split('\n').flatMap((code, line) =>
    [...code.matchAll(/\w+/g)]
      .filter(([word]) => types[word])
      .map(({ 0: word, index }) => ({
        line,
        start: index,
        length: word.length,
        token: semanticToken(types[word], []),
      })),
  );
  return { [file]: text, [`${file}.tokens.json`]: formatRecording(text, { name: 'toy', modelLabelled: true }, tokens) };
}

const toy = (patterns, repository) => ({ 'toy.grammar.json': { scopeName: 'source.toy', patterns, repository } });

describe('grammar/unscoped-code', () => {
  const declarations = '<!ELEMENT shelf (book+)>\n<!ATTLIST book isbn CDATA #REQUIRED>\n';

  it('finds the declarations of a DTD, alone or inside a document, as one cause', async () => {
    const findings = await findingsFor({
      'a.xml': `<!DOCTYPE shelf [\n${declarations}]>\n<shelf/>`,
      'b.dtd': declarations,
    });
    expect(findings).toMatchObject([
      { rule: 'grammar/unscoped-code', severity: 'info', language: 'xml', location: { file: 'a.xml', line: 2 } },
    ]);
    expect(findings[0].message).toMatch(/lines 2-3 of a.xml, so no theme can colour this.*b.dtd/);
  });

  it('finds statements that a small grammar passes over', async () => {
    const files = { ...toy([{ match: '#.*', name: 'comment.line' }]), 'a.toy': '# fine\nlet width = height' };
    expect(await findingsFor(files)).toMatchObject([{ rule: 'grammar/unscoped-code', location: { line: 2 } }]);
  });

  it('leaves prose, plain names and the context of a patch alone', async () => {
    const files = {
      'a.md': 'Set x = "y";\nand go on.\n\n```\nlet a = 1;\n```',
      'b.html': '<p>\nShe said "a = b" and left;\n</p>',
      'c.py': 'items = [\n    first\n]',
      'd.diff': '@@ -1,2 +1,2 @@\n let a = 1;\n-b\n+c',
      'e.tsx': 'const a = <p>\n  She said "no";\n</p>;',
    };
    expect(await findingsFor(files)).toEqual([]);
  });
});

describe('grammar/unclosed-region', () => {
  it('names a comment rule with no end, in the grammar and where it ran away', async () => {
    const files = { ...toy([{ name: 'comment.line.toy', begin: '#' }]), 'a.toy': 'one\n  # two\nthree\n' };
    expect(await findingsFor(files)).toMatchObject([
      { rule: 'grammar/missing-end', location: { file: 'toy.grammar.json', line: 6 } },
      {
        rule: 'grammar/unclosed-region',
        message: expect.stringContaining('"comment.line.toy"'),
        location: { file: 'a.toy', line: 2 },
      },
    ]);
  });

  it('finds the line of a -- inside an XML comment', async () => {
    const files = { 'a.xml': '<a>\n<!-- fine -->\n<!-- one\n  -- two -->\n<b/>\n</a>' };
    expect(await findingsFor(files)).toMatchObject([
      { rule: 'grammar/unclosed-region', subject: 'text.xml --(?!>)', location: { line: 4 } },
    ]);
  });

  it.each([
    ['a.ts', '/* one\n*/ let a; /* two\nlet b;\n', 'source.ts comment.block.ts', 2],
    ['a.py', 'a = 1\nb = """text\nc = 2\n', 'source.python string.quoted.multi.python', 2],
    ['a.json', '{\n"a": [1,\n2\n', 'source.json meta.structure.array.json', 2],
    ['a.html', '<p>\n<!-- one\n</p>', 'text.html.basic comment.block.html', 2],
  ])('finds the open region in %s', async (file, text, subject, line) => {
    expect(await findingsFor({ [file]: text })).toMatchObject([{ subject, location: { line } }]);
  });

  it('lets regions stay open that end with the file', async () => {
    const files = {
      'a.php': '<?php\necho 1;\necho 2;',
      'b.yaml': '---\ntext: |\n  one\n  two',
      'c.ts': 'const a =\n  1 +\n  2',
      'd.md': '- one\n  > two\n  > three',
      'e.rb': 'puts 1\n__END__\ndata\nmore',
      'f.pl': 'print 1;\n__END__\n\n=head1 NAME\n\ntext\n',
    };
    expect(await findingsFor(files)).toEqual([]);
  });
});

describe('grammar/lost-track', () => {
  const types = {
    ...Object.fromEntries(['class', 'public', 'int', 'var'].map((word) => [word, 'keyword'])),
    ...{ if: 'controlKeyword', return: 'controlKeyword', Till: 'class', Add: 'method' },
    ...{ price: 'parameter', tip: 'parameter', total: 'variable' },
  };
  const till = (gap) =>
    `class Till\n{\n  public int Add${gap}(int price, int tip)\n  {\n    var total = price + tip;\n` +
    '    if (total > tip) return total;\n    return tip;\n  }\n}\n';

  it('finds the lines of a C# method whose ( has a line of its own', async () => {
    const findings = await findingsFor(recorded('Till.cs', till('\n  '), types));
    expect(findings).toMatchObject([{ rule: 'grammar/lost-track', language: 'csharp', location: { line: 4 } }]);
    expect(findings[0].message).toContain('lines 4, 6-8 of Till.cs');
  });

  it('finds them with a server that sends only names', async () => {
    const names = Object.fromEntries(Object.entries(types).filter(([, type]) => !/keyword/i.test(type)));
    expect(await findingsFor(recorded('Till.cs', till('\n  '), names))).toMatchObject([{ rule: 'grammar/lost-track' }]);
  });

  it('says nothing of the same method on one line', async () => {
    expect(await findingsFor(recorded('Till.cs', till(''), types))).toEqual([]);
  });
});

describe("faults in the user's grammar", () => {
  it('finds each include that resolves to nothing, and no other', async () => {
    const includes = [
      '#number',
      '#nubmer',
      'source.json',
      'source.json#value',
      'source.json#valeu',
      'source.none',
      '#inner',
    ];
    const repository = { number: { patterns: [{ include: '#inner' }], repository: { inner: { match: '\\d' } } } };
    const patterns = includes.map((include) => ({ include }));
    const findings = await findingsFor({ ...toy(patterns, repository), 'a.toy': '1' });
    expect(findings.map(({ rule, subject, location }) => `${rule} ${subject} ${location.line}`)).toEqual([
      'grammar/unresolved-include source.toy #nubmer 8',
      'grammar/unresolved-include source.toy source.json#valeu 17',
      'grammar/unresolved-include source.toy source.none 20',
      'grammar/unresolved-include source.toy #inner 23',
    ]);
    expect(findings[0].fix).toBe('Did you mean "#number"?');
  });

  it('skips the samples of a grammar that includes itself without end', async () => {
    expect(await findingsFor({ ...toy([{ include: '$self' }]), 'a.toy': 'a', 'b.json': '1' })).toMatchObject([
      { rule: 'grammar/skipped-sample', subject: 'crash in toy' },
    ]);
  });

  it('finds a pattern that does not compile, and allows back-references in an end', async () => {
    const patterns = [
      { match: '(a', name: 'keyword' },
      { begin: '(<+)', end: '\\1' },
      { begin: '>', while: '>' },
    ];
    expect(await findingsFor({ ...toy(patterns), 'a.toy': 'a' })).toMatchObject([
      { rule: 'grammar/bad-pattern', location: { file: 'toy.grammar.json', line: 5, column: 16 } },
    ]);
  });
});

describe('recordings', () => {
  it('reports a stale one, and uses none of it', async () => {
    const files = { ...recorded('a.json', '[1]', { 1: 'number' }), 'a.json': '[1, 2]' };
    expect(await findingsFor(files)).toMatchObject([{ rule: 'grammar/stale-recording', severity: 'warning' }]);
    const { tallies } = await (await openSamples({ samples: ['a.json'] })).corpus();
    expect(tallies.filter(({ semantic, server }) => semantic || server)).toEqual([]);
  });
});
