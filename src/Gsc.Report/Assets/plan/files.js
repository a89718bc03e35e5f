import { save, toCsv } from '../ui/download.js';

// Those of BookingColumn, in its order.
const COLUMNS = `satellite antenna task start end id demand site provider lengthSeconds peakElevationDeg startAzimuthDeg
  peakAzimuthDeg endAzimuthDeg cost currency status gigabytes`.split(/\s+/);

/** The downloads that the page can make by itself, as `[text, action]`. `gsc check` reads the first and the last. */
export function localFiles(model, plan) {
  const timeOf = seconds => `${new Date(1000 * (model.origin + seconds)).toISOString().slice(0, 19)}Z`;
  const known = value => (Number.isFinite(value) ? value : undefined);
  const bookings = (packed = plan.bookings) =>
    model.bookingsOf(packed).map(booking => ({
      satellite: booking.satellite,
      antenna: booking.antenna,
      task: booking.task,
      start: timeOf(booking.start),
      end: timeOf(booking.end),
      id: booking.id,
      demand: booking.demand,
      site: booking.site,
      provider: booking.provider,
      lengthSeconds: booking.end - booking.start,
      peakElevationDeg: known(booking.peakElevation),
      startAzimuthDeg: known(booking.startAzimuth),
      peakAzimuthDeg: known(booking.peakAzimuth),
      endAzimuthDeg: known(booking.endAzimuth),
      cost: known(booking.cost),
      currency: Number.isFinite(booking.cost) ? model.result.currency : '',
      status: booking.status,
      gigabytes: known(booking.gigabytes),
    }));
  const slots = () =>
    plan.slots.map(slot => ({
      ...slot,
      currency: model.result.currency,
      antenna: model.antennas[slot.antenna],
      start: timeOf(slot.start),
      end: timeOf(slot.end),
    }));
  const table = (columns, rows) => toCsv([columns, ...rows.map(row => columns.map(column => row[column]))]);

  // A replan is checked, and replanned again, against what it remembers.
  const memory = ({ past, refused, failed }) => ({ past: bookings(past), refused: bookings(refused), failed: bookings(failed) });
  const result = () => ({
    formatVersion: 1,
    scenario: model.result.scenario,
    kind: model.result.kind,
    currency: model.result.currency,
    revision: model.result.revision,
    horizon: model.result.horizon,
    now: model.result.now,
    plans: [
      {
        labels: plan.labels,
        scores: plan.scores,
        bookings: bookings(),
        slots: slots(),
        changes: plan.changes ? memory(plan.changes) : undefined,
      },
    ],
  });
  return [
    ['CSV', () => save(`plan-${plan.tag}-bookings.csv`, table(COLUMNS, bookings()))],
    plan.slots.length > 0 && [
      'Slots',
      () => save(`plan-${plan.tag}-slots.csv`, table(['antenna', 'start', 'end', 'days', 'cost', 'currency'], slots())),
    ],
    ['JSON', () => save(`plan-${plan.tag}.json`, JSON.stringify(result(), null, 2))],
  ].filter(Boolean);
}
