// Where a booking's satellite is. A point is `[x, y, z]` in kilometres on the Earth's axes, and a share runs from 0 at the
// booking's start to 1 at its end.
const RADIAN = 180 / Math.PI;
const EQUATOR_KM = 6378.137;
const ECCENTRICITY_SQUARED = 0.00669438;
const SMOOTH_STEPS = 96;

/** The flight that TrackPack wrote at a position, as a function of the share; or null. */
export function flightOf(tracks, position) {
  if (position < 0) {
    return null;
  }
  const first = tracks.first[position];
  const arcs = (tracks.first[position + 1] - first - 1) / 2;
  return share => {
    const arc = Math.min(arcs - 1, Math.floor(share * arcs));
    const [i, t] = [first + 2 * arc + 1, 2 * (share * arcs - arc) - 1];
    return [tracks.x, tracks.y, tracks.z].map(
      axis => axis[i] + (t * (axis[i + 1] - axis[i - 1])) / 2 + (t * t * (axis[i + 1] - 2 * axis[i] + axis[i - 1])) / 2,
    );
  };
}

/** Enough points of a flight for a smooth line. */
export const pointsOf = flight => Array.from({ length: SMOOTH_STEPS + 1 }, (_, step) => flight(step / SMOOTH_STEPS));

/** `[longitude, latitude]` of the ground below a point. */
export const groundOf = ([x, y, z]) => [RADIAN * Math.atan2(y, x), RADIAN * Math.atan2(z, Math.hypot(x, y))];

/** `[azimuth, elevation]` of a point from a site, without refraction. */
export function lookOf(site, point) {
  const { position, east, north, up } = frameOf(site);
  const [e, n, u] = [east, north, up].map(axis => axis.reduce((sum, part, i) => sum + part * (point[i] - position[i]), 0));
  return [(RADIAN * Math.atan2(e, n) + 360) % 360, RADIAN * Math.atan2(u, Math.hypot(e, n))];
}

/** The ground below the line of sight from a site to a point, which is a curve on a flat map. */
export function groundBetween(site, point) {
  const { position } = frameOf(site);
  const scale = Math.hypot(...position) / Math.hypot(...point);
  return pointsOf(share => position.map((part, i) => part + share * (scale * point[i] - part))).map(groundOf);
}

function frameOf({ latitudeDeg, longitudeDeg, altitudeM }) {
  const [sinLat, cosLat] = [Math.sin(latitudeDeg / RADIAN), Math.cos(latitudeDeg / RADIAN)];
  const [sinLon, cosLon] = [Math.sin(longitudeDeg / RADIAN), Math.cos(longitudeDeg / RADIAN)];
  const normal = EQUATOR_KM / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLat * sinLat);
  const up = [cosLat * cosLon, cosLat * sinLon, sinLat];
  const position = up.map(part => part * (normal + altitudeM / 1000));
  position[2] -= ECCENTRICITY_SQUARED * normal * sinLat;
  return { position, up, east: [-sinLon, cosLon, 0], north: [-sinLat * cosLon, -sinLat * sinLon, cosLat] };
}
