import { svg } from '../ui/dom.js';
import { headingOf } from '../ui/scores.js';
import { tipped } from '../ui/tooltip.js';
import { axes, pickable } from './frame.js';
import { extent, merit, rampColour } from './scale.js';

const titleOf = score => `${headingOf(score)}, ${score.maximised ? 'more' : 'less'} is better`;

/**
 * Plans as points, by two scores. A third sets each one's size and shade. An alternative is a hollow diamond.
 * `picking` is `{ chosen, rival, onPick, describe }`.
 */
export function scatterMarks(width, height, plans, [across, up, third], picking) {
  const valuesOf = score => plans.map(plan => plan.scores[score.name]);
  const [xs, ys] = [across, up].map(score => withNearBound(valuesOf(score), score.bound?.value));
  const { x, y, marks, box } = axes(width, height, { xs, ys, xLabel: titleOf(across), yLabel: titleOf(up) });
  const meritOf = third && merit(valuesOf(third), third.maximised);
  const inOrder = plans.toSorted((a, b) => a.scores[across.name] - b.scores[across.name]);

  function pointOf(plan) {
    const share = meritOf ? meritOf(plan.scores[third.name]) : 1;
    const radius = meritOf ? 3 + 3.5 * share : 4.5;
    const role = plan === picking.chosen ? 'chosen' : plan === picking.rival ? 'rival' : '';
    return svg(
      'g',
      {
        class: `point ${role}`,
        transform: `translate(${x(plan.scores[across.name])} ${y(plan.scores[up.name])})`,
        'aria-label': plan.name,
        ...pickable(inOrder, plan, picking.chosen, picking.onPick),
        ...tipped(() => picking.describe(plan)),
      },
      svg('circle', { class: 'ring', r: radius + 4 }),
      plan.isAlternative
        ? svg('path', { class: 'hollow', d: 'M0,-5L5,0L0,5L-5,0Z' })
        : svg('circle', { class: 'dot', r: radius, style: { fill: meritOf ? rampColour(share) : 'var(--accent)' } }),
    );
  }

  const depthOf = plan => (plan === picking.chosen ? 2 : plan.isAlternative ? 0 : 1);
  return [
    marks,
    xs.length > plans.length && boundAcross(x(xs.at(-1)), box),
    ys.length > plans.length &&
      boundMark(`M${box.left},${y(ys.at(-1))}H${box.right}`, (box.left + box.right) / 2, y(ys.at(-1)) - 4, 'middle'),
    plans.toSorted((a, b) => depthOf(a) - depthOf(b)).map(pointOf),
  ];
}

// A bound far from the front would squeeze the front into a corner.
function withNearBound(values, bound) {
  const [low, high] = extent(values);
  const reach = high > low ? (high - low) / 2 : Infinity;
  return bound >= low - reach && bound <= high + reach ? [...values, bound] : values;
}

// A label stays inside the plot, clear of the axes' titles.
const boundMark = (d, x, y, anchor) => [
  svg('path', { class: 'bound', d }),
  svg('text', { x, y, 'text-anchor': anchor }, 'bound'),
];

function boundAcross(x, { left, right, top, bottom }) {
  const isLeft = x < (left + right) / 2;
  return boundMark(`M${x},${top}V${bottom}`, x + (isLeft ? 4 : -4), (top + bottom) / 2, isLeft ? 'start' : 'end');
}
