import { el } from './dom.js';

const LINK_LIFETIME_MS = 60_000;

export function save(fileName, content) {
  const href = URL.createObjectURL(content instanceof Blob ? content : new Blob([content]));
  el('a', { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINK_LIFETIME_MS);
}

/** CSV as CsvWriter writes it: what would run as a formula gets a leading apostrophe, and a seeming comment quotes. */
export const toCsv = rows => rows.map(row => `${row.map(cellOf).join(',')}\n`).join('');

function cellOf(value, column) {
  if (typeof value !== 'string') {
    return value ?? '';
  }
  const guarded = /^'* *[=+\-@\t\r\n]/.test(value) && !Number.isFinite(Number(value)) ? `'${value}` : value;
  const needsQuotes = /[,;\t"\r\n]/.test(guarded) || (column === 0 && value.startsWith('#'));
  return needsQuotes ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}
