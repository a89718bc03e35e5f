import { el } from './dom.js';
import { themeButton } from './theme.js';

/** The bar at the top of a page: a title, a list of short facts, and tools. */
export const masthead = (title, facts, ...tools) =>
  el(
    'header',
    { class: 'masthead' },
    el('span', { class: 'brand' }, 'GscCluster'),
    el('h1', {}, title),
    el(
      'ul',
      { class: 'facts' },
      facts.filter(Boolean).map(fact => el('li', {}, fact)),
    ),
    el('div', { class: 'tools' }, tools, themeButton()),
  );

/** A titled box. `span` is `'full'` for the whole width of a grid. */
export const panel = (title, { tools, note, span } = {}, ...children) =>
  el(
    'section',
    { class: `panel ${span ?? ''}`, 'aria-label': title },
    el('header', {}, el('h2', {}, title), note && el('span', { class: 'note' }, note), el('div', { class: 'tools' }, tools)),
    children,
  );

export const tile = (label, value, detail, { title, isKey } = {}) =>
  el(
    'div',
    { class: isKey ? 'tile key' : 'tile', title },
    el('span', { class: 'label' }, label),
    el('strong', {}, value),
    el('span', { class: 'note' }, detail),
  );

/** A word with a tone: `good`, `bad`, `warn`, `busy` or none. Each tone has a shape as well as a colour. */
export const badge = (text, tone = '') => el('span', { class: `badge ${tone}` }, text);

export const bullets = items =>
  el(
    'ul',
    { class: 'bullets' },
    items.map(item => el('li', {}, item)),
  );

/** Names beside values. Pairs without a value are left out. */
export const pairs = entries =>
  el(
    'dl',
    { class: 'pairs' },
    entries.filter(([, value]) => value).map(([name, value]) => [el('dt', {}, name), el('dd', {}, value)]),
  );

export const emptyNote = text => el('p', { class: 'empty' }, text);

/** What each mark means: a list of `[swatch class, text, colour]`. */
export const legend = entries =>
  el(
    'ul',
    { class: 'legend' },
    entries
      .filter(Boolean)
      .map(([shape, text, colour]) =>
        el('li', {}, el('i', { class: `swatch ${shape}`, style: colour && { '--swatch': colour } }), text),
      ),
  );

/** A bar whose length is a share of its cell. */
export const meter = share => el('span', { class: 'meter' }, el('i', { style: { width: `${100 * (share || 0)}%` } }));
