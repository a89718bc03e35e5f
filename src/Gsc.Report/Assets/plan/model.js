import { SERIES_COUNT } from '../charts/scale.js';
import { flightOf } from '../map/flight.js';
import { unpack } from '../page/pack.js';

// Past this many bookings, a whole timeline is a wall of colour.
const MOST_LEGIBLE = 3000;

/** A result and its world, from the bytes that PlanPack writes. Times are seconds since `origin`; names are positions. */
export class PlanModel {
  #series;
  #seriesColumn;
  #readPasses;

  /** `readPasses()` gives the bytes that PassPack writes. */
  constructor(bytes, readPasses) {
    Object.assign(this, unpack(bytes));
    this.#readPasses = readPasses;
    this.plans.forEach((plan, index) => Object.assign(plan, { name: `Plan ${index + 1}`, tag: `${index + 1}` }));
    this.alternatives.forEach((plan, index) =>
      Object.assign(plan, { name: `Alternative ${index + 1}`, tag: `A${index + 1}`, isAlternative: true }),
    );
    this.allPlans = [...this.plans, ...this.alternatives];
    this.allPlans.forEach((plan, index) => Object.assign(plan, { index, span: spanOf(plan) }));
    this.isHuge = this.plans[0]?.bookings.start.length > MOST_LEGIBLE;
    this.money = { unit: this.result.currency };

    const { scoreDefinitions, bounds } = this.result;
    const unexplained = Object.keys(this.plans[0]?.scores ?? {}).map(name => ({ name }));
    const scores = (scoreDefinitions.length ? scoreDefinitions : unexplained)
      .filter(score => this.allPlans.every(plan => score.name in plan.scores))
      .map(score => ({ ...score, bound: bounds.find(bound => bound.score === score.name) }));
    this.keyScores = this.keyScoreNames.flatMap(name => scores.filter(score => score.name === name));
    this.scores = [...new Set([...this.keyScores, ...scores])];

    // Demands each get a colour, or else a few tasks, such as tests. Thousands of requests cannot.
    const namesIn = column => [...new Set(this.plans.flatMap(plan => [...new Set(plan.bookings[column])]))].filter(Boolean);
    this.#seriesColumn = namesIn('demand').length > 0 ? 'demand' : 'task';
    const series = namesIn(this.#seriesColumn);
    this.#series = series.length <= SERIES_COUNT ? series.sort((a, b) => this.texts[a].localeCompare(this.texts[b])) : [];
    this.seriesNames = this.#series.length ? this.#series.map(text => this.texts[text]) : ['booking'];
  }

  /** Sets `world.passes`, which is absent until then. */
  loadPasses() {
    return this.world?.passCount ? this.#readPasses().then(bytes => (this.world.passes = unpack(bytes))) : null;
  }

  /** One row of a table of bookings, with its names. A figure that is unknown is NaN. */
  bookingOf(table, row) {
    const antenna = table.antenna[row];
    return {
      row,
      satellite: this.satellites[table.satellite[row]] ?? '',
      antenna: this.antennas[antenna],
      ...this.owners[antenna],
      id: table.id[row],
      task: this.texts[table.task[row]],
      demand: this.texts[table.demand[row]],
      status: this.texts[table.status[row]],
      start: table.start[row],
      end: table.start[row] + table.seconds[row],
      setup: table.setup[row],
      teardown: table.teardown[row],
      peakElevation: table.peakElevation[row],
      startAzimuth: table.startAzimuth[row],
      peakAzimuth: table.peakAzimuth[row],
      endAzimuth: table.endAzimuth[row],
      cost: table.cost[row] ?? NaN,
      gigabytes: table.gigabytes[row] ?? NaN,
    };
  }

  bookingsOf(table) {
    return Array.from(table.start, (_, row) => this.bookingOf(table, row));
  }

  /** What the map and the sky plot show of a booking: at a time in it, or else at its middle. */
  focusOf(plan, row, time) {
    const booking = this.bookingOf(plan.bookings, row);
    return {
      booking,
      site: this.world?.sites[this.world.antennaSites[plan.bookings.antenna[row]]],
      flight: flightOf(this.tracks, plan.bookings.track[row]),
      share: time === undefined ? 0.5 : Math.max(0, Math.min(1, (time - booking.start) / (booking.end - booking.start))),
    };
  }

  seriesOf(plan, row) {
    return Math.max(0, this.#series.indexOf(plan.bookings[this.#seriesColumn][row]));
  }

  /** What a booking's bar says: all that its lane does not. */
  captionOf(plan, row, laneColumn) {
    const { satellite, antenna, task } = this.bookingOf(plan.bookings, row);
    const other = laneColumn === 'antenna' ? satellite : (this.antennas.length > 1 || !task) && antenna;
    return (this.#series.length ? [task, other] : [other, task]).filter(Boolean).join(' · ');
  }
}

function spanOf({ bookings: { start, seconds, setup }, slots }) {
  const first = slots.reduce((earliest, slot) => Math.min(earliest, slot.start), start[0] - setup[0]);
  const end = start.reduce((latest, time, row) => Math.max(latest, time + seconds[row]), -Infinity);
  return start.length > 0 && [first, slots.reduce((latest, slot) => Math.max(latest, slot.end), end)];
}
