import { totalFacts } from '../plan/totals.js';
import { el, fill, onWidth, svg } from '../ui/dom.js';
import { countOf } from '../ui/format.js';
import { legend, panel } from '../ui/layout.js';
import { tipped } from '../ui/tooltip.js';
import { groundBetween, groundOf, pointsOf } from './flight.js';
import { LAND, STEPS_PER_DEGREE } from './land.js';

const [LEAST_RADIUS, MOST_RADIUS] = [3, 10];
const MOST_NAMED = 12;
const FULL_WIDTH = 700;

export const isPlaced = site => site?.latitudeDeg != null && site.longitudeDeg != null;

/** The sites of a plan, and the link of the booking in focus. The node has `show(plan)` and `follow(focus)`. */
export function mapPanel(model) {
  const sites = (model.world?.sites ?? []).filter(isPlaced);
  if (sites.length === 0) {
    return null;
  }

  // The map's units are degrees east and south. Marks are sized in pixels.
  const [siteMarks, flightMarks] = [svg('g'), svg('g', { class: 'flight' })];
  const land = svg('path', { class: 'land', d: LAND, transform: `scale(${1 / STEPS_PER_DEGREE})` });
  const picture = svg('svg', { viewBox: '-180 -90 360 180', role: 'group', 'aria-label': 'Sites' });
  const box = el('div', { class: 'map' }, fill(picture, allRound(land), siteMarks, flightMarks));
  const state = { pixel: 360 / FULL_WIDTH };

  const totalOf = site => state.totals.get(site.name);
  const secondsOf = site => totalOf(site)?.seconds ?? 0;

  // In pixels. A small map has smaller marks.
  function radiusOf(site) {
    const size = Math.sqrt(secondsOf(site) / state.mostSeconds) * Math.min(1, 360 / FULL_WIDTH / state.pixel);
    return LEAST_RADIUS + (MOST_RADIUS - LEAST_RADIUS) * size;
  }

  function show({ totals }) {
    state.totals = new Map(totals.site.map(total => [total.name, total]));
    state.mostSeconds = Math.max(1, ...totals.site.map(total => total.seconds));
    drawSites();
  }

  function drawSites() {
    const { pixel } = state;
    const markOf = site => {
      const [total, radius] = [totalOf(site), pixel * radiusOf(site)];
      const side = site.longitudeDeg > 120 ? -1 : 1;
      return svg(
        'g',
        {
          class: total?.bookings ? 'site' : 'site unused',
          transform: `translate(${site.longitudeDeg} ${-site.latitudeDeg})`,
          'aria-label': site.name,
          tabindex: sites.length <= MOST_NAMED && 0,
          ...tipped(() => [site.name, [['provider', site.provider], ...(total ? totalFacts(model, total) : [])]]),
        },
        svg('circle', { r: radius }),
        sites.length <= MOST_NAMED &&
          svg(
            'text',
            { x: side * (radius + 6 * pixel), y: 4 * pixel, 'font-size': 11 * pixel, 'text-anchor': side < 0 && 'end' },
            site.name,
          ),
      );
    };
    fill(siteMarks, sites.toSorted((a, b) => secondsOf(b) - secondsOf(a)).map(markOf));
  }

  function drawFlight() {
    const { pixel, focus } = state;
    const { site, flight, share } = focus ?? {};
    const dot = (className, [east, north], radius) =>
      svg('circle', { class: className, cx: east, cy: -north, r: radius * pixel });
    fill(
      flightMarks,
      isPlaced(site) && dot('ring', [site.longitudeDeg, site.latitudeDeg], radiusOf(site) + 3),
      flight && [
        allRound(lineOf('track', pointsOf(flight).map(groundOf))),
        isPlaced(site) && allRound(lineOf('link', groundBetween(site, flight(share)))),
        dot('satellite', groundOf(flight(share)), 4),
      ],
    );
  }

  onWidth(box, width => {
    state.pixel = 360 / width;
    drawSites();
    drawFlight();
  });
  const unplaced = model.world.sites.length - sites.length;
  const key = legend([
    ['round', 'site, by booked time', 'var(--accent)'],
    ['round hollow', 'unused'],
    model.tracks.x.length > 0 && ['setup track', 'ground track'],
    model.tracks.x.length > 0 && ['setup link', 'link'],
  ]);
  const note = unplaced > 0 && `${countOf(unplaced, 'site')} with no position not shown`;
  const credit = el('span', { class: 'note' }, 'Coastlines: Natural Earth');
  return Object.assign(panel('Map', { note, span: 'most' }, box, el('footer', {}, key, credit)), {
    show,
    follow: focus => drawFlight(Object.assign(state, { focus })),
  });
}

// What runs over the date line comes in again at the other side.
const allRound = mark => [-360, 0, 360].map(east => svg('g', { transform: `translate(${east})` }, mark.cloneNode()));

function lineOf(className, places) {
  let last = places[0][0];
  const points = places.map(([east, north]) => `${(last = east + 360 * Math.round((last - east) / 360))},${-north}`);
  return svg('polyline', { class: className, points: points.join(' ') });
}
