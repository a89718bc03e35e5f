export const SERIES_COUNT = 7;

/** The colour of a series. The seven stay apart under each common colour-blindness. */
export const seriesColour = index => `var(--series-${index % SERIES_COUNT})`;

/** A colour from worst (0) to best (1), which differ in lightness. */
export const rampColour = share => `color-mix(in oklab, var(--ramp-best) ${Math.round(100 * share)}%, var(--ramp-worst))`;

export function extent(values) {
  const finite = values.filter(Number.isFinite);
  return finite.length ? [finite.reduce((a, b) => Math.min(a, b)), finite.reduce((a, b) => Math.max(a, b))] : [0, 1];
}

/** Where a value lies between the worst (0) and the best (1) of some values. */
export function merit(values, isMaximised) {
  const [low, high] = extent(values);
  return value => (high === low ? 1 : (isMaximised ? value - low : high - value) / (high - low));
}

/** Maps values to pixels, with a margin around them. The function has `ticks(count)`. */
export function linearScale(values, from, to, margin = 0.07) {
  const [least, most] = extent(values);
  const room = most > least ? margin * (most - least) : Math.abs(most) / 20 || 1;
  const [low, high] = [least - room, most + room];
  const scale = value => from + ((value - low) / (high - low)) * (to - from);
  scale.ticks = count => {
    const rough = (high - low) / count;
    const power = 10 ** Math.floor(Math.log10(rough));
    const round = power * [1, 2, 5, 10].find(factor => 1.3 * factor * power >= rough);
    const step = values.every(Number.isInteger) ? Math.max(1, round) : round;
    const first = Math.ceil(low / step);
    return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
  };
  return scale;
}
