import type { JSX } from 'preact';
import { capitalized } from '../../../core/text/wording.js';
import type { Page } from './page.js';
import type { View } from './view.js';

type Option = readonly [value: string, text: string];

function sampleOptions({ data, theme, sample }: View): Option[] {
  const listed = new Set([...theme.samples.flatMap((index) => data.samples[index] ?? []), sample]);
  return Array.from(listed, ({ id, label }): Option => [id, label]).sort((a, b) => a[1].localeCompare(b[1], 'en'));
}

function semanticHint({ theme, sample }: View): string {
  if (!theme.semanticHighlighting) return 'off in this theme';
  return sample.server ? `from ${sample.server}` : 'none recorded for this sample';
}

export function Toolbar({ page, hasThemes }: { page: Page; hasThemes: boolean }): JSX.Element {
  const { data, choices, themeNames } = page.view;
  const select = (
    id: 'theme' | 'sample' | 'backdrop' | 'vision',
    label: string,
    options: Option[],
    value = choices[id],
  ): JSX.Element => (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={({ currentTarget }) => page.choose({ [id]: currentTarget.value })}>
        {options.map(([value, text]) => (
          <option value={value}>{text}</option>
        ))}
      </select>
    </div>
  );
  const checkbox = (id: 'semantic' | 'brackets', label: string, hintId?: string): JSX.Element => (
    <label>
      <input
        id={id}
        type="checkbox"
        aria-describedby={hintId}
        checked={choices[id]}
        onChange={({ currentTarget }) => page.choose({ [id]: currentTarget.checked })}
      />
      {label}
    </label>
  );
  const themes = themeNames.map((name): Option => [name, name]);
  const surfaces = data.surfaces.map(
    ({ name, label }): Option => [name, name === 'editor' ? 'None' : `All on ${label}`],
  );
  const compared = [choices.backdrop, choices.rival].flatMap(
    (name) => data.surfaces.find((each) => each.name === name)?.label ?? [],
  );
  const comparison: Option[] = compared.length > 1 ? [['both', `By turns: ${compared.join(' and ')}`]] : [];
  const visions = data.visions.map(({ name }): Option => [name, capitalized(name)]);
  return (
    <>
      {hasThemes && select('theme', 'Variant', themes)}
      {select('sample', 'Language', sampleOptions(page.view))}
      {select('backdrop', 'Highlights', [...comparison, ['scene', 'Mixed'], ...surfaces], comparison[0]?.[0])}
      {select('vision', 'Colour vision', [['', 'Typical'], ...visions])}
      <div class="switches">
        <div>
          {checkbox('semantic', 'Semantic tokens', 'semantic-hint')}
          <small id="semantic-hint">{semanticHint(page.view)}</small>
        </div>
        {checkbox('brackets', 'Bracket pair colours')}
      </div>
    </>
  );
}
