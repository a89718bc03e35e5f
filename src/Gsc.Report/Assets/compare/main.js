import { lineChart } from '../charts/lines.js';
import { readJson } from '../page/blocks.js';
import { el } from '../ui/dom.js';
import { countOf, formatCompact, formatDuration } from '../ui/format.js';
import { bullets, masthead, panel } from '../ui/layout.js';
import { boxPlot } from './boxes.js';
import { formatChance, mediansTable, pairsTable } from './tables.js';

function convergence({ algorithms, curveUnit }) {
  const pointOf = ({ moment, hypervolume }) => [moment, hypervolume.median, hypervolume.lower, hypervolume.upper];
  const series = algorithms.map(({ name, curve }) => ({ name, points: curve.map(pointOf) }));
  return lineChart({ series, xLabel: curveUnit, yLabel: 'hypervolume', formatX: formatCompact, height: 300 });
}

function indicatorPanel(indicator) {
  const title = indicator.name[0].toUpperCase() + indicator.name.slice(1);
  const note = `${indicator.maximised ? 'more' : 'less'} is better; Friedman p = ${formatChance(indicator.friedmanP)}`;
  return panel(title, { note }, boxPlot(indicator));
}

function show(comparison) {
  const { scenario, algorithms, evaluations, timeLimitSeconds, notes, indicators } = comparison;
  document.body.append(
    masthead(scenario || 'Comparison', [
      countOf(algorithms.length, 'algorithm'),
      `${countOf(algorithms[0].runs.length, 'run')} each`,
      evaluations && `${countOf(evaluations, 'evaluation')} a run`,
      timeLimitSeconds && `${formatDuration(timeLimitSeconds)} a run`,
    ]),
    el('main', { class: 'grid' },
      notes.length > 0 && panel('Notes', { span: 'full' }, bullets(notes)),
      panel('Medians', { span: 'full' }, mediansTable(comparison)),
      indicators.map(indicatorPanel),
      panel('Convergence', { span: 'full', note: 'median and quartiles' }, convergence(comparison)),
      panel('Tests', { span: 'full', note: "two-sided, corrected by Holm's method" }, pairsTable(comparison))));
}

readJson('comparison').then(show);
