import { hasBlock, readBytes, readJson } from '../page/blocks.js';
import { PlanModel } from '../plan/model.js';
import { planView } from '../plan/view.js';
import { button } from '../ui/controls.js';
import { el, fill } from '../ui/dom.js';
import { save, toCsv } from '../ui/download.js';
import { countOf } from '../ui/format.js';
import { masthead } from '../ui/layout.js';
import { statusOf } from './table.js';
import { describeRow, sweepView } from './view.js';

const result = await readJson('sweep');
const { axes, rows, scoreDefinitions } = result;

async function open({ number }) {
  const folder = `${number}`.padStart(`${rows.length}`.length, '0');
  location.href = (await hasBlock(`row-${number}`)) ? `#row-${number}` : `rows/${folder}/report.html`;
}

const scores = scoreDefinitions.map(score => score.name);
const headingOf = ({ name }) => (scores.includes(name) ? `${name} (varied)` : name);

const saveTable = () =>
  save(
    'sweep.csv',
    toCsv([
      [...axes.map(headingOf), 'seed', 'status', ...scores, 'reason'],
      ...rows.map(row => [
        ...row.values,
        row.seed,
        statusOf(row),
        ...scores.map(name => row.scores[name]),
        row.reason,
      ]),
    ]),
  );

const seedCount = new Set(rows.map(row => row.seed)).size;
const overview = el(
  'div',
  {},
  masthead(result.sweep || 'Sweep', [
    'sweep',
    countOf(axes.length, 'factor'),
    countOf(seedCount, 'seed'),
    countOf(rows.length, 'row'),
  ]),
  el('main', {}, sweepView(result, open, button('CSV', saveTable, { class: 'download', 'aria-label': 'Download CSV' }))),
);
const detail = el('div');

// The overview is only hidden, so that it keeps its order and its choices.
async function route() {
  const id = location.hash.slice(1);
  const asked = rows.find(({ number }) => id === `row-${number}`);
  const row = asked && (await hasBlock(id)) && asked;
  const model = row && new PlanModel(await readBytes(id), () => readBytes(`${id}-passes`));
  overview.hidden = Boolean(row);
  fill(
    detail,
    row && [masthead(`Row ${row.number}`, describeRow(result, row), el('a', { href: '#' }, '← All rows')), planView(model)],
  );
}

document.body.append(overview, detail);
addEventListener('hashchange', route);
await route();
