const whole = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const significant = new Intl.NumberFormat('en', { maximumSignificantDigits: 4 });
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

/** Four significant digits, and whole numbers from 1,000 up, as the program's Figure rounds them. */
export function formatNumber(value) {
  if (!Number.isFinite(value)) {
    return '–';
  }
  const size = Math.abs(value);
  return (size < 1000 ? significant : whole).format(size < 1e-9 ? 0 : Number(value.toPrecision(15))).replace('-', '−');
}

export const formatCompact = value => compact.format(value);

export const formatSigned = value => (value > 1e-9 ? '+' : '') + formatNumber(value);

export const formatPercent = share => `${formatNumber(Number((100 * share).toFixed(share < 1e-4 ? 6 : 2)))}%`;

export const countOf = (count, noun, plural = `${noun}s`) => `${formatNumber(count)} ${count === 1 ? noun : plural}`;

/** The two largest units: `1h 30m`. */
export function formatDuration(seconds) {
  if (seconds < 10) {
    return `${Number(seconds.toFixed(1))}s`;
  }
  const rounded = Math.round(seconds);
  const parts = [
    [Math.floor(rounded / 86400), 'd'],
    [Math.floor(rounded / 3600) % 24, 'h'],
    [Math.floor(rounded / 60) % 60, 'm'],
    [rounded % 60, 's'],
  ];
  const first = parts.findIndex(([count]) => count > 0);
  return parts
    .slice(first, first + 2)
    .filter(([count]) => count > 0)
    .map(part => part.join(''))
    .join(' ');
}

/** `STOP_REASON_TIME_LIMIT` less its prefix, or `testCampaign`, in plain words. */
export const formatName = (name, prefix = '') =>
  name
    .replace(prefix, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase();
