import { byLanguage } from '../row.js';

/** Markup other than Markdown, and style sheets other than CSS and SCSS. */
export const prose = byLanguage({
  asciidoc: { key: 'support.constant.attribute-name' },
  bibtex: {
    key: 'support.function.key.bibtex',
    label: 'entity.name.type.entry-key',
    string: 'meta.key-assignment.bibtex',
  },
  gherkin: { decorator: 'text.gherkin entity.name.type.class' },
  less: { variable: 'support.type.custom-property', keyword: 'support.constant.container' },
  mdx: {
    punctuation: 'source.mdx string.other',
    formatSpecifier: 'string.other.begin.expression',
    code: 'string.other.begin.code, string.other.end.code',
    escapeSequence: 'constant.language.character-escape, constant.language.character-reference',
  },
  org: { keyword: 'invalid.illegal.org' },
  restructuredtext: {
    code: 'source.rst string.interpolated',
    link: 'source.rst entity.name.tag',
    keyword: 'source.rst keyword.control',
  },
  sass: { namespace: 'constant.character.module', string: 'constant.character.css.sass' },
});
