import { save, toCsv } from '../ui/download.js';

/** The downloads that the page can make by itself, as `[text, action]`. `gsc check` reads the first and the last. */
export function localFiles(model, plan) {
  const timeOf = seconds => `${new Date(1000 * (model.origin + seconds)).toISOString().slice(0, 19)}Z`;
  const bookings = () =>
    model
      .bookingsOf(plan.bookings)
      .map(({ satellite, antenna, task, start, end }) => ({ satellite, antenna, task, start: timeOf(start), end: timeOf(end) }));
  const slots = () =>
    plan.slots.map(slot => ({
      ...slot,
      antenna: model.antennas[slot.antenna],
      start: timeOf(slot.start),
      end: timeOf(slot.end),
    }));
  const table = (columns, rows) => toCsv([columns, ...rows.map(row => columns.map(column => row[column]))]);
  const result = () => ({
    formatVersion: 1,
    scenario: model.result.scenario,
    kind: model.result.kind,
    plans: [{ labels: plan.labels, scores: plan.scores, bookings: bookings(), slots: slots() }],
  });
  return [
    ['CSV', () => save(`plan-${plan.tag}-bookings.csv`, table(['satellite', 'antenna', 'task', 'start', 'end'], bookings()))],
    plan.slots.length > 0 && [
      'Slots',
      () => save(`plan-${plan.tag}-slots.csv`, table(['antenna', 'start', 'end', 'days', 'cost'], slots())),
    ],
    ['JSON', () => save(`plan-${plan.tag}.json`, JSON.stringify(result(), null, 2))],
  ].filter(Boolean);
}
