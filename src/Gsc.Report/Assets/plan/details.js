// The tables of one plan. Each takes `{ model, plan, clock, reveal }`, and gives nothing where it has nothing to say.
import { searchBox } from '../ui/controls.js';
import { countOf, formatDuration, formatNumber } from '../ui/format.js';
import { badge, meter, panel } from '../ui/layout.js';
import { headingOf } from '../ui/scores.js';
import { dataTable } from '../ui/table.js';

const textColumn = (title, field, className) => ({ title, value: row => row[field], class: className });

const startColumn = clock => ({
  title: `Start (${clock.zone})`,
  value: row => row.start,
  show: row => (row.end > row.start ? clock.dateTime(row.start) : ''),
});

const lengthColumn = {
  title: 'Length',
  isNumber: true,
  value: row => row.end - row.start,
  show: row => row.end > row.start && formatDuration(row.end - row.start),
};

/** The satellite, the task and the demand, where any row has one. */
const whoColumns = rows =>
  [
    ['Satellite', 'satellite'],
    ['Task', 'task'],
    ['Demand', 'demand'],
  ]
    .filter(([, field]) => rows.some(row => row[field]))
    .map(([title, field]) => textColumn(title, field));

/** A column of figures, where any row has one. */
const figureColumn = (rows, title, field) =>
  rows.some(row => Number.isFinite(row[field]))
    ? [{ title, isNumber: true, value: row => (Number.isFinite(row[field]) ? row[field] : null) }]
    : [];

function searchablePanel(title, note, columns, rows, onPick, span) {
  const table = dataTable(columns, rows, { label: title, onPick });
  const textOf = row =>
    Object.values(row)
      .filter(value => typeof value === 'string')
      .join('\n')
      .toLowerCase();
  const tools = searchBox('Filter', text => table.setRows(rows.filter(row => textOf(row).includes(text))));
  return panel(title, { note, tools, span }, table);
}

export function bookingsPanel({ model, plan, clock, reveal }) {
  const rows = model.bookingsOf(plan.bookings);
  const columns = [
    startColumn(clock),
    lengthColumn,
    ...whoColumns(rows),
    textColumn('Antenna', 'antenna'),
    ...(rows.some(row => row.provider) ? [textColumn('Provider', 'provider')] : []),
    ...figureColumn(rows, 'Peak (°)', 'peakElevation'),
    ...figureColumn(rows, 'Data (GB)', 'gigabytes'),
    ...figureColumn(rows, headingOf({ ...model.money, name: 'Cost' }), 'cost'),
    ...(rows.some(row => row.status !== 'proposed') ? [textColumn('Status', 'status')] : []),
  ];
  return searchablePanel(
    'Bookings',
    formatNumber(rows.length),
    columns,
    rows,
    row => reveal(row.start, row.end, row.row),
    'full',
  );
}

export function slotsPanel({ model, plan, clock, reveal }) {
  const costs = plan.slots.map(slot => slot.cost);
  const dearest = costs.reduce((most, cost) => Math.max(most, cost), 0);
  const total = `${formatNumber(costs.reduce((sum, cost) => sum + cost, 0))} ${model.result.currency}`;
  return (
    costs.length > 0 &&
    panel(
      'Cost by slot',
      { note: `${total} in ${countOf(costs.length, 'slot')}` },
      dataTable(
        [
          { ...startColumn(clock), show: slot => clock.minute(slot.start) },
          lengthColumn,
          { title: 'Antenna', value: slot => model.antennas[slot.antenna] },
          { title: headingOf({ ...model.money, name: 'Cost' }), isNumber: true, value: slot => slot.cost },
          { title: '', class: 'wide', value: slot => slot.cost, show: slot => meter(slot.cost / dearest) },
        ],
        plan.slots,
        { label: 'Slots', onPick: slot => reveal(slot.start, slot.end) },
      ),
    )
  );
}

export function omissionsPanel({ model: { texts }, plan: { omissions }, clock, reveal }) {
  const rows = Array.from(omissions.start, (start, i) => ({
    satellite: texts[omissions.satellite[i]],
    task: texts[omissions.task[i]],
    demand: texts[omissions.demand[i]],
    reason: texts[omissions.reason[i]],
    start,
    end: start + omissions.seconds[i],
  }));
  const when = rows.some(row => row.end > row.start) ? [startColumn(clock), lengthColumn] : [];
  const columns = [...whoColumns(rows), ...when, textColumn('Why', 'reason', 'prose')];
  const show = row => row.end > row.start && reveal(row.start, row.end);
  return rows.length > 0 && searchablePanel('Left out', formatNumber(rows.length), columns, rows, show, 'full');
}

export function changesPanel({ model, plan: { changes }, clock, reveal }) {
  if (!changes) {
    return false;
  }
  const marked = (table, change) => model.bookingsOf(table).map(booking => ({ ...booking, change }));
  const origins = model.bookingsOf(changes.movedFrom);
  const moved = marked(changes.movedTo, 'moved').map((to, i) => ({
    ...to,
    was: `${origins[i].antenna}, ${clock.dateTime(origins[i].start)}`,
  }));
  const groups = { moved, dropped: marked(changes.dropped, 'dropped'), added: marked(changes.added, 'added') };
  const rows = Object.values(groups).flat();
  const note = [`${changes.kept} kept`, ...Object.entries(groups).map(([change, group]) => `${group.length} ${change}`)].join(
    ', ',
  );
  const tones = { moved: 'warn', dropped: 'bad', added: 'good' };
  return searchablePanel(
    'Changes from the plan in force',
    note,
    [
      { title: 'Change', value: row => row.change, show: row => badge(row.change, tones[row.change]) },
      ...whoColumns(rows),
      textColumn('Antenna', 'antenna'),
      startColumn(clock),
      lengthColumn,
      textColumn('Was', 'was'),
    ],
    rows,
    row => reveal(row.start, row.end),
    'full',
  );
}

/** The bookings that only one of two plans has. */
export function differencesPanel({ model, plan, rival, clock, reveal }) {
  const keyOf = ({ satellite, antenna, task, start, end }) => JSON.stringify([satellite, antenna, task, start, end]);
  const [ours, theirs] = [plan, rival].map(({ bookings, name }) =>
    model.bookingsOf(bookings).map(booking => ({ ...booking, name })),
  );
  const only = (these, those) => {
    const keys = new Set(those.map(keyOf));
    return these.filter(booking => !keys.has(keyOf(booking)));
  };
  const onlyOurs = only(ours, theirs);
  const rows = [...onlyOurs, ...only(theirs, ours)].sort((a, b) => a.start - b.start);
  const columns = [textColumn('Only in', 'name'), startColumn(clock), ...whoColumns(rows), textColumn('Antenna', 'antenna')];
  const note = `${formatNumber(ours.length - onlyOurs.length)} in both`;
  return searchablePanel('Bookings that differ', note, columns, rows, row => reveal(row.start, row.end));
}
