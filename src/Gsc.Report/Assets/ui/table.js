import { el, fill, pressable } from './dom.js';
import { formatNumber } from './format.js';

// Rows are added a page at a time, as the reader scrolls, so a table of any length opens at once.
const PAGE = 100;
const collator = new Intl.Collator('en', { numeric: true });

/**
 * A sortable table. A column is `{ title, value(row), show(row), isNumber, hint, class }`, and needs the first two.
 * The node has `setRows(rows)` and `setChosen(row)`.
 */
export function dataTable(columns, rows, { label, onPick, height } = {}) {
  const body = el('tbody');
  const heads = columns.map(column =>
    el(
      'th',
      { scope: 'col', class: column.isNumber && 'number', title: column.hint },
      column.title && el('button', { type: 'button', onclick: () => sortBy(column) }, breakable(column.title)),
    ),
  );
  const node = el(
    'div',
    { class: 'table', tabindex: 0, onscroll: growNearEnd, style: height && { 'max-height': `${height}px` } },
    el('table', { 'aria-label': label }, el('thead', {}, el('tr', {}, heads)), body),
  );
  let order = null;
  let sorted = rows;
  let chosen = null;

  function rowOf(row) {
    const cells = columns.map(column => {
      const shown = column.show ? column.show(row) : column.isNumber ? formatNumber(column.value(row)) : column.value(row);
      return el('td', { class: column.isNumber ? 'number' : column.class }, shown);
    });
    return el('tr', { 'aria-current': row === chosen && 'true', ...(onPick && pressable(() => onPick(row))) }, cells);
  }

  function growNearEnd() {
    if (node.scrollTop + 2 * node.clientHeight > node.scrollHeight) {
      body.append(...sorted.slice(body.rows.length, body.rows.length + PAGE).map(rowOf));
    }
  }

  function sortBy(column) {
    order = { column, sign: order?.column === column ? -order.sign : 1 };
    heads.forEach(head => head.removeAttribute('aria-sort'));
    heads[columns.indexOf(column)].setAttribute('aria-sort', order.sign > 0 ? 'ascending' : 'descending');
    node.setRows(rows);
  }

  node.setRows = newRows => {
    rows = newRows;
    sorted = order ? sort(rows, order) : rows;
    fill(body, sorted.slice(0, Math.max(PAGE, body.rows.length)).map(rowOf));
  };
  node.setChosen = row => {
    chosen = row;
    [...body.rows].forEach((line, i) => line.setAttribute('aria-current', sorted[i] === row));
    const line = body.rows[sorted.indexOf(row)];
    if (line) {
      const highest = line.offsetTop - line.offsetHeight - 4;
      node.scrollTop = Math.max(Math.min(node.scrollTop, highest), line.offsetTop + line.offsetHeight - node.clientHeight);
    }
  };
  node.setRows(rows);
  return node;
}

// A score's name may wrap between its words, so that it does not push other columns out of view.
const breakable = title => title.split(/(?<=[a-z])(?=[A-Z])|(?<=\.)/).map((word, i) => [i > 0 && el('wbr'), word]);

// Rows without a value come last either way.
function sort(rows, { column, sign }) {
  const compare = (a, b) => (typeof a === 'number' ? a - b : collator.compare(a, b));
  return rows
    .map(row => [column.value(row), row])
    .sort(([a], [b]) => (a == null || b == null ? (a == null) - (b == null) : sign * compare(a, b)))
    .map(([, row]) => row);
}
