import { trackOf } from './tracks.js';

const LANE = 22;
const TALLEST = 76;
const COMFORTABLE_TOTAL = 420;

/** The rows of the timeline, from the top: antennas, satellites or both, whose names hold the search text. */
export function lanesOf(model, mode, search) {
  const matches = lane => `${lane.name}\n${lane.detail ?? ''}`.toLowerCase().includes(search);
  const antennas = mode === 'satellites' ? [] : antennaLanes(model).filter(matches);
  const satellites = mode === 'antennas' ? [] : satelliteLanes(model).filter(matches);
  const roomy = (room, count) => Math.max(LANE, Math.min(TALLEST, Math.floor(room / count)));
  const antennaHeight = roomy(satellites.length ? 2 * TALLEST : COMFORTABLE_TOTAL, antennas.length);
  const satelliteHeight = antennas.length ? LANE - 4 : LANE;
  let top = 0;
  return [...antennas, ...satellites].map(lane => {
    const height = lane.column === 'antenna' ? antennaHeight : satelliteHeight;
    top += height;
    return Object.assign(lane, { top: top - height, height });
  });
}

function antennaLanes({ antennas, world }) {
  return antennas.map((name, key) => {
    const site = world?.antennaSites[key];
    return {
      column: 'antenna',
      key,
      name,
      detail: world?.sites[site]?.name,
      passes: () => site !== undefined && world.passes && trackOf(world.passes, 'site', site),
      outages: () => world && trackOf(world.outages, 'owner', key),
    };
  });
}

function satelliteLanes({ satellites, world, allPlans }) {
  const hasUnowned = allPlans.some(plan => plan.bookings.satellite.includes(-1));
  return [...satellites.entries(), ...(hasUnowned ? [[-1, 'no satellite']] : [])].map(([key, name]) => ({
    column: 'satellite',
    key,
    name,
    passes: () => world?.passes && trackOf(world.passes, 'satellite', key),
    outages: () => world && trackOf(world.blackouts, 'owner', key),
  }));
}
