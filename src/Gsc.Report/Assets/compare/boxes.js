import { chart } from '../charts/frame.js';
import { linearScale, seriesColour } from '../charts/scale.js';
import { svg } from '../ui/dom.js';
import { formatNumber } from '../ui/format.js';
import { tipped } from '../ui/tooltip.js';

const ROW = 28;
const HALF_BOX = 8;

/** A box for each algorithm, from quartile to quartile, with whiskers to its least and greatest run. */
export function boxPlot({ name, standings }) {
  const bottom = ROW * standings.length + 6;
  return chart(`${name} by algorithm`, bottom + 24, width => {
    const left = 22 + 6.5 * Math.max(...standings.map(({ algorithm }) => algorithm.length));
    const x = linearScale(standings.flatMap(({ quartiles }) => Object.values(quartiles ?? {})), left, width - 14);
    const grid = x.ticks(Math.max(2, (width - left) / 70)).map(tick => [
      svg('line', { class: 'grid', x1: x(tick), x2: x(tick), y1: 6, y2: bottom }),
      svg('text', { x: x(tick), y: bottom + 15, 'text-anchor': 'middle' }, formatNumber(tick)),
    ]);
    return [grid, standings.map((standing, row) => {
      const y = 6 + ROW * (row + 0.5);
      return [
        svg('text', { class: 'title', x: left - 8, y: y + 4, 'text-anchor': 'end' }, standing.algorithm),
        standing.quartiles ? box(standing, x, y, seriesColour(row)) : svg('text', { x: left + 4, y: y + 4 }, 'no plan'),
      ];
    })];
  });
}

function box({ algorithm, quartiles }, x, y, colour) {
  const [least, lower, median, upper, greatest] = Object.values(quartiles).map(x);
  const tip = () => [algorithm, Object.entries(quartiles).map(([part, value]) => [part, formatNumber(value)])];
  return svg('g', { style: { stroke: colour, fill: colour }, ...tipped(tip) },
    svg('path', { class: 'line', d: `M${least},${y - 4}v8m0,-4H${lower}M${greatest},${y - 4}v8m0,-4H${upper}` }),
    svg('rect', { x: lower, y: y - HALF_BOX, width: upper - lower, height: 2 * HALF_BOX, 'fill-opacity': 0.25 }),
    svg('path', { d: `M${median},${y - HALF_BOX}v${2 * HALF_BOX}`, 'stroke-width': 3 }));
}
