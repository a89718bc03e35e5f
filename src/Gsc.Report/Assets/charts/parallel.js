import { svg } from '../ui/dom.js';
import { formatNumber } from '../ui/format.js';
import { headingOf } from '../ui/scores.js';
import { tipped } from '../ui/tooltip.js';
import { pickable } from './frame.js';
import { extent, merit } from './scale.js';

/** Plans as lines across an axis for each score, the best value at the top. `picking` is as for `scatterMarks`. */
export function parallelMarks(width, height, plans, scores, picking) {
  const [top, bottom] = [46, height - 26];
  const xOf = index => 42 + (index * (width - 84)) / Math.max(1, scores.length - 1);
  const valuesOf = score => plans.map(plan => plan.scores[score.name]);
  const merits = scores.map(score => merit(valuesOf(score), score.maximised));

  const axisMarks = scores.map((score, index) => {
    const [worst, best] = score.maximised ? extent(valuesOf(score)) : extent(valuesOf(score)).reverse();
    const label = (y, text, className) => svg('text', { class: className, x: xOf(index), y, 'text-anchor': 'middle' }, text);
    return [
      svg('path', { class: 'axis', d: `M${xOf(index)},${top}V${bottom}` }),
      label(scores.length > 4 && index % 2 ? 25 : 14, headingOf(score), 'title'),
      label(top - 7, formatNumber(best)),
      label(bottom + 16, formatNumber(worst)),
    ];
  });

  const lines = plans
    .toSorted((a, b) => (a === picking.chosen) - (b === picking.chosen))
    .map(plan => {
      const points = scores
        .map((score, i) => `${xOf(i)},${bottom - (bottom - top) * merits[i](plan.scores[score.name])}`)
        .join(' ');
      return svg(
        'g',
        {
          class: `thread ${plan === picking.chosen ? 'chosen' : plan === picking.rival ? 'rival' : ''}`,
          'aria-label': plan.name,
          ...pickable(plans, plan, picking.chosen, picking.onPick),
          ...tipped(() => picking.describe(plan)),
        },
        svg('polyline', { class: 'reach', points }),
        svg('polyline', { points }),
      );
    });
  return [axisMarks, lines];
}
