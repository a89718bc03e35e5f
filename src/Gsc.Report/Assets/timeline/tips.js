import { formatDuration } from '../ui/format.js';
import { amountOf } from '../ui/scores.js';
import { trackOf } from './tracks.js';
import { RULER } from './viewport.js';

const SLACK_PIXELS = 3;

const degrees = angle => amountOf({ unit: '°' }, angle);

export function describeBooking(model, plan, row, clock) {
  const booking = model.bookingOf(plan.bookings, row);
  const azimuths = [booking.startAzimuth, booking.peakAzimuth, booking.endAzimuth];
  return [
    booking.satellite || booking.task,
    [
      ['task', booking.satellite && booking.task],
      ['demand', booking.demand],
      ['antenna', booking.antenna],
      ['site', booking.site !== booking.antenna && booking.site],
      ['provider', booking.provider],
      [clock.zone, clock.range(booking.start, booking.end)],
      ['length', formatDuration(booking.end - booking.start)],
      ['set-up', booking.setup > 0 && formatDuration(booking.setup)],
      ['tear-down', booking.teardown > 0 && formatDuration(booking.teardown)],
      ['peak elevation', Number.isFinite(booking.peakElevation) && degrees(booking.peakElevation)],
      ['azimuth', azimuths.some(Number.isFinite) && azimuths.map(degrees).join(' → ')],
      ['cost', Number.isFinite(booking.cost) && amountOf(model.money, booking.cost)],
      ['status', booking.status],
      ['id', booking.id],
      ['in', plan.name],
    ],
  ];
}

const laneAt = (y, view, lanes) => y > RULER && lanes.find(lane => y < view.yOf(lane) + lane.height);

const planAt = (y, view, lane, { plan, rival }) => (rival && y > view.yOf(lane) + lane.height / 2 ? rival : plan);

/** `[plan, row, time]` of the booking at a point of the canvas; or undefined. */
export function bookingAt(x, y, view, scene) {
  const lane = x >= view.gutter && laneAt(y, view, scene.lanes);
  const [plan, time] = [lane && planAt(y, view, lane, scene), view.timeAt(x)];
  const row = plan ? trackOf(plan.bookings, lane.column, lane.key).rowAt(time, SLACK_PIXELS * view.secondsPerPixel) : undefined;
  return row === undefined ? undefined : [plan, row, time];
}

/** The heading and entries for what lies at a point of the canvas, the topmost first; or undefined. */
export function describeAt(x, y, model, view, scene) {
  const [lane, clock] = [laneAt(y, view, scene.lanes), scene.clock];
  if (!lane || x < view.gutter) {
    return lane ? [lane.name, [['site', lane.detail]]] : undefined;
  }

  const time = view.timeAt(x);
  const rowIn = track => (track ? track.rowAt(time, SLACK_PIXELS * view.secondsPerPixel) : undefined);
  const when = (table, row) => [clock.zone, clock.range(table.start[row], table.start[row] + table.seconds[row])];
  const shown = planAt(y, view, lane, scene);

  const booking = bookingAt(x, y, view, scene);
  if (booking) {
    return describeBooking(model, shown, booking[1], clock);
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
        ['cost', amountOf(model.money, slot.cost)],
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
        [
          ['site', model.world.sites[passes.site[pass]].name],
          when(passes, pass),
          ['peak', passes.zenithDeg[pass] >= 0 && `${90 - passes.zenithDeg[pass]}°`],
        ],
      ];
}
