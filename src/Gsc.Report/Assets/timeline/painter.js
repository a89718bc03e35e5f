import { SERIES_COUNT } from '../charts/scale.js';
import { amountOf } from '../ui/scores.js';
import { readColours } from '../ui/theme.js';
import { paintPasses } from './passes.js';
import { paintRuler } from './ruler.js';
import { trackOf } from './tracks.js';
import { RULER } from './viewport.js';

const SERIES = Array.from({ length: SERIES_COUNT }, (_, i) => `series-${i}`);
const COLOURS = ['panel', 'text', 'muted', 'line', 'grid', 'pass', 'slot', 'bad', 'on-series', ...SERIES];

// Set-up can reach this far outside a booking that is itself out of view.
const MARGIN_SECONDS = 6 * 3600;

const NAME_TAIL = 3;

/** Paints the lanes in view. A scene is `{ lanes, plan, rival, clock, marked }`. */
export class Painter {
  constructor(canvas, model, view) {
    Object.assign(this, { canvas, model, view, pen: canvas.getContext('2d') });
  }

  forgetColours() {
    this.colours = null;
  }

  paint(scene) {
    const { pen, view } = this;
    const lanes = scene.lanes.filter(lane => view.yOf(lane) + lane.height > RULER && view.yOf(lane) < view.height);
    this.#prepare();
    this.#within(view.gutter, 0, view.width, () => paintRuler(pen, view, scene.clock, this.colours));
    this.#within(view.gutter, RULER, view.width, () => {
      lanes.forEach(lane => this.#paintLane(lane, scene));
      this.#paintNow();
    });
    this.#within(0, RULER, view.gutter - 6, () => lanes.forEach(lane => this.#paintName(lane)));
    this.#box(this.colours.line, 0, RULER - 1, view.width, 1);
    this.#box(this.colours.line, view.gutter - 1, 0, 1, view.height);
    this.#text(this.colours.muted, scene.clock.zone, 12, RULER / 2);
  }

  #prepare() {
    const { canvas, pen, view } = this;
    const [width, height] = [view.width, view.height].map(size => Math.round(size * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) {
      Object.assign(canvas, { width, height });
    }
    if (!this.colours) {
      this.colours = readColours(COLOURS);
      this.hatch = hatchOf(pen, this.colours.bad);
      this.font = `11px ${getComputedStyle(canvas).fontFamily}`;
    }
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, view.width, view.height);
    Object.assign(pen, { font: this.font, textBaseline: 'middle' });
  }

  // Names often differ only at their end, so the middle gives way.
  #shortened(name) {
    let shown = name;
    for (let head = name.length - NAME_TAIL - 1; head > 0 && this.pen.measureText(shown).width > this.view.gutter - 18; head--) {
      shown = `${name.slice(0, head)}…${name.slice(-NAME_TAIL)}`;
    }
    return shown;
  }

  #paintName(lane) {
    const middle = this.view.yOf(lane) + lane.height / 2;
    const hasDetail = lane.detail && lane.height >= 34;
    this.pen.font = lane.column === 'antenna' ? `600 ${this.font}` : this.font;
    this.#text(this.colours.text, this.#shortened(lane.name), 12, hasDetail ? middle - 7 : middle);
    this.pen.font = this.font;
    if (hasDetail) {
      this.#text(this.colours.muted, this.#shortened(lane.detail), 12, middle + 7);
    }
  }

  #paintLane(lane, { plan, rival, marked }) {
    const { view, colours } = this;
    const top = view.yOf(lane);
    const [passes, outages] = [lane.passes(), lane.outages()];
    this.#box(lane.column === 'antenna' ? colours.line : colours.grid, view.gutter, top + lane.height - 1, view.width, 1);
    if (passes) {
      paintPasses(this.pen, view, passes, top, lane.height - 1, colours.pass);
    }
    for (let [i, end] = outages ? outages.between(view.from, view.to) : []; i < end; i++) {
      this.#span(this.hatch, outages.starts[i], outages.ends[i], top, lane.height - 1);
    }

    const plans = [plan, rival].filter(Boolean);
    const height = (lane.height - 1) / plans.length;
    plans.forEach((shown, index) => {
      const inset = Math.max(plans.length > 1 ? 1 : 2, Math.round((height - 22) / 2));
      if (lane.column === 'antenna') {
        shown.slots
          .filter(slot => slot.antenna === lane.key)
          .forEach(slot => this.#paintSlot(slot, top + index * height, height));
      }
      this.#paintBookings(lane, shown, top + index * height + inset, height - 2 * inset, index > 0, index > 0 ? -1 : marked);
    });
  }

  #paintSlot(slot, top, height) {
    const { pen, view, colours } = this;
    pen.globalAlpha = 0.14;
    this.#span(colours.slot, slot.start, slot.end, top, height);
    pen.globalAlpha = 1;
    this.#span(colours.slot, slot.start, slot.end, top + height - 2, 2);
    const left = Math.max(view.gutter, view.xOf(slot.start));
    const price = amountOf(this.model.money, slot.cost);
    if (height >= 56 && view.xOf(slot.end) - left > pen.measureText(price).width + 6) {
      this.#text(colours.text, price, left + 4, top + 10);
    }
  }

  #paintBookings(lane, plan, top, height, isRival, marked) {
    const { view, colours, model } = this;
    const track = trackOf(plan.bookings, lane.column, lane.key);
    const { setup, teardown } = plan.bookings;
    const pixel = view.secondsPerPixel;
    for (let [i, end] = track.between(view.from - MARGIN_SECONDS, view.to + MARGIN_SECONDS); i < end; i++) {
      const [row, start, stop] = [track.rows[i], track.starts[i], track.ends[i]];
      if (stop + teardown[row] < view.from || start - setup[row] > view.to) {
        continue;
      }
      if (setup[row] + teardown[row] > pixel) {
        this.#span(colours.text, start - setup[row], stop + teardown[row], top + height / 2 - 1, 2);
      }

      // A hair's gap keeps neighbours apart.
      const width = (stop - start) / pixel;
      const colour = isRival ? colours.muted : colours[SERIES[model.seriesOf(plan, row)]];
      this.#span(colour, start, width > 4 ? stop - pixel : stop, top, height);
      if (width > 34 && height >= 12) {
        const left = Math.max(view.gutter, view.xOf(start));
        this.#label(model.captionOf(plan, row, lane.column), left + 4, top + height / 2 + 0.5, view.xOf(stop) - left - 8);
      }
      if (row === marked) {
        Object.assign(this.pen, { strokeStyle: colours.text, lineWidth: 2 });
        this.pen.strokeRect(view.xOf(start) - 2, top - 1, width + 3, height + 2);
        this.pen.lineWidth = 1;
      }
    }
  }

  #paintNow() {
    const now = this.model.world?.now;
    if (now > 0) {
      this.#box(this.colours.text, this.view.xOf(now), RULER, 1.5, this.view.height);
      this.#box(this.colours.text, this.view.xOf(now), RULER, this.pen.measureText('now').width + 9, 15);
      this.#text(this.colours.panel, 'now', this.view.xOf(now) + 5, RULER + 8);
    }
  }

  #label(text, x, y, room) {
    const share = room / this.pen.measureText(text).width;
    const shown = share >= 1 ? text : `${text.slice(0, Math.max(0, Math.floor(share * text.length) - 2))}…`;
    if (shown.length > 2 || share >= 1) {
      this.#text(this.colours['on-series'], shown, x, y);
    }
  }

  #span(colour, start, end, top, height) {
    const [left, right] = [Math.max(0, this.view.xOf(start)), Math.min(this.view.width, this.view.xOf(end))];
    if (right >= left) {
      this.#box(colour, left, top, Math.max(1, right - left), height);
    }
  }

  #box(colour, x, y, width, height) {
    this.pen.fillStyle = colour;
    this.pen.fillRect(x, y, width, height);
  }

  #text(colour, text, x, y) {
    this.pen.fillStyle = colour;
    this.pen.fillText(text, x, y);
  }

  #within(left, top, right, paint) {
    this.pen.save();
    this.pen.beginPath();
    this.pen.rect(left, top, right - left, this.view.height);
    this.pen.clip();
    paint();
    this.pen.restore();
  }
}

function hatchOf(pen, colour) {
  const tile = new OffscreenCanvas(6, 6).getContext('2d');
  Object.assign(tile, { strokeStyle: colour, globalAlpha: 0.75 });
  tile.stroke(new Path2D('M-1,7L7,-1M-1,1L1,-1M5,7L7,5'));
  return pen.createPattern(tile.canvas, 'repeat');
}
