// The peer of the benchmarks `propagation` and `passes`: node satellite-js.mjs NPM_PREFIX THREE_LINE_ELEMENTS
// Prints how long satellite.js takes, on one thread, for every Starlink satellite at each minute of 25 September 2024.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const MINUTES = 1440;
const MIDNIGHT = Date.parse('2024-09-25T00:00:00Z');

const [prefix, catalogue] = process.argv.slice(2);
const library = pathToFileURL(join(prefix, 'node_modules/satellite.js/dist/index.js'));
const { BulkPropagator, EciBaseCalculator, createSingleThreadRuntime, twoline2satrec } = await import(library);

const sets = (await readFile(catalogue, 'utf8')).matchAll(/^STARLINK-.*\s+(1 .*)\s+(2 .*)/gm);
const fleet = Array.from(sets, ([, first, second]) => twoline2satrec(first, second));

const propagator = new BulkPropagator({
  runtime: await createSingleThreadRuntime(),
  calculators: [new EciBaseCalculator()],
  satRecsCount: fleet.length,
  datesCount: MINUTES,
});
propagator.setSatRecs(fleet);
propagator.setDates([...Array(MINUTES).keys()].map(minute => new Date(MIDNIGHT + 60_000 * minute)));

function secondsOfOneRun() {
  const start = process.hrtime.bigint();
  propagator.run();
  return Number(process.hrtime.bigint() - start) / 1e9;
}

// The first run also compiles the WebAssembly.
const seconds = Math.min(secondsOfOneRun(), secondsOfOneRun());
console.log(JSON.stringify({ seconds, positionsPerSecond: (fleet.length * MINUTES) / seconds }));
