import { SERIES_COUNT } from '../charts/scale.js';
import { unpack } from '../page/pack.js';

/** A result and its world, from the bytes that PlanPack writes. Times are seconds since `origin`; names are positions. */
export class PlanModel {
  #tasks;

  constructor(bytes) {
    Object.assign(this, unpack(bytes));
    this.plans.forEach((plan, index) => Object.assign(plan, { name: `Plan ${index + 1}`, tag: `${index + 1}` }));
    this.alternatives.forEach((plan, index) =>
      Object.assign(plan, { name: `Alternative ${index + 1}`, tag: `A${index + 1}`, isAlternative: true }),
    );
    this.allPlans = [...this.plans, ...this.alternatives];
    this.allPlans.forEach((plan, index) => Object.assign(plan, { index, span: spanOf(plan) }));

    const { scoreDefinitions, bounds } = this.result;
    const unexplained = Object.keys(this.plans[0]?.scores ?? {}).map(name => ({ name }));
    this.scores = (scoreDefinitions.length ? scoreDefinitions : unexplained)
      .filter(score => this.allPlans.every(plan => score.name in plan.scores))
      .map(score => ({ ...score, bound: bounds.find(bound => bound.score === score.name) }))
      .sort((a, b) => Boolean(b.objective) - Boolean(a.objective));

    // A few tasks, such as tests, each get a colour. Thousands of requests cannot.
    const tasks = [...new Set(this.plans[0]?.bookings.task)].filter(task => task > 0);
    this.#tasks = tasks.length <= SERIES_COUNT ? tasks.sort((a, b) => this.texts[a].localeCompare(this.texts[b])) : [];
    this.seriesNames = this.#tasks.length ? this.#tasks.map(task => this.texts[task]) : ['booking'];
  }

  /** One row of a table of bookings, with its names. */
  bookingOf(table, row) {
    return {
      row,
      satellite: this.satellites[table.satellite[row]] ?? '',
      antenna: this.antennas[table.antenna[row]],
      task: this.texts[table.task[row]],
      start: table.start[row],
      end: table.start[row] + table.seconds[row],
      setup: table.setup[row],
      teardown: table.teardown[row],
    };
  }

  bookingsOf(table) {
    return Array.from(table.start, (_, row) => this.bookingOf(table, row));
  }

  seriesOf(plan, row) {
    return Math.max(0, this.#tasks.indexOf(plan.bookings.task[row]));
  }

  /** What a booking's bar says: all that its lane does not. */
  captionOf(plan, row, laneColumn) {
    const { satellite, antenna, task } = this.bookingOf(plan.bookings, row);
    const other = laneColumn === 'antenna' ? satellite : (this.antennas.length > 1 || !task) && antenna;
    return (this.#tasks.length ? [task, other] : [other, task]).filter(Boolean).join(' · ');
  }
}

function spanOf({ bookings: { start, seconds, setup }, slots }) {
  const times = [...slots.flatMap(slot => [slot.start, slot.end]), start[0] - setup[0]];
  const end = start.reduce((latest, time, row) => Math.max(latest, time + seconds[row]), -Infinity);
  return start.length > 0 && [Math.min(...times), Math.max(...times, end)];
}
