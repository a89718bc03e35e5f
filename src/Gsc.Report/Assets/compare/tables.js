import { badge } from '../ui/layout.js';
import { dataTable } from '../ui/table.js';

const number = (title, value, hint) => ({ title, value, hint, isNumber: true });

function median(values) {
  const sorted = values.filter(Number.isFinite).sort((a, b) => a - b);
  return sorted.length ? (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2 : null;
}

export const formatChance = p => (p < 0.001 ? p.toExponential(1) : p.toFixed(3));

export function mediansTable({ algorithms, scores, indicators }) {
  const ofRuns = value => algorithm => median(algorithm.runs.map(value));
  return dataTable([
    { title: 'Algorithm', value: algorithm => algorithm.name },
    number('Runs with plans', algorithm => algorithm.runsWithPlans),
    number('Hypervolume', ofRuns(run => run.hypervolume), "As a share of the pooled front's"),
    number('Mean rank', algorithm => indicators[0].standings[algorithms.indexOf(algorithm)].meanRank, 'By hypervolume'),
    number('Distance', ofRuns(run => run.generationalDistance), 'Generational distance to the pooled front'),
    number('Spread', ofRuns(run => run.spread)),
    ...scores.map(score => number(`Best ${score}`, ofRuns(run => run.best[score]))),
    number('Evaluations', ofRuns(run => run.evaluations)),
    number('Seconds', ofRuns(run => run.seconds)),
  ], algorithms, { label: 'Medians' });
}

export function pairsTable({ indicators }) {
  const chance = (title, value) => ({ ...number(title, value), show: pair => formatChance(value(pair)) });
  return dataTable([
    { title: 'Indicator', value: pair => pair.indicator },
    { title: 'First', value: pair => pair.first },
    { title: 'Second', value: pair => pair.second },
    number('A12', pair => pair.a12, 'The chance that a run of the first is better than a run of the second'),
    chance('Mann-Whitney p', pair => pair.mannWhitneyP),
    chance('Wilcoxon p', pair => pair.wilcoxonP),
    { title: 'Better', value: pair => pair.better, show: pair => (pair.better ? badge(pair.better, 'good') : 'not shown') },
  ], indicators.flatMap(({ name, pairs }) => pairs.map(pair => ({ indicator: name, ...pair }))), { label: 'Tests', height: 480 });
}
