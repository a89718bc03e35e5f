import { RULER } from './viewport.js';

const DAY = 86400;
const STEPS = [
  10,
  30,
  60,
  300,
  900,
  1800,
  3600,
  7200,
  10800,
  21600,
  43200,
  DAY,
  2 * DAY,
  7 * DAY,
  14 * DAY,
  28 * DAY,
  91 * DAY,
  364 * DAY,
];

/** Paints the dates, the hours, and their lines down the lanes. */
export function paintRuler(pen, view, clock, colours) {
  const stepFor = pixels => STEPS.find(step => step / view.secondsPerPixel >= pixels) ?? STEPS.at(-1);
  const fine = stepFor(58);
  const days = ticks(view, clock, Math.max(DAY, stepFor(72)));
  const line = (time, top, colour) => {
    pen.fillStyle = colour;
    pen.fillRect(Math.round(view.xOf(time)), top, 1, view.height);
  };
  const label = (text, x, y) => x + pen.measureText(text).width <= view.width && pen.fillText(text, x, y);

  for (const time of fine < DAY ? ticks(view, clock, fine) : []) {
    line(time, RULER - 15, colours.grid);
    pen.fillStyle = colours.muted;
    label(clock.dateTime(time).slice(11, fine < 60 ? 19 : 16), view.xOf(time) + 4, RULER - 9);
  }

  // The day under way at the left edge keeps its name in view.
  const isRoomAtEdge = fine < DAY && (days.length === 0 || view.xOf(days[0]) > view.gutter + 76);
  days.forEach(time => line(time, 4, colours.line));
  pen.fillStyle = colours.text;
  for (const time of isRoomAtEdge ? [view.from, ...days] : days) {
    label(clock.day(time), view.xOf(time) + 5, 11);
  }
}

// The times in view at which the wall clock reads a multiple of the step.
function ticks(view, clock, step) {
  const times = [];
  const last = clock.wallSeconds(view.to);
  for (let wall = Math.ceil(clock.wallSeconds(view.from) / step) * step; wall <= last; wall += step) {
    const guess = wall - clock.wallSeconds(view.from) + view.from;
    times.push(Math.round(guess + wall - clock.wallSeconds(guess)));
  }
  return times;
}
