const DAY = 86400;
const ROUND_SECONDS = [60, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200, DAY];
const TICK_PIXELS = 110;

/** A length of time, raised to one that a clock shows well. */
export const roundUp = seconds => ROUND_SECONDS.find(round => round >= seconds) ?? DAY * Math.ceil(seconds / DAY);

/** What `axes` takes to show a whole horizon from left to right. */
export function horizonAxis(length, clock, width) {
  const every = roundUp((length * TICK_PIXELS) / width);
  return {
    xs: [0, length],
    xLabel: clock.zone,
    xTicks: Array.from({ length: Math.floor(length / every) + 1 }, (_, i) => i * every),
    formatX: time => (every < DAY ? clock.minute(time).slice(length > DAY ? 5 : 11) : clock.day(time)),
  };
}
