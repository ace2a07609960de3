import { likely, rows } from '../row.js';

/** HTML's elements whose names are also common for components, by the group that HTML's grammar puts them in. */
const ELEMENT_NAMES = {
  structure: 'Button Dialog Fieldset Footer Form Head Header Label Main Menu Nav Option Section Select Table Textarea',
  inline: 'Code',
  metadata: 'Title',
};

const NAMESAKES = Object.entries(ELEMENT_NAMES).flatMap(([group, names]) =>
  names.split(' ').map((name) => `text.html.vue meta.tag.${group}.${name} entity.name.tag.html`),
);

const inTemplates = (tag: string): string =>
  `text.html.vue ${tag} entity.name.tag.html, meta.embedded.block.vue ${tag} entity.name.tag.html`;

/** Vue's grammar marks only the opening tag of a capitalised name. It leaves every other tag to HTML's grammar. */
export const vue = [
  ...rows({ component: `meta.tag.structure entity.name.tag.html.vue, ${NAMESAKES}` }, 'vue'),
  ...likely({ component: `${inTemplates('meta.tag.other.unrecognized')}, ${inTemplates('meta.tag.custom')}` }, 'vue'),
];
