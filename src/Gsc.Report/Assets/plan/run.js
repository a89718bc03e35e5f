// What a result says of the whole search.
import { lineChart } from '../charts/lines.js';
import { choice } from '../ui/controls.js';
import { el, fill } from '../ui/dom.js';
import { formatCompact, formatDuration, formatName, formatNumber } from '../ui/format.js';
import { bullets, pairs, panel } from '../ui/layout.js';
import { headingOf } from '../ui/scores.js';

export function convergencePanel({ run, scoreDefinitions }) {
  const points = run?.convergence ?? [];
  const names = [...new Set(points.flatMap(point => Object.keys(point.best)))];
  const islands = [...new Set(points.map(point => point.island))].sort((a, b) => a - b);
  const body = el('div');
  const scoreNamed = name => scoreDefinitions.find(score => score.name === name) ?? { name };
  const show = name =>
    fill(
      body,
      lineChart({
        series: islands.map(island => ({
          name: `island ${island + 1}`,
          points: bestSoFar(
            points.filter(point => point.island === island && name in point.best),
            scoreNamed(name),
          ),
        })),
        xLabel: 'evaluations',
        yLabel: `best ${headingOf(scoreNamed(name))}`,
        formatX: formatCompact,
      }),
    );
  if (names.length === 0) {
    return false;
  }
  show(names[0]);
  const tools =
    names.length > 1 &&
    choice(
      'Objective',
      names.map(name => [name, name]),
      names[0],
      show,
    );
  return panel('Convergence by island', { tools }, body);
}

// An island that turns to another objective lets this one go, but the plan that it had found stays on the front.
function bestSoFar(points, { name, maximised }) {
  const better = maximised ? Math.max : Math.min;
  let best = points[0]?.best[name];
  return points.map(point => [Number(point.evaluations), (best = better(best, point.best[name]))]);
}

export function runPanel({ run, notes }) {
  const search = run?.search ?? {};
  return (
    Boolean(run) &&
    panel(
      'The run',
      {},
      pairs([
        ['algorithm', search.algorithm],
        ['seed', search.seed],
        ['islands', search.islands],
        ['population', search.population],
        ['evaluations', formatNumber(Number(run.evaluations))],
        ['epochs', formatNumber(run.epochs)],
        ['search time', run.searchTime && formatDuration(parseFloat(run.searchTime))],
        ['ended by', formatName(run.stopReason, 'STOP_REASON_').replace('unspecified', '')],
        ['version', run.version],
      ]),
      notes.length > 0 && bullets(notes),
    )
  );
}

export const warningsNotice = ({ warnings }) =>
  warnings.length > 0 &&
  el(
    'details',
    { class: 'notice warn', open: warnings.length <= 2 },
    el('summary', {}, warnings.length === 1 ? 'A warning about the input' : `${warnings.length} warnings about the input`),
    bullets(warnings),
  );

export function noPlanNotice({ infeasibility }) {
  const { proven = false, causes = [], remedies = [] } = infeasibility ?? {};
  return el(
    'section',
    { class: 'notice bad', role: 'alert' },
    el('h2', {}, proven ? 'No plan can keep every rule' : 'No plan was found that keeps every rule'),
    bullets(causes),
    remedies.length > 0 && [el('h3', {}, 'What would help'), bullets(remedies)],
  );
}
