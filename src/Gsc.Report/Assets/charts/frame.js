import { el, fill, onWidth, svg } from '../ui/dom.js';
import { formatNumber } from '../ui/format.js';
import { linearScale } from './scale.js';

/** A chart as wide as its box. `draw(width)` gives its marks. The node has `redraw()`, which keeps the focus on its mark. */
export function chart(label, height, draw) {
  const canvas = svg('svg', { height, role: 'group', 'aria-label': label });
  const node = el('div', { class: 'chart' }, canvas);
  let width = 0;
  node.redraw = () => {
    const hadFocus = canvas.contains(document.activeElement);
    fill(canvas, width > 0 && draw(width));
    if (hadFocus) {
      canvas.querySelector('.chosen')?.focus({ preventScroll: true });
    }
  };
  onWidth(node, newWidth => {
    width = newWidth;
    node.redraw();
  });
  return node;
}

/** Two scales that hold some values, and the grid and labels that show them. `xTicks` replaces round numbers. */
export function axes(width, height, { xs, ys, xLabel, yLabel, formatX = formatNumber, xTicks }) {
  const [top, bottom, right] = [24, height - 38, width - 14];
  const y = linearScale(ys, bottom, top);
  const yTicks = y.ticks(Math.max(2, (bottom - top) / 44));
  const left = 18 + 6.5 * Math.max(2, ...yTicks.map(tick => formatNumber(tick).length));
  const x = linearScale([...xs, ...(xTicks ?? [])], left, right);
  const marks = [
    yTicks.map(tick => [
      svg('line', { class: 'grid', x1: left, x2: right, y1: y(tick), y2: y(tick) }),
      svg('text', { x: left - 7, y: y(tick) + 4, 'text-anchor': 'end' }, formatNumber(tick)),
    ]),
    (xTicks ?? x.ticks(Math.max(2, (right - left) / 80))).map(tick => [
      svg('line', { class: 'grid', x1: x(tick), x2: x(tick), y1: top, y2: bottom }),
      svg('text', { x: x(tick), y: bottom + 15, 'text-anchor': 'middle' }, formatX(tick)),
    ]),
    svg('path', { class: 'axis', d: `M${left},${top}V${bottom}H${right}` }),
    svg('text', { class: 'title', x: right, y: height - 6, 'text-anchor': 'end' }, xLabel),
    svg('text', { class: 'title', x: 10, y: 14 }, yLabel),
  ];
  return { x, y, marks, box: { left, right, top, bottom } };
}

/** Attributes for one of several marks that share a tab stop: a click picks it, and arrow keys pick its neighbours. */
export function pickable(items, item, chosen, onPick) {
  const steps = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };
  return (
    onPick && {
      role: 'button',
      tabindex: item === (items.includes(chosen) ? chosen : items[0]) ? 0 : -1,
      onclick: () => onPick(item),
      onkeydown: event => {
        if (event.key in steps) {
          event.preventDefault();
          onPick(items.at((items.indexOf(item) + steps[event.key]) % items.length));
        }
      },
    }
  );
}
