// Scores as the program words them. See ScoreWords.
import { formatNumber } from './format.js';

/** `cost (EUR)`, for the head of a column of plain figures. */
export const headingOf = ({ name, unit }) =>
  !unit || name.toLowerCase().endsWith(unit.toLowerCase()) ? name : `${name} (${unit})`;

/** `3,561 EUR`, or `12.5%`. */
export const amountOf = ({ unit }, value, format = formatNumber) =>
  Number.isFinite(value) && unit ? `${format(value)}${/^\p{L}/u.test(unit) ? ' ' : ''}${unit}` : format(value);

/** A table's column for one score of rows that have `scores`. */
export const scoreColumn = score => ({
  title: headingOf(score),
  hint: score.description,
  isNumber: true,
  value: row => row.scores[score.name],
});
