import { el, fill, svg } from '../ui/dom.js';
import { legend, panel } from '../ui/layout.js';
import { lookOf, pointsOf } from './flight.js';
import { isPlaced } from './map.js';

const AZIMUTHS = Array.from({ length: 360 }, (_, azimuth) => azimuth);

// The zenith is the centre, the horizon is 90 units out, and north is up.
function placeOf([azimuth, elevation]) {
  const [angle, radius] = [(azimuth * Math.PI) / 180, 90 - Math.max(0, elevation)];
  return [radius * Math.sin(angle), -radius * Math.cos(angle)];
}

const through = looks => looks.map(look => placeOf(look).join(',')).join(' ');

function dotAt(className, look, r) {
  const [cx, cy] = placeOf(look);
  return svg('circle', { class: className, cx, cy, r });
}

function textAt(look, text, className) {
  const [x, y] = placeOf(look);
  return svg('text', { class: className, x, y: y + 2.5, 'text-anchor': 'middle' }, text);
}

/** The sky over the site of the booking in focus. The node has `follow(focus)`. */
export function skyPanel(model) {
  const hasAngles = model.allPlans.some(plan => plan.bookings.peakAzimuth.some(Number.isFinite));
  if (!hasAngles && model.tracks.x.length === 0) {
    return null;
  }

  const [caption, marks] = [el('p', { class: 'note' }), svg('g')];
  const grid = [
    [0, 30, 60].map(elevation => svg('circle', { class: 'axis', r: 90 - elevation })),
    svg('path', { class: 'axis', d: 'M-90,0H90M0,-90V90' }),
    [30, 60].map(elevation => textAt([45, elevation], `${elevation}°`)),
    [...'NESW'].map((letter, i) =>
      svg('text', { class: 'title', x: [0, 97, 0, -97][i], y: [-94, 3, 100, 3][i], 'text-anchor': 'middle' }, letter),
    ),
  ];
  const picture = svg('svg', { viewBox: '-104 -104 208 208', role: 'img', 'aria-label': 'Sky plot' }, grid, marks);
  const key = legend([
    ['pass', 'out of view'],
    ['round hollow', 'start'],
    ['round', model.tracks.x.length > 0 ? 'satellite' : 'peak', 'var(--series-1)'],
  ]);
  const node = panel('Sky plot', { span: 'least' }, el('div', { class: 'sky' }, picture, caption), el('footer', {}, key));
  node.follow = focus => {
    fill(
      marks,
      focus && [focus.site && maskOf(focus.site), focus.flight && isPlaced(focus.site) ? arcOf(focus) : anglesOf(focus)],
    );
    fill(caption, focus ? captionOf(focus) : 'Point at a booking.');
  };
  return node;
}

function captionOf({ booking, site, flight, share, clock }) {
  const who = `${booking.satellite || booking.task} from ${booking.site}`;
  if (!flight || !isPlaced(site)) {
    const isKnown = Number.isFinite(booking.peakAzimuth);
    return `${who}. ${isKnown ? 'With no orbit, only its azimuths and its peak are known.' : 'Its angles are unknown.'}`;
  }
  const [azimuth, elevation] = lookOf(site, flight(share)).map(Math.round);
  const time = clock.dateTime(Math.round(booking.start + share * (booking.end - booking.start)));
  return `${who} at ${time} ${clock.zone}: azimuth ${azimuth}°, elevation ${elevation}°`;
}

function arcOf({ site, flight, share }) {
  const looks = pointsOf(flight).map(point => lookOf(site, point));
  return [
    svg('polyline', { class: 'track', points: through(looks) }),
    dotAt('start', looks[0], 3.4),
    dotAt('satellite', lookOf(site, flight(share)), 2.6),
  ];
}

// A table gives no elevation for the ends, so they are ticks on the rim.
const anglesOf = ({ booking: { startAzimuth, endAzimuth, peakAzimuth, peakElevation } }) => [
  [startAzimuth, endAzimuth].filter(Number.isFinite).map(azimuth =>
    svg('polyline', {
      class: 'track',
      points: through([
        [azimuth, 0],
        [azimuth, 10],
      ]),
    }),
  ),
  Number.isFinite(startAzimuth) && dotAt('start', [startAzimuth, 0], 3.4),
  Number.isFinite(peakAzimuth + peakElevation) && dotAt('satellite', [peakAzimuth, peakElevation], 2.6),
];

function maskOf({ mask, minElevationDeg, maxElevationDeg }) {
  const skyline = [...AZIMUTHS, ...mask.map(([azimuth]) => azimuth)]
    .sort((a, b) => a - b)
    .map(azimuth => [azimuth, Math.max(minElevationDeg, skylineAt(mask, azimuth))]);
  return [
    svg('path', { class: 'mask', d: `M${through(AZIMUTHS.map(azimuth => [azimuth, 0]))}zM${through(skyline)}z` }),
    maxElevationDeg != null && svg('circle', { class: 'mask', r: 90 - maxElevationDeg }),
  ];
}

// Linear between the points, which are in order of azimuth, and round through north.
function skylineAt(mask, azimuth) {
  if (mask.length === 0) {
    return 0;
  }
  const next = mask.findIndex(point => point[0] > azimuth);
  const [from, to] = next <= 0 ? [mask.at(-1), mask[0]] : [mask[next - 1], mask[next]];
  const turn = angle => (angle + 360) % 360;
  return from[1] + ((to[1] - from[1]) * turn(azimuth - from[0])) / (turn(to[0] - from[0]) || 360);
}
