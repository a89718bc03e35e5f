// One score over one or two axes. Each cell is the mean over the seeds and over the other axes.
import { barChart } from '../charts/bars.js';
import { lineChart } from '../charts/lines.js';
import { extent, merit, rampColour } from '../charts/scale.js';
import { el, pressable } from '../ui/dom.js';
import { countOf, formatNumber } from '../ui/format.js';
import { legend } from '../ui/layout.js';
import { headingOf } from '../ui/scores.js';
import { tipped } from '../ui/tooltip.js';
import { hasResult } from './table.js';

const MOST_TICKS = 8;
const LONGEST_TICK = 22;

/** A line for each value of the axis `down` (or one, where that is -1), with a cell for each value of `across`. */
export function gridOf({ axes, rows }, score, across, down) {
  const groups = Map.groupBy(rows, row => JSON.stringify([row.values[across], row.values[down]]));
  return (axes[down]?.values ?? [undefined]).map(name => ({
    name,
    cells: axes[across].values.map(value => {
      const members = groups.get(JSON.stringify([value, name])) ?? [];
      const scored = members.filter(row => score.name in row.scores);
      const values = scored.map(row => row.scores[score.name]);
      const [low, high] = extent(values);
      const best = scored.find(row => row.scores[score.name] === (score.maximised ? high : low)) ?? members.find(hasResult);
      return { value, members, values, low, high, best, mean: values.reduce((sum, each) => sum + each, 0) / values.length };
    }),
  }));
}

/** A click on a cell opens its best row. */
export function heatMap(lines, score, corner, onOpen) {
  const meritOf = merit(
    lines.flatMap(line => line.cells.map(cell => cell.mean)),
    score.maximised,
  );
  const cellOf = ({ value, members, values, low, high, best, mean }, name) =>
    el(
      'td',
      {
        class: values.length > 0 && meritOf(mean) > 0.5 && 'strong',
        style: values.length > 0 && { background: rampColour(meritOf(mean)) },
        ...(best && pressable(() => onOpen(best))),
        ...tipped(() => [
          [name, value].filter(Boolean).join(' · '),
          [
            [`mean ${headingOf(score)}`, formatNumber(mean)],
            ['range', values.length > 1 && `${formatNumber(low)} to ${formatNumber(high)}`],
            ['plans', `${values.length} of ${countOf(members.length, 'row')}`],
          ],
        ]),
      },
      values.length === 0 && best ? 'no plan' : formatNumber(mean),
    );

  return [
    el(
      'div',
      { class: 'heat' },
      el(
        'table',
        { 'aria-label': `Mean ${score.name}` },
        el(
          'tr',
          {},
          el('th', {}, corner),
          lines[0].cells.map(cell => el('th', { scope: 'col', style: { width: `${100 / lines[0].cells.length}%` } }, cell.value)),
        ),
        lines.map(({ name, cells }) =>
          el(
            'tr',
            {},
            el('th', { scope: 'row' }, name),
            cells.map(cell => cellOf(cell, name)),
          ),
        ),
      ),
    ),
    legend([['ramp', `worst to best mean ${headingOf(score)}`]]),
  ];
}

/** Whether an axis has names, and not numbers, durations or times that a line could join. */
export const isCategorical = ({ name, values }) =>
  name === 'variant' || !values.every(value => /^-?\d[\d.:TZdhms+-]*$/.test(value));

/** A whisker runs from the lowest of a bar's rows to the highest. A click on a bar opens its best row. */
export const factorBars = (lines, score, axis, by, onOpen) =>
  barChart({
    label: headingOf(score),
    categories: axis.values,
    series: lines.map(({ name, cells }) => ({
      name: by ? `${by.name} = ${name}` : score.name,
      bars: cells.map(({ mean, low, high, best }) => ({
        value: mean,
        low,
        high,
        note: best && 'no plan',
        onPick: () => onOpen(best),
      })),
    })),
  });

/** The band around a line runs from the lowest of its rows to the highest. */
export function factorLines(lines, score, axis, by) {
  const every = Math.ceil(axis.values.length / MOST_TICKS);
  return lineChart({
    series: lines.map(({ name, cells }) => ({
      name: by ? `${by.name} = ${name}` : score.name,
      points: cells.map((cell, i) => [i, cell.mean, cell.low, cell.high]).filter(([, mean]) => Number.isFinite(mean)),
    })),
    xLabel: axis.name,
    yLabel: headingOf(score),
    xTicks: [...axis.values.keys()].filter(i => i % every === 0),
    formatX: i => (axis.values[i].length > LONGEST_TICK ? `${axis.values[i].slice(0, LONGEST_TICK)}…` : axis.values[i]),
    height: 280,
  });
}
