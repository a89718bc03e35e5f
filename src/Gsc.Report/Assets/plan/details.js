// The tables of one plan. Each takes `{ model, plan, clock, reveal }`, and gives nothing where it has nothing to say.
import { searchBox } from '../ui/controls.js';
import { countOf, formatDuration, formatNumber } from '../ui/format.js';
import { badge, meter, panel } from '../ui/layout.js';
import { headingOf } from '../ui/scores.js';
import { dataTable } from '../ui/table.js';

const CHANGE_TONES = { moved: 'warn', shortened: 'warn', dropped: 'bad', failed: 'bad', refused: 'bad', added: 'good' };
const USUAL_CHANGES = ['moved', 'dropped', 'added'];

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

/** A column of text, where any row has some. */
const optionalColumn = (rows, title, field) => (rows.some(row => row[field]) ? [textColumn(title, field)] : []);

const whoColumns = rows => ['Satellite', 'Task', 'Demand'].flatMap(title => optionalColumn(rows, title, title.toLowerCase()));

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
    ...optionalColumn(rows, 'Provider', 'provider'),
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
  const highest = costs.reduce((most, cost) => Math.max(most, cost), 0);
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
          { title: '', class: 'wide', value: slot => slot.cost, show: slot => meter(slot.cost / highest) },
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
  const moves = ({ from, to }) => {
    const origins = model.bookingsOf(from);
    const wasOf = ({ antenna, start, end }) => `${antenna}, ${clock.dateTime(start)}, ${formatDuration(end - start)}`;
    return model.bookingsOf(to).map(booking => ({ ...booking, was: wasOf(origins[booking.row]) }));
  };
  const groups = Object.keys(CHANGE_TONES)
    .map(change => [change, 'from' in changes[change] ? moves(changes[change]) : model.bookingsOf(changes[change])])
    .filter(([change, group]) => group.length > 0 || USUAL_CHANGES.includes(change));
  const rows = groups.flatMap(([change, group]) => group.map(booking => ({ ...booking, change })));
  const counts = [['kept', changes.kept], ...groups.map(([change, group]) => [change, group.length])];
  const note = counts.map(([change, count]) => `${formatNumber(count)} ${change}`).join(', ');
  return searchablePanel(
    'Changes from the plan in force',
    note,
    [
      { title: 'Change', value: row => row.change, show: row => badge(row.change, CHANGE_TONES[row.change]) },
      ...whoColumns(rows),
      textColumn('Antenna', 'antenna'),
      startColumn(clock),
      lengthColumn,
      ...optionalColumn(rows, 'Was', 'was'),
    ],
    rows,
    row => reveal(row.start, row.end),
    'full',
  );
}

/** What a replan needs of each provider, as `actions.csv` has it. */
export function actionsPanel({ model, plan: { changes }, clock, reveal }) {
  const rowsOf = action => (changes ? model.bookingsOf(changes[action]) : []).map(booking => ({ ...booking, action }));
  const [cancel, ask] = [rowsOf('cancel'), rowsOf('ask')];
  const rows = [...cancel, ...ask].sort((a, b) => a.provider.localeCompare(b.provider));
  const columns = [
    ...optionalColumn(rows, 'Provider', 'provider'),
    { title: 'Action', value: row => row.action, show: row => badge(row.action, row.action === 'ask' ? 'good' : 'bad') },
    ...whoColumns(rows),
    textColumn('Antenna', 'antenna'),
    startColumn(clock),
    lengthColumn,
    textColumn('Id', 'id'),
  ];
  const note = `${formatNumber(cancel.length)} to cancel, ${formatNumber(ask.length)} to ask for`;
  const show = row => reveal(row.start, row.end);
  return rows.length > 0 && searchablePanel('What to tell the providers', note, columns, rows, show, 'full');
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
