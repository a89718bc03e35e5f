import { el, pressable, svg } from '../ui/dom.js';
import { formatNumber } from '../ui/format.js';
import { legend } from '../ui/layout.js';
import { tipped } from '../ui/tooltip.js';
import { chart } from './frame.js';
import { linearScale, seriesColour } from './scale.js';

const [BAR, GAP, TOP] = [16, 10, 26];
const LETTER = 6.2;

/**
 * A group of bars for each category, from zero. `series` is `[{ name, bars }]`, with a bar `{ value, low, high, note, onPick }`
 * for each category. One with no value shows its note.
 */
export function barChart({ categories, series, label }) {
  const group = BAR * series.length + GAP;
  const bottom = TOP + group * categories.length;
  const plot = chart(label, bottom + 22, width => {
    const longest = Math.min(Math.floor(width / 2.5 / LETTER), Math.max(...categories.map(name => name.length)));
    const left = 20 + LETTER * longest;
    const ends = series.flatMap(({ bars }) => bars.filter(bar => Number.isFinite(bar.value)).flatMap(bar => [bar.low, bar.high]));
    const x = linearScale([0, ...ends], left, width - 56, 0);

    function barOf({ value, low, high, note, onPick }, index, row) {
      const top = TOP + group * row + GAP / 2 + BAR * index;
      const range = high > low && `${formatNumber(low)} to ${formatNumber(high)}`;
      const tip = () => [
        categories[row],
        [
          [series[index].name, formatNumber(value)],
          ['range', range],
        ],
      ];
      return Number.isFinite(value)
        ? svg(
            'g',
            { class: 'column', 'aria-label': categories[row], ...(onPick && pressable(onPick)), ...tipped(tip) },
            svg('rect', {
              x: x(Math.min(0, value)),
              y: top + 1,
              width: Math.max(1, Math.abs(x(value) - x(0))),
              height: BAR - 2,
              style: { fill: seriesColour(index) },
            }),
            range && svg('path', { class: 'whisker', d: `M${x(low)},${top + 4}v8m0,-4H${x(high)}m0,-4v8` }),
            svg('text', { x: x(Math.max(0, high)) + 5, y: top + 12 }, formatNumber(value)),
          )
        : svg('text', { x: x(0) + 5, y: top + 12 }, note);
    }

    return [
      svg('text', { class: 'title', x: left, y: 14 }, label),
      x
        .ticks(Math.max(2, (width - left) / 110))
        .map(tick => [
          svg('line', { class: 'grid', x1: x(tick), x2: x(tick), y1: TOP, y2: bottom }),
          svg('text', { x: x(tick), y: bottom + 15, 'text-anchor': 'middle' }, formatNumber(tick)),
        ]),
      categories.map((name, row) => [
        svg(
          'text',
          { class: 'title', x: left - 8, y: TOP + group * (row + 0.5) + 4, 'text-anchor': 'end' },
          name.length > longest ? `${name.slice(0, longest - 1)}…` : name,
        ),
        series.map(({ bars }, index) => barOf(bars[row], index, row)),
      ]),
    ];
  });
  return el('div', {}, plot, series.length > 1 && legend(series.map(({ name }, index) => ['', name, seriesColour(index)])));
}
