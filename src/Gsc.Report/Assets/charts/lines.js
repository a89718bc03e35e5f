import { el, svg } from '../ui/dom.js';
import { formatNumber } from '../ui/format.js';
import { tipped } from '../ui/tooltip.js';
import { axes, chart } from './frame.js';
import { seriesColour } from './scale.js';

// Lines differ in their dashes as well as their colour.
const DASHES = ['none', '7 3', '2 3', '9 3 2 3', '4 4'];
const MOST_NAMED = 16;
const MOST_DOTTED = 25;

const strokeOf = index => ({ stroke: seriesColour(index), 'stroke-dasharray': DASHES[index % DASHES.length] });

/** Lines through points `[x, y]`, or `[x, y, low, high]` for a band around them. */
export function lineChart({ series, xLabel, yLabel, formatX = formatNumber, xTicks, height = 240 }) {
  const all = series.flatMap(line => line.points);
  const plot = chart(`${yLabel} by ${xLabel}`, height, width => {
    const ys = all.flatMap(point => point.slice(1));
    const { x, y, marks } = axes(width, height, { xs: all.map(point => point[0]), ys, xLabel, yLabel, formatX, xTicks });
    const through = (points, field) => points.map(point => `${x(point[0])},${y(point[field])}`).join(' ');
    return [
      marks,
      series.map(({ name, points }, index) => [
        points[0]?.length > 2 &&
          svg('polygon', {
            class: 'band',
            points: `${through(points, 2)} ${through(points.toReversed(), 3)}`,
            style: { fill: seriesColour(index) },
          }),
        svg('polyline', { class: 'line', points: through(points, 1), style: strokeOf(index) }),
        points.map(point =>
          svg('circle', {
            class: points.length > MOST_DOTTED ? 'dot quiet' : 'dot',
            cx: x(point[0]),
            cy: y(point[1]),
            r: 3.5,
            style: { fill: seriesColour(index) },
            ...tipped(() => [
              name,
              [
                [xLabel, formatX(point[0])],
                [yLabel, formatNumber(point[1])],
                ['range', point[3] > point[2] && `${formatNumber(point[2])} to ${formatNumber(point[3])}`],
              ],
            ]),
          }),
        ),
      ]),
    ];
  });
  const key =
    series.length > 1 &&
    series.length <= MOST_NAMED &&
    el(
      'ul',
      { class: 'legend' },
      series.map(({ name }, index) =>
        el(
          'li',
          {},
          svg('svg', { width: 24, height: 8 }, svg('path', { class: 'line', d: 'M0,4H24', style: strokeOf(index) })),
          name,
        ),
      ),
    );
  return el('div', {}, plot, key);
}
