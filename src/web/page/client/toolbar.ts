import type { Backdrop } from '../../../window/parts/content.js';
import { element, setChildren } from './dom.js';
import type { Choices, View } from './view.js';

type Option = readonly [value: string, text: string];

function fill(select: HTMLSelectElement, options: readonly Option[], value: string): void {
  // Options that stay the same are left alone, so that an open list stays open.
  const present = Array.from(select.options, (option) => [option.value, option.textContent]);
  if (JSON.stringify(present) !== JSON.stringify(options)) {
    setChildren(
      select,
      options.map(([each, text]) => element('option', { value: each }, text)),
    );
  }
  select.value = value;
}

function sampleOptions({ data, theme, sample }: View): Option[] {
  const listed = new Set([...theme.samples.flatMap((index) => data.samples[index] ?? []), sample]);
  return Array.from(listed, ({ id, label }): Option => [id, label]).sort((a, b) => a[1].localeCompare(b[1], 'en'));
}

function semanticHint({ theme, sample }: View): string {
  if (!theme.semanticHighlighting) return 'off in this theme';
  return sample.server ? `from ${sample.server}` : 'none recorded for this sample';
}

/** The page's controls. They are reused from one view to the next, so they keep the focus. */
export class Toolbar {
  readonly root: HTMLElement;
  private readonly theme = element('select', { id: 'theme' });
  private readonly sample = element('select', { id: 'sample' });
  private readonly backdrop = element('select', { id: 'backdrop' });
  private readonly vision = element('select', { id: 'vision' });
  private readonly semantic = element('input', {
    id: 'semantic',
    type: 'checkbox',
    'aria-describedby': 'semantic-hint',
  });
  private readonly brackets = element('input', { id: 'brackets', type: 'checkbox' });
  private readonly hint = element('small', { id: 'semantic-hint' });

  constructor(onChange: (choices: Choices) => void) {
    const field = (text: string, control: HTMLElement): HTMLElement =>
      element('div', { class: 'field' }, element('label', { for: control.id }, text), control);
    this.root = element(
      'header',
      { class: 'toolbar' },
      field('Variant', this.theme),
      field('Language', this.sample),
      field('Highlights', this.backdrop),
      field('Colour vision', this.vision),
      element(
        'div',
        { class: 'switches' },
        element('div', {}, element('label', {}, this.semantic, 'Semantic tokens'), this.hint),
        element('label', {}, this.brackets, 'Bracket pair colours'),
      ),
    );
    this.root.addEventListener('change', () =>
      onChange({
        theme: this.theme.value,
        sample: this.sample.value,
        backdrop: this.backdrop.value as Backdrop,
        vision: this.vision.value,
        semantic: this.semantic.checked,
        brackets: this.brackets.checked,
      }),
    );
  }

  show(view: View): void {
    const { data, choices, themeNames } = view;
    const surfaces = data.surfaces.map(
      ({ name, label }): Option => [name, name === 'editor' ? 'None' : `All on ${label}`],
    );
    const visions = data.visions.map(({ name }): Option => [name, name.charAt(0).toUpperCase() + name.slice(1)]);
    fill(
      this.theme,
      themeNames.map((name) => [name, name]),
      choices.theme,
    );
    fill(this.sample, sampleOptions(view), choices.sample);
    fill(this.backdrop, [['scene', 'Mixed'], ...surfaces], choices.backdrop);
    fill(this.vision, [['', 'Typical'], ...visions], choices.vision);
    this.semantic.checked = choices.semantic;
    this.brackets.checked = choices.brackets;
    this.hint.textContent = semanticHint(view);
  }
}
