import { axes, chart } from '../charts/frame.js';
import { seriesColour } from '../charts/scale.js';
import { horizonAxis, roundUp } from '../charts/time.js';
import { svg } from '../ui/dom.js';
import { formatNumber, formatPercent } from '../ui/format.js';
import { legend, panel } from '../ui/layout.js';
import { tipped } from '../ui/tooltip.js';

const HEIGHT = 200;
const MOST_BARS = 180;

/** How many antennas are linked, over the horizon. A click on a bar shows that time on the timeline. */
export function loadPanel({ model, plan, clock, reveal }) {
  const step = roundUp(model.length / MOST_BARS);
  const bars = loadOf(model, plan, step);
  const totals = bars.map(bar => bar.reduce((sum, part) => sum + part));
  const plot = chart('Antennas linked over time', HEIGHT, width => {
    const { x, y, marks } = axes(width, HEIGHT, {
      ...horizonAxis(model.length, clock, width),
      ys: [0, ...totals],
      yLabel: `antennas linked, of ${formatNumber(model.antennas.length)}`,
    });
    const barOf = (parts, i) => {
      const [from, to] = [i * step, Math.min(model.length, (i + 1) * step)];
      const facts = () => [
        ['antennas linked', `${formatNumber(totals[i])}, or ${formatPercent(totals[i] / model.antennas.length)}`],
        ...(parts.length > 1 ? parts.map((part, series) => [model.seriesNames[series], formatNumber(part)]) : []),
      ];
      let top = 0;
      return svg(
        'g',
        { class: 'column', onclick: () => reveal(from, to), ...tipped(() => [clock.range(from, to), facts()]) },
        parts.map((part, series) =>
          svg('rect', {
            x: x(from),
            y: y((top += part)),
            width: 0.85 * (x(to) - x(from)),
            height: y(0) - y(part),
            style: { fill: seriesColour(series) },
          }),
        ),
      );
    };
    return [marks, bars.map(barOf)];
  });
  const key = model.seriesNames.length > 1 && legend(model.seriesNames.map((name, i) => ['', name, seriesColour(i)]));
  return panel('Load over time', { note: 'Choose a bar to see its bookings' }, plot, key);
}

// For each step, and each series in it, the mean number of links.
function loadOf(model, plan, step) {
  const bars = Array.from({ length: Math.ceil(model.length / step) }, () => model.seriesNames.map(() => 0));
  plan.bookings.start.forEach((start, row) => {
    const end = Math.min(model.length, start + plan.bookings.seconds[row]);
    for (let bar = Math.max(0, Math.floor(start / step)); bar * step < end; bar++) {
      const [from, to] = [bar * step, Math.min(model.length, (bar + 1) * step)];
      bars[bar][model.seriesOf(plan, row)] += (Math.min(end, to) - Math.max(start, from)) / (to - from);
    }
  });
  return bars;
}
