import { choice, segments } from '../ui/controls.js';
import { el, fill } from '../ui/dom.js';
import { countOf } from '../ui/format.js';
import { badge, emptyNote, meter, panel } from '../ui/layout.js';
import { amountOf } from '../ui/scores.js';
import { dataTable } from '../ui/table.js';
import { factorBars, factorLines, gridOf, heatMap, isCategorical } from './grid.js';
import { rankingPanel, tradeOffPanel } from './ranking.js';
import { rowsTable } from './table.js';

export const describeRow = ({ axes }, row) => [...axes.map((axis, i) => `${axis.name} = ${row.values[i]}`), `seed ${row.seed}`];

/** Every view of a sweep's result. The node has `update(result)`, which keeps the reader's choices. */
export function sweepView(result, onOpen, downloads) {
  const answer = el('div', { class: 'answer' });
  const [tradeOff, ranking, effects] = Array.from({ length: 3 }, () => el('div', { class: 'contents' }));
  const table = rowsTable(result, onOpen);
  const picture = result.axes.length > 0 && picturePanel(result, onOpen);
  const node = el(
    'div',
    { class: 'stack' },
    el('div', { class: 'grid' }, panel('The answer', {}, answer), tradeOff),
    ranking,
    el('div', { class: 'grid' }, picture, effects),
    panel('Rows', { note: `${countOf(result.rows.length, 'row')}. Choose one to see its plans.`, tools: downloads }, table),
  );

  node.update = latest => {
    const { conclusions } = latest.summary;
    fill(answer, conclusions.length ? conclusions.map(sentence => el('p', {}, sentence)) : emptyNote('No row has ended yet.'));
    fill(tradeOff, tradeOffPanel(latest, onOpen));
    fill(ranking, rankingPanel(latest, onOpen));
    fill(effects, effectsPanel(latest));
    table.setRows(latest.rows);
    picture.update?.(latest);
  };
  node.update(result);
  return node;
}

function effectsPanel({ summary: { effects, score, seedSpread }, scoreDefinitions }) {
  const definition = scoreDefinitions.find(known => known.name === score);
  const isSpreadKnown = seedSpread !== undefined;
  const rows = [...effects, ...(isSpreadKnown ? [{ axis: 'spread between seeds', size: seedSpread, isSpread: true }] : [])];
  const largest = Math.max(...rows.map(row => row.size));
  const verdictOf = row =>
    isSpreadKnown && !row.isSpread && (row.exceedsSeedSpread ? badge('beyond the seeds', 'good') : badge('within the seeds'));
  return (
    effects.length > 0 &&
    panel(
      'What matters',
      { note: `How far each factor moves ${score}` },
      dataTable(
        [
          {
            title: 'Factor',
            value: row => row.axis,
            show: row => (row.isSpread ? el('em', { class: 'note' }, row.axis) : row.axis),
          },
          { title: 'Best value', value: row => row.bestValue },
          { title: 'Effect', isNumber: true, value: row => row.size, show: row => amountOf(definition, row.size) },
          { title: '', class: 'wide', value: row => row.size, show: row => meter(row.size / largest) },
          { title: '', value: row => row.size, show: verdictOf },
        ],
        rows,
        { label: 'Effects' },
      ),
    )
  );
}

function picturePanel(result, onOpen) {
  const { axes, scoreDefinitions, summary } = result;
  const byLength = [...axes.keys()].sort((a, b) => axes[b].values.length - axes[a].values.length);
  const score = scoreDefinitions.find(known => known.name === summary.score);
  const state = {
    result,
    score,
    across: byLength[0],
    down: byLength[1] ?? -1,
    isHeat: axes.length > 1 && !isCategorical(axes[byLength[0]]),
  };
  const body = el('div');

  function update(change) {
    const { result, score, across, down, isHeat } = Object.assign(state, change);
    const by = down === across ? -1 : down;
    const lines = gridOf(result, score, across, by);
    const chartOf = isCategorical(axes[across]) ? factorBars : factorLines;
    fill(body, isHeat ? heatMap(lines, score, axes[by]?.name, onOpen) : chartOf(lines, score, axes[across], axes[by], onOpen));
  }

  const axisOptions = axes.map((axis, i) => [i, axis.name]);
  const tools = [
    choice(
      'Score',
      scoreDefinitions.map(known => [known, known.name]),
      score,
      score => update({ score }),
    ),
    axes.length > 1 && choice('Across', axisOptions, state.across, across => update({ across })),
    axes.length > 1 && choice('By', [[-1, 'nothing'], ...axisOptions], state.down, down => update({ down })),
    segments(
      'View',
      [
        [true, 'Heat map'],
        [false, 'Chart'],
      ],
      state.isHeat,
      isHeat => update({ isHeat }),
    ),
  ];
  const note = `The mean over seeds${axes.length > 2 ? ' and the other factors' : ''}`;
  return Object.assign(panel('By factor', { tools, note }, body), { update: result => update({ result }) });
}
