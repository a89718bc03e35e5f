import { formatName } from '../ui/format.js';
import { badge } from '../ui/layout.js';
import { scoreColumn } from '../ui/scores.js';
import { dataTable } from '../ui/table.js';

const TONES = { done: 'good', infeasible: 'warn', failed: 'bad' };

export const statusOf = row => formatName(row.status, 'ROW_STATUS_');

export const hasResult = row => ['done', 'infeasible'].includes(statusOf(row));

/** Every row of a sweep. An axis sorts in the order that its values were written in. */
export function rowsTable({ axes, scoreDefinitions, rows }, onOpen) {
  return dataTable(
    [
      { title: 'Row', isNumber: true, value: row => row.number },
      ...axes.map((axis, i) => ({
        title: axis.name,
        value: row => axis.values.indexOf(row.values[i]),
        show: row => row.values[i],
      })),
      { title: 'seed', value: row => `${row.seed}` },
      { title: 'status', value: statusOf, show: row => badge(statusOf(row), TONES[statusOf(row)]) },
      ...scoreDefinitions.map(scoreColumn),
      { title: 'reason', class: 'reason', value: row => row.reason },
    ],
    rows,
    { label: 'Rows', height: 560, onPick: row => hasResult(row) && onOpen(row) },
  );
}
