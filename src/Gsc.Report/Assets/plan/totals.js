import { segments } from '../ui/controls.js';
import { el, fill } from '../ui/dom.js';
import { formatDuration, formatNumber, formatPercent } from '../ui/format.js';
import { meter, panel } from '../ui/layout.js';
import { amountOf, headingOf } from '../ui/scores.js';
import { dataTable } from '../ui/table.js';

const GROUPS = [
  ['site', 'Site'],
  ['provider', 'Provider'],
  ['satellite', 'Satellite'],
];
const COST_NOTES = {
  site: 'Costs include the site’s fee, but not its provider’s',
  provider: 'Costs include fees and minimums',
  satellite: 'Costs include no fees',
};

/** One total as `[name, value]` pairs. */
export const totalFacts = (model, total) => [
  ['bookings', formatNumber(total.bookings)],
  ['time', formatDuration(total.seconds)],
  ['use', formatPercent(total.use)],
  ['cost', total.cost != null && amountOf(model.money, total.cost)],
  ['longest gap', formatDuration(total.longestGap)],
];

/** Totals by site, provider or satellite. The node has `show(plan)`, which keeps the reader's choice. */
export function totalsPanel(model) {
  const [body, note] = [el('div'), el('span')];
  const state = { by: 'site' };

  function update(change) {
    const { plan, by } = Object.assign(state, change);
    const totals = plan.totals[by];
    const busiest = totals.reduce((most, total) => Math.max(most, total.use), 0);
    const isPriced = totals.some(total => total.cost != null);
    const number = (title, field, format, hint) => ({
      title,
      hint,
      isNumber: true,
      value: total => total[field],
      show: total => format(total[field]),
    });
    const columns = [
      { title: GROUPS.find(([key]) => key === by)[1], value: total => total.name || '(none)' },
      number('Bookings', 'bookings', formatNumber),
      number('Time', 'seconds', formatDuration),
      isPriced && number(headingOf({ ...model.money, name: 'Cost' }), 'cost', formatNumber),
      number('Longest gap', 'longestGap', formatDuration, 'The longest time with no link, the horizon’s ends included'),
      number('Use', 'use', formatPercent, 'The share of the horizon that is booked, over all of its antennas'),
      { title: '', class: 'wide', value: total => total.use, show: total => meter(total.use / busiest) },
    ];
    fill(body, dataTable(columns.filter(Boolean), totals, { label: 'Totals' }));
    fill(note, isPriced && COST_NOTES[by]);
  }

  const groups = GROUPS.filter(([by]) => model.plans[0].totals[by].length > 0);
  const tools = groups.length > 1 && segments('Totals by', groups, state.by, by => update({ by }));
  return Object.assign(panel('Totals', { tools, note, span: 'full' }, body), { show: plan => update({ plan }) });
}
