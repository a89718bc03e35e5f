import { formatSigned } from '../ui/format.js';
import { badge, panel } from '../ui/layout.js';
import { headingOf } from '../ui/scores.js';
import { dataTable } from '../ui/table.js';

/** The scores of two plans, side by side. */
export function comparisonPanel({ model, plan, rival }) {
  const differenceOf = score => plan.scores[score.name] - rival.scores[score.name];
  const verdictOf = score => {
    const gain = differenceOf(score) * (score.maximised ? 1 : -1);
    return gain > 0 ? badge('better', 'good') : gain < 0 ? badge('worse', 'bad') : badge('same');
  };
  return panel(`${plan.name} against ${rival.name}`, {}, dataTable([
    { title: 'Score', value: headingOf },
    ...[plan, rival].map(({ name, scores }) => ({ title: name, isNumber: true, value: score => scores[score.name] })),
    { title: 'Difference', isNumber: true, value: differenceOf, show: score => formatSigned(differenceOf(score)) },
    { title: '', value: differenceOf, show: verdictOf },
  ], model.scores, { label: 'Comparison' }));
}
