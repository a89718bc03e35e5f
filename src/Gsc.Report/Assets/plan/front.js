import { chart } from '../charts/frame.js';
import { parallelMarks } from '../charts/parallel.js';
import { scatterMarks } from '../charts/scatter.js';
import { choice, segments } from '../ui/controls.js';
import { el, fill } from '../ui/dom.js';
import { legend, panel } from '../ui/layout.js';
import { amountOf } from '../ui/scores.js';

const MOST_SCATTERED = 3;

/**
 * The Pareto front: a scatter, or parallel coordinates past three objectives.
 * The node has `show({ plans, chosen, rival })`.
 */
export function frontPanel(scores, { plans = [], onPick, height = 290 }) {
  const objectives = scores.filter(score => score.objective);
  const shown = firstAxes(scores, plans);
  const footer = el('footer');
  let isParallel = objectives.length > MOST_SCATTERED;
  let state = { plans: [] };

  const third = () => objectives.find(score => !shown.includes(score));
  const describe = plan => [
    [plan.name, ...(plan.labels ?? [])].join(' · '),
    scores.map(score => [score.name, amountOf(score, plan.scores[score.name])]),
  ];
  const plot = chart('Pareto front', height, width => {
    const picking = { ...state, onPick, describe };
    return isParallel
      ? parallelMarks(width, height, state.plans, objectives.length > 2 ? objectives : scores, picking)
      : scatterMarks(width, height, state.plans, [...shown, third()], picking);
  });

  const key = el('div');
  function redraw() {
    plot.redraw();
    fill(
      key,
      legend(
        isParallel
          ? [['setup', 'a plan; higher is better']]
          : [
              third() && ['ramp', `larger: better ${third().name}`],
              state.plans.some(plan => plan.isAlternative) && ['diamond', 'alternative'],
            ],
      ),
    );
  }

  const axisChoices = ['Across', 'Up'].map((label, axis) =>
    choice(
      label,
      scores.map(score => [score, score.name]),
      shown[axis],
      score => {
        shown[axis] = score;
        redraw();
      },
    ),
  );
  function setStyle(parallel) {
    isParallel = parallel;
    fill(footer, !parallel && axisChoices, key);
    redraw();
  }

  const tools =
    scores.length > 2 &&
    segments(
      'Chart',
      [
        [false, 'Scatter'],
        [true, 'Parallel'],
      ],
      isParallel,
      setStyle,
    );
  const node = panel('Pareto front', { tools }, plot, footer);
  node.show = newState => {
    state = newState;
    redraw();
  };
  setStyle(isParallel);
  return node;
}

// Objectives before other scores, and among them the two that spread the plans most.
function firstAxes(scores, plans) {
  const varietyOf = score => new Set(plans.map(plan => plan.scores[score.name])).size;
  const [first, second = first] = scores.toSorted(
    (a, b) => Boolean(b.objective) - Boolean(a.objective) || varietyOf(b) - varietyOf(a),
  );
  return [first, second].sort((a, b) => scores.indexOf(a) - scores.indexOf(b));
}
