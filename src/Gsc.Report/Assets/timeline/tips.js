import { formatDuration, formatNumber } from '../ui/format.js';
import { trackOf } from './tracks.js';
import { RULER } from './viewport.js';

const SLACK_PIXELS = 3;

export function describeBooking(model, plan, row, clock) {
  const booking = model.bookingOf(plan.bookings, row);
  return [
    booking.satellite || booking.task,
    [
      ['task', booking.satellite && booking.task],
      ['antenna', booking.antenna],
      [clock.zone, clock.range(booking.start, booking.end)],
      ['length', formatDuration(booking.end - booking.start)],
      ['set-up', booking.setup > 0 && formatDuration(booking.setup)],
      ['tear-down', booking.teardown > 0 && formatDuration(booking.teardown)],
      ['in', plan.name],
    ],
  ];
}

/** The heading and entries for what lies at a point of the canvas, the topmost first; or undefined. */
export function describeAt(x, y, model, view, { lanes, plan, rival, clock }) {
  const lane = y > RULER && lanes.find(lane => y < view.yOf(lane) + lane.height);
  if (!lane || x < view.gutter) {
    return lane ? [lane.name, [['site', lane.detail]]] : undefined;
  }

  const time = view.timeAt(x);
  const rowIn = track => (track ? track.rowAt(time, SLACK_PIXELS * view.secondsPerPixel) : undefined);
  const when = (table, row) => [clock.zone, clock.range(table.start[row], table.start[row] + table.seconds[row])];
  const shown = rival && y > view.yOf(lane) + lane.height / 2 ? rival : plan;

  const booking = rowIn(shown && trackOf(shown.bookings, lane.column, lane.key));
  if (booking !== undefined) {
    return describeBooking(model, shown, booking, clock);
  }

  const outage = rowIn(lane.outages());
  if (outage !== undefined) {
    return [`${lane.name} is unavailable`, [when(lane.outages().table, outage)]];
  }

  const slot =
    lane.column === 'antenna' && shown?.slots.find(slot => slot.antenna === lane.key && slot.start <= time && time < slot.end);
  if (slot) {
    return [
      'Slot',
      [
        [clock.zone, clock.range(slot.start, slot.end)],
        ['cost', `${formatNumber(slot.cost)} ${model.result.currency}`],
        ['days at the daily price', slot.days],
      ],
    ];
  }

  const pass = rowIn(lane.passes());
  const passes = model.world?.passes;
  return pass === undefined
    ? undefined
    : [
        `Pass of ${model.satellites[passes.satellite[pass]]}`,
        [['site', model.world.sites[passes.site[pass]].name], when(passes, pass), ['peak', `${90 - passes.zenithDeg[pass]}°`]],
      ];
}
