// The variations of a sweep, each over its seeds.
import { chart } from '../charts/frame.js';
import { scatterMarks } from '../charts/scatter.js';
import { el } from '../ui/dom.js';
import { badge, legend, panel } from '../ui/layout.js';
import { amountOf, scoreColumn } from '../ui/scores.js';
import { dataTable } from '../ui/table.js';

const HEIGHT = 260;

const nameOf = ({ axes }, { values = [] }) =>
  axes.map(({ name }, i) => (name === 'variant' ? values[i] : `${name} = ${values[i]}`)).join(', ') || 'as it stands';

// As SweepTableExtensions has them, less those that are 0 throughout.
function decidingScores({ scoreDefinitions, summary }) {
  const orderOf = ({ name, objective, lessWord }) =>
    [/(^|\.)violations$/.test(name), name === summary.score, name === 'cost', lessWord, objective].findIndex(Boolean);
  return scoreDefinitions
    .filter(score => orderOf(score) >= 0)
    .filter(({ name }) => name === summary.score || summary.ranking.some(standing => standing.scores[name]))
    .sort((a, b) => orderOf(a) - orderOf(b));
}

const openerOf = (result, onOpen) => standing => onOpen(result.rows.find(row => row.number === standing.rows[0]));

export function rankingPanel(result, onOpen) {
  const { ranking, reference } = result.summary;
  const columns = [
    { title: 'Rank', isNumber: true, value: standing => standing.rank },
    { title: 'Variation', class: 'wraps', value: standing => nameOf(result, standing) },
    ...decidingScores(result).map(scoreColumn),
    reference && {
      title: 'Against the scenario as it stands',
      class: 'prose',
      value: standing => standing.comparison || 'This is it.',
    },
    {
      title: '',
      class: 'labels',
      value: standing => Boolean(standing.dominated),
      show: ({ dominated, rowsWithoutPlan }) => [
        !dominated && badge('not dominated', 'good'),
        rowsWithoutPlan > 0 && badge(`no plan from ${rowsWithoutPlan} of its seeds`, 'warn'),
      ],
    },
  ];
  const table = dataTable(columns.filter(Boolean), ranking, { label: 'Ranking', onPick: openerOf(result, onOpen) });
  return ranking.length > 0 && panel('Ranking', { note: 'By having a plan, then violations, then the score' }, table);
}

/** The variations by the two scores that matter most, where two move. */
export function tradeOffPanel(result, onOpen) {
  const { ranking } = result.summary;
  const valuesOf = score => ranking.map(standing => standing.scores[score.name]);
  const moving = decidingScores(result).filter(
    score => !valuesOf(score).includes(undefined) && new Set(valuesOf(score)).size > 1,
  );
  const points = ranking.map(standing => ({ ...standing, name: nameOf(result, standing), isAlternative: standing.dominated }));
  const picking = {
    chosen: points[0],
    onPick: openerOf(result, onOpen),
    describe: point => [point.name, moving.map(score => [score.name, amountOf(score, point.scores[score.name])])],
  };
  const key = legend([
    ['round', 'not dominated', 'var(--accent)'],
    ['diamond', 'dominated'],
  ]);
  return (
    moving.length > 1 &&
    panel(
      'The trade-off',
      { note: 'The ring is the best' },
      chart('Variations', HEIGHT, width => scatterMarks(width, HEIGHT, points, moving.slice(0, 2), picking)),
      el('footer', {}, key),
    )
  );
}
