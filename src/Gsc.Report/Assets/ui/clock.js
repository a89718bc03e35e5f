// Zones change their offset only on a quarter hour.
const OFFSET_STEP = 900;

/** Shows seconds since an origin on the wall clock of one time zone. */
export class Clock {
  #offsets = new Map();
  #format;

  constructor(originUnixSeconds, zone = 'UTC') {
    this.origin = originUnixSeconds;
    this.zone = zone;
    this.#format = zone === 'UTC' ? null : new Intl.DateTimeFormat('en', { timeZone: zone, timeZoneName: 'longOffset' });
  }

  /** Whether this browser knows a zone, which an old one may not. */
  static knows(zone) {
    try {
      return Boolean(new Clock(0, zone));
    } catch {
      return false;
    }
  }

  /** What the wall clock reads, as seconds since it read 1970. */
  wallSeconds(seconds) {
    const unix = this.origin + seconds;
    return unix + this.#offsetAt(unix);
  }

  /** `2024-10-02 03:10:00`. */
  dateTime(seconds) {
    return new Date(1000 * this.wallSeconds(seconds)).toISOString().slice(0, 19).replace('T', ' ');
  }

  /** `2024-10-02 03:10`. */
  minute(seconds) {
    return this.dateTime(seconds).slice(0, 16);
  }

  /** `Wed 2 Oct`. */
  day(seconds) {
    const [weekday, day, month] = new Date(1000 * this.wallSeconds(seconds)).toUTCString().split(/,? /);
    return `${weekday} ${Number(day)} ${month}`;
  }

  /** The date is repeated only where it changes. */
  range(start, end) {
    const [from, to] = [this.dateTime(start), this.dateTime(end)];
    return `${from} – ${from.slice(0, 10) === to.slice(0, 10) ? to.slice(11) : to}`;
  }

  #offsetAt(unix) {
    if (!this.#format) {
      return 0;
    }
    const step = Math.floor(unix / OFFSET_STEP);
    if (!this.#offsets.has(step)) {
      const [, sign, hours = 0, minutes = 0] = /GMT([+−-])?(\d+)?:?(\d+)?/.exec(this.#format.format(1000 * step * OFFSET_STEP));
      this.#offsets.set(step, (sign === '+' ? 1 : -1) * (3600 * hours + 60 * minutes));
    }
    return this.#offsets.get(step);
  }
}
