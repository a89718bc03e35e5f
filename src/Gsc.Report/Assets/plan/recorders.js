// The views of a downlink. Each takes `{ model, plan, clock, reveal }`, and gives nothing where it has nothing to say.
import { axes, chart } from '../charts/frame.js';
import { lineChart } from '../charts/lines.js';
import { seriesColour } from '../charts/scale.js';
import { horizonAxis } from '../charts/time.js';
import { el, fill, svg } from '../ui/dom.js';
import { formatNumber, formatSigned } from '../ui/format.js';
import { legend, meter, panel } from '../ui/layout.js';
import { headingOf } from '../ui/scores.js';
import { dataTable } from '../ui/table.js';
import { tipped } from '../ui/tooltip.js';

const HEIGHT = 230;
const TABLE_HEIGHT = 200;
const BOOKING_HEIGHT = 9;
const NARROWEST = 2;

const gigabytes = value => `${formatNumber(value)} GB`;

/** One recorder's fill over time, and a table of all to pick it from. Those that lose most come first. */
export function recordersPanel(state) {
  const { model, plan } = state;
  const rows = plan.downlinks
    .flatMap(({ demand, recorders }) => recorders.map(log => ({ ...log, demand, name: model.satellites[log.satellite] })))
    .sort((a, b) => b.lost - a.lost);
  if (rows.length === 0) {
    return false;
  }

  const [plot, note] = [el('div'), el('span')];
  const amount = (title, field) =>
    rows.some(row => row[field] != null) && { title: `${title} (GB)`, isNumber: true, value: row => row[field] };
  const fullest = row => (row.part * row.parts.reduce((most, parts) => Math.max(most, parts), 0)) / (row.storage ?? Infinity);
  const columns = [
    { title: 'Satellite', value: row => row.name },
    plan.downlinks.length > 1 && { title: 'Demand', value: row => row.demand },
    amount('Delivered', 'delivered'),
    amount('Lost', 'lost'),
    amount('On board now', 'now'),
    amount('Left', 'left'),
    amount('Storage', 'storage'),
    rows.some(row => row.storage) && { title: 'Fullest', class: 'wide', value: fullest, show: row => meter(fullest(row)) },
  ];
  const table = dataTable(columns.filter(Boolean), rows, { label: 'Recorders', onPick: pick, height: TABLE_HEIGHT });

  // The reader's choice outlasts a change of plan.
  function pick(row) {
    state.recorder = row.name;
    table.setChosen(row);
    fill(note, row.name);
    fill(plot, fillChart(row, state));
  }

  pick(rows.find(row => row.name === state.recorder) ?? rows[0]);
  const key = legend([
    ['', 'booking', seriesColour(1)],
    ['', 'on board', seriesColour(0)],
    ['', 'full, and losing data', 'var(--bad)'],
  ]);
  return panel('Recorders', { note, span: 'full' }, plot, key, table);
}

export function latencyPanel({ plan }) {
  const spreads = plan.downlinks.filter(({ percentiles }) => percentiles.length > 0);
  const series = spreads.map(({ demand, percentiles }) => ({
    name: demand || 'Latency',
    points: percentiles.map((minutes, step) => [minutes, (100 * step) / (percentiles.length - 1)]),
  }));
  const note = `90% within ${spreads.map(({ p90 }) => formatNumber(p90)).join(' and ')} minutes`;
  const labels = { xLabel: 'minutes on board', yLabel: '% of the data' };
  return spreads.length > 0 && panel('Latency', { note }, lineChart({ series, ...labels }));
}

export function siteWorthsPanel({ model, plan }) {
  const change = (row, score) => row.scores[score.name] - plan.scores[score.name];
  const columns = [
    { title: 'Without', value: row => row.site },
    { title: 'Bookings', isNumber: true, value: row => row.bookings },
    ...model.scores
      .filter(score => plan.siteWorths.some(row => Math.abs(change(row, score)) > 1e-6))
      .map(score => ({
        title: headingOf(score),
        isNumber: true,
        value: row => change(row, score),
        show: row => formatSigned(Number(change(row, score).toFixed(6))),
      })),
  ];
  const table = dataTable(columns, plan.siteWorths, { label: 'Site worths' });
  return plan.siteWorths.length > 0 && panel('What each site is worth', { note: 'Changes after a quick repair' }, table);
}

function fillChart(log, { model, plan, clock, reveal }) {
  const { bookings } = plan;
  const own = [...bookings.start.keys()]
    .filter(row => bookings.satellite[row] === log.satellite && model.texts[bookings.demand[row]] === log.demand)
    .map(row => model.bookingOf(bookings, row));
  const fills = Array.from(log.parts, parts => parts * log.part);
  const highest = log.storage ?? fills.reduce((most, value) => Math.max(most, value), 0);
  return chart(`The recorder of ${log.name}`, HEIGHT, width => {
    const time = horizonAxis(model.length, clock, width);
    const { x, y, marks, box } = axes(width, HEIGHT, { ...time, ys: [0, highest], yLabel: 'GB' });
    const outline = fills.map((value, i) => `${x(log.times[i])},${y(value)}`).join(' ');
    const area = `${x(0)},${y(0)} ${outline} ${x(model.length)},${y(0)}`;
    const bar = (name, { start, end }, top, bottom, facts, row) =>
      svg('rect', {
        class: `column ${name}`,
        x: x(start),
        y: top,
        width: Math.max(NARROWEST, x(end) - x(start)),
        height: bottom - top,
        onclick: () => reveal(start, end, row),
        ...tipped(() => [clock.range(start, end), facts]),
      });
    const factsOf = booking => [
      ['antenna', booking.antenna],
      ['carries', gigabytes(booking.gigabytes)],
    ];
    return [
      marks,
      svg('polygon', { class: 'band', points: area, style: { fill: seriesColour(0) } }),
      log.storage != null && svg('line', { class: 'storage', x1: box.left, x2: box.right, y1: y(highest), y2: y(highest) }),
      svg('polyline', { class: 'line', points: outline, style: { stroke: seriesColour(0) } }),
      log.losses.map(loss => bar('loss', loss, y(highest), y(0), [['lost', gigabytes(loss.gigabytes)]])),
      own.map(booking => bar('booked', booking, box.top - BOOKING_HEIGHT - 2, box.top - 2, factsOf(booking), booking.row)),
    ];
  });
}
