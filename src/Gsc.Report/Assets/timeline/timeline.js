import { seriesColour } from '../charts/scale.js';
import { button, searchBox, segments } from '../ui/controls.js';
import { el, fill, onWidth } from '../ui/dom.js';
import { legend, panel } from '../ui/layout.js';
import { hideTip, showTip } from '../ui/tooltip.js';
import { listen } from './gestures.js';
import { lanesOf } from './lanes.js';
import { Painter } from './painter.js';
import { bookingAt, describeAt, describeBooking } from './tips.js';
import { RULER, Viewport } from './viewport.js';

// Low enough for the map to be in view below it.
const TALLEST = 440;
const MOST_LANES_TOGETHER = 40;
const HELP = 'Drag or ← → to pan · Ctrl + wheel or + − to zoom · N, P for the next or previous booking';

/** The bookings of a plan, and of its rival below them, over passes and outages. Only what is in view is painted. */
export class Timeline {
  #canvas = el('canvas', {
    tabindex: 0,
    role: 'application',
    'aria-label': `Timeline. ${HELP}`,
    onpointerleave: () => this.#leave(),
    onclick: event => this.#click(event),
    onblur: hideTip,
  });
  #sheet = el('div', {}, this.#canvas);
  #scroller = el('div', { class: 'timeline', tabindex: -1, onscroll: () => this.#repaint() }, this.#sheet);
  #legend = el('footer');
  #scene = { marked: -1 };
  #search = '';
  #isPending = false;
  #model;
  #view;
  #painter;
  #mode;
  #fittedSeconds;
  #onFocus;
  #isShut;

  /** `onFocus(plan, row, time)` hears of the booking under the pointer, or else of the marked one or the first. */
  constructor(model, onFocus) {
    const view = new Viewport(model.length);
    [this.#model, this.#view, this.#painter] = [model, view, new Painter(this.#canvas, model, view)];
    this.#mode = model.antennas.length + model.satellites.length <= MOST_LANES_TOGETHER ? 'both' : 'antennas';
    this.#onFocus = onFocus;
    this.node = el('div');
    if (model.isHuge) {
      const note = 'Too many bookings to read at once. Choose a bar of the load, or a booking.';
      this.#isShut = true;
      fill(this.node, panel('Timeline', { note, tools: button('Show it all', () => this.#open()) }));
    } else {
      this.#open();
    }
    this.#layOut();

    listen(this.#canvas, this.#scroller, view, {
      change: () => this.#repaint(),
      hover: event => this.#hover(event),
      step: direction => this.#step(direction),
      fit: () => this.#fit(),
    });
    onWidth(this.#sheet, width => {
      view.width = width;
      this.#repaint();
    });
    this.#canvas.addEventListener('themechange', () => {
      this.#painter.forgetColours();
      this.#repaint();
    });
  }

  show({ plan, rival, clock }) {
    const isNew = plan !== this.#scene.plan || rival !== this.#scene.rival;
    Object.assign(this.#scene, { plan, rival, clock }, isNew && { marked: -1 });

    // A reader who has zoomed in is comparing plans at that spot.
    if (isNew && (this.#fittedSeconds === undefined || this.#fittedSeconds === this.#view.to - this.#view.from)) {
      this.#fit();
    }
    fill(this.#legend, legend(this.#legendEntries()), el('span', { class: 'note' }, HELP));
    this.#focusOnMark();
    this.#repaint();
  }

  /** Brings a stretch of time into view, and marks a booking of the plan where one is given. */
  reveal(start, end, row = -1) {
    if (this.#isShut) {
      this.#open();
    }
    this.#view.frame(start, end, row < 0 ? 0.1 : 3);
    this.#mark(row);
    this.node.scrollIntoView({ block: 'nearest' });
  }

  #open() {
    this.#isShut = false;
    fill(this.node, panel('Timeline', { tools: this.#tools() }, this.#scroller, this.#legend));
    this.#model.loadPasses()?.then(() => this.#repaint());
  }

  #tools() {
    const acting = action => value => {
      action(value);
      this.#layOut();
    };
    const view = this.#view;
    return [
      searchBox(
        'Find a row',
        acting(text => (this.#search = text)),
      ),
      segments(
        'Rows',
        [
          ['antennas', 'Antennas'],
          ['satellites', 'Satellites'],
          ['both', 'Both'],
        ],
        this.#mode,
        acting(mode => (this.#mode = mode)),
      ),
      el(
        'div',
        { class: 'segments', role: 'group', 'aria-label': 'Zoom' },
        button(
          '−',
          acting(() => view.zoom(0.5)),
          { 'aria-label': 'Zoom out' },
        ),
        button(
          '+',
          acting(() => view.zoom(2)),
          { 'aria-label': 'Zoom in' },
        ),
        button(
          'Fit',
          acting(() => this.#fit()),
          { title: 'From the first booking to the last' },
        ),
        button(
          'All',
          acting(() => view.show(...view.limits)),
          { title: 'The whole horizon' },
        ),
      ),
    ];
  }

  #legendEntries() {
    const { plan, rival } = this.#scene;
    const { world, seriesNames } = this.#model;
    return [
      ...(plan ? seriesNames.map((name, index) => ['', name, seriesColour(index)]) : []),
      rival && ['', `${rival.name}, below`, 'var(--muted)'],
      plan && world && ['setup', 'set-up, tear-down'],
      plan?.slots.length > 0 && ['slot', 'slot'],
      world?.passCount > 0 && ['pass', 'pass'],
      world?.outages.start.length + world?.blackouts.start.length > 0 && ['outage', 'unavailable'],
    ];
  }

  #layOut() {
    const lanes = (this.#scene.lanes = lanesOf(this.#model, this.#mode, this.#search));
    const total = RULER + (lanes.length ? lanes.at(-1).top + lanes.at(-1).height : RULER);
    this.#view.height = Math.min(TALLEST, total);
    this.#sheet.style.height = `${total}px`;
    this.#scroller.style.height = this.#canvas.style.height = `${this.#view.height}px`;
    this.#repaint();
  }

  #fit() {
    const spans = [this.#scene.plan, this.#scene.rival]
      .map(plan => plan?.span)
      .filter(Boolean)
      .flat();
    this.#view.frame(...(spans.length ? [Math.min(...spans), Math.max(...spans)] : this.#view.limits), 0.025);
    this.#fittedSeconds = this.#view.to - this.#view.from;
  }

  #focusOnMark() {
    this.#onFocus?.(this.#scene.plan, Math.max(0, this.#scene.marked));
  }

  #leave() {
    hideTip();
    if (this.#scene.marked >= 0) {
      this.#focusOnMark();
    }
  }

  // A touch has no hover, so a tap does its work too.
  #click(event) {
    const [plan, row] = bookingAt(event.offsetX, event.offsetY, this.#view, this.#scene) ?? [];
    if (plan && plan === this.#scene.plan) {
      this.#scene.marked = row;
      this.#repaint();
    }
    this.#hover(event);
  }

  #hover(event) {
    const booking = bookingAt(event.offsetX, event.offsetY, this.#view, this.#scene);
    if (booking) {
      this.#onFocus?.(...booking);
    }
    const tip = describeAt(event.offsetX, event.offsetY, this.#model, this.#view, this.#scene);
    if (tip) {
      showTip(event.clientX, event.clientY, ...tip);
    } else {
      hideTip();
    }
  }

  #step(direction) {
    const { plan, marked, clock } = this.#scene;
    const starts = plan?.bookings.start ?? [];
    const row = marked < 0 ? starts.findIndex(start => start >= this.#view.from) : marked + direction;
    if (row in starts) {
      const view = this.#view;
      if (starts[row] < view.from || starts[row] > view.to) {
        view.pan(view.xOf(starts[row]) - view.width / 2);
      }
      const lane = this.#mark(row);
      const box = this.#canvas.getBoundingClientRect();
      const y = lane ? view.yOf(lane) + lane.height / 2 : RULER;
      showTip(box.left + view.xOf(starts[row]), box.top + y, ...describeBooking(this.#model, plan, row, clock));
    }
  }

  #mark(row) {
    const { lanes, plan } = Object.assign(this.#scene, { marked: row });
    const lane = lanes.find(lane => plan.bookings[lane.column][row] === lane.key);
    if (lane && (this.#view.yOf(lane) < RULER || this.#view.yOf(lane) + lane.height > this.#view.height)) {
      this.#scroller.scrollTop = lane.top - this.#view.height / 2;
    }
    this.#focusOnMark();
    this.#repaint();
    return lane;
  }

  #repaint() {
    this.#view.scroll = this.#scroller.scrollTop;
    if (!this.#isPending && this.#view.width > 0) {
      this.#isPending = true;
      requestAnimationFrame(() => {
        this.#isPending = false;
        this.#painter.paint(this.#scene);
      });
    }
  }
}
