import { rows } from '../row.js';

/** Markdown, other markup that uses its scopes, and patches. */
export const markdown = rows({
  heading: 'markup.heading, entity.name.section, punctuation.definition.heading, meta.diff.header',
  strong: 'markup.bold, strong, punctuation.definition.bold',
  emphasis: 'markup.italic, emphasis, punctuation.definition.italic',
  quote: 'markup.quote, punctuation.definition.quote',
  code: 'markup.raw, markup.inline.raw, markup.code, punctuation.definition.raw',
  text: 'markup.fenced_code',
  link: 'markup.underline.link, string.other.link, markup.link, constant.other.reference',
  label: 'fenced_code.block.language',
  punctuation: 'punctuation.definition.constant.markdown, meta.link.reference > punctuation.definition.constant',
  inserted: 'markup.inserted, punctuation.definition.inserted',
  deleted: 'markup.deleted, punctuation.definition.deleted',
  changed: 'markup.changed, punctuation.definition.changed',
  number: 'meta.diff.range',
  comment: 'meta.diff.index',
});
