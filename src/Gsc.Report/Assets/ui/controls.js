import { el } from './dom.js';

export const button = (text, onclick, attributes) => el('button', { type: 'button', onclick, ...attributes }, text);

/** A labelled list of `[value, text]`, whose values may be of any type. */
export function choice(label, options, chosen, onChange) {
  const list = el(
    'select',
    { 'aria-label': label, onchange: () => onChange(options[list.selectedIndex][0]) },
    options.map(([value, text]) => el('option', { selected: value === chosen }, text)),
  );
  return el('label', { class: 'choice' }, el('span', {}, label), list);
}

/** A row of buttons of which one is pressed. */
export function segments(label, options, chosen, onChange) {
  const buttons = options.map(([value, text]) =>
    button(
      text,
      event => {
        buttons.forEach(other => other.setAttribute('aria-pressed', other === event.currentTarget));
        onChange(value);
      },
      { 'aria-pressed': String(value === chosen) },
    ),
  );
  return el('div', { class: 'segments', role: 'group', 'aria-label': label }, buttons);
}

/** Calls back with what is typed, in lower case. */
export const searchBox = (label, onChange) =>
  el('input', {
    type: 'search',
    placeholder: label,
    'aria-label': label,
    oninput: event => onChange(event.target.value.trim().toLowerCase()),
  });
