const decimals = [0, 1, 2, 3, 4].map(digits => new Intl.NumberFormat('en', { maximumFractionDigits: digits }));
const small = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

/** Enough digits to tell plans apart, and no more. */
export function formatNumber(value) {
  if (!Number.isFinite(value)) {
    return '–';
  }
  const size = Math.abs(value);
  const format = size < 0.01 ? small : decimals[size >= 10000 ? 0 : size >= 1000 ? 1 : size >= 10 ? 2 : size >= 1 ? 3 : 4];
  return format.format(size < 1e-9 ? 0 : value).replace('-', '−');
}

export const formatCompact = value => compact.format(value);

export const formatSigned = value => (value > 1e-9 ? '+' : '') + formatNumber(value);

export const formatPercent = share => `${small.format(100 * share)}%`;

export const countOf = (count, noun, plural = `${noun}s`) => `${formatNumber(count)} ${count === 1 ? noun : plural}`;

/** The two largest units: `1h 30m`. */
export function formatDuration(seconds) {
  if (seconds < 10) {
    return `${decimals[1].format(seconds)}s`;
  }
  const whole = Math.round(seconds);
  const parts = [
    [Math.floor(whole / 86400), 'd'],
    [Math.floor(whole / 3600) % 24, 'h'],
    [Math.floor(whole / 60) % 60, 'm'],
    [whole % 60, 's'],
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
