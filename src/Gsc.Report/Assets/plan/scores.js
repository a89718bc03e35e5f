import { el } from '../ui/dom.js';
import { countOf, formatPercent } from '../ui/format.js';
import { badge, pairs, panel, tile } from '../ui/layout.js';
import { amountOf, scoreColumn } from '../ui/scores.js';
import { dataTable } from '../ui/table.js';

/** A tile for each score of a plan, with how far it is from the front's best and from the bound. */
export function scoreTiles(model, plan) {
  const saysSomething = score => score.objective || model.allPlans.some(other => other.scores[score.name] !== 0);
  return model.scores.filter(saysSomething).map(score => {
    const value = plan.scores[score.name];
    const values = model.plans.map(other => other.scores[score.name]);
    const best = score.maximised ? Math.max(...values) : Math.min(...values);
    const detail =
      value === score.bound?.value
        ? 'proven best'
        : value !== best
          ? `best ${amountOf(score, best)}`
          : score.bound
            ? `bound ${amountOf(score, score.bound.value)}`
            : values.some(other => other !== best)
              ? 'best on the front'
              : '';
    const label = `${score.name} ${score.maximised ? '↑' : '↓'}`;
    return tile(label, amountOf(score, value), detail, { title: score.description, isKey: score.objective });
  });
}

/** A plan's first few labels. With several demands it can have a dozen, so the rest share one badge. */
export function labelBadges({ labels }, most, tone) {
  const rest = labels.length > most + 1 ? labels.slice(most) : [];
  const badges = labels.slice(0, labels.length - rest.length).map(label => badge(label, tone));
  return rest.length ? [...badges, Object.assign(badge(`+${rest.length}`, tone), { title: rest.join(', ') })] : badges;
}

/** Every plan, with the scores that a choice turns on. The node has `setChosen(plan)`. */
export function plansPanel(model, onPick) {
  const table = dataTable(
    [
      { title: 'Plan', value: plan => plan.index, show: plan => plan.tag },
      ...model.keyScores.map(scoreColumn),
      { title: '', class: 'labels', value: () => '', show: plan => labelBadges(plan, 2) },
    ],
    model.allPlans,
    { label: 'Plans', onPick, height: 330 },
  );
  const note = [
    countOf(model.plans.length, 'plan'),
    model.alternatives.length && countOf(model.alternatives.length, 'alternative'),
  ];
  const meanings = pairs(model.keyScores.map(score => [score.name, score.description]));
  const node = panel('Plans', { note: note.filter(Boolean).join(', ') }, table, el('footer', { class: 'note' }, meanings));
  return Object.assign(node, { setChosen: table.setChosen });
}

/** What each score means, and the value that no plan can beat. */
export function meaningsPanel(model) {
  const boundOf = ({ bound, unit }) =>
    bound &&
    el(
      'p',
      { class: 'note' },
      `No plan can beat ${amountOf({ unit }, bound.value)} (${bound.method})`,
      bound.gap === undefined
        ? '.'
        : bound.gap === 0
          ? ', which the front reaches.'
          : `; the gap is ${formatPercent(bound.gap)}.`,
    );
  return panel(
    'Scores and bounds',
    {},
    dataTable(
      [
        {
          title: 'Score',
          value: score => score.name,
          show: score => (score.objective ? el('strong', {}, score.name) : score.name),
        },
        {
          title: 'Meaning',
          class: 'prose',
          value: score => score.description,
          show: score => [score.description, boundOf(score)],
        },
      ],
      model.scores,
      { label: 'Scores' },
    ),
  );
}
