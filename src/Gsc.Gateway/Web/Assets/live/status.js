// How campaigns and sweeps show where they stand.
import { el } from '../ui/dom.js';
import { formatCompact, formatDuration, formatName, formatNumber } from '../ui/format.js';
import { badge, meter } from '../ui/layout.js';

const TONES = { running: 'busy', succeeded: 'good', finished: 'good', infeasible: 'warn', failed: 'bad' };
const STAGES = {
  PREPARATION_STAGE_PASSES: 'Step 1 of 3: finding the passes',
  PREPARATION_STAGE_PROBLEM: 'Step 2 of 3: building the problem',
  PREPARATION_STAGE_FIRST_PLANS: 'Step 3 of 3: building the first plans',
};

export const stateOf = run => formatName(run.state, /^(CAMPAIGN|SWEEP)_STATE_/);

export const hasEnded = run => !['queued', 'running'].includes(stateOf(run));

export const idOf = run => run.name.split('/')[1];

export const stateBadge = run =>
  run.cancelRequested && !hasEnded(run) ? badge('cancelling', 'warn') : badge(stateOf(run), TONES[stateOf(run)]);

export const formatTime = time => (time ? time.slice(0, 19).replace('T', ' ') : '');

const progress = (share, text) =>
  el('span', { class: 'progress' }, meter(Math.min(1, share)), el('span', { class: 'note' }, text));

const preparationText = ({ stage, shareDone }) =>
  `${STAGES[stage]}${shareDone === undefined ? '' : `, ${Math.round(100 * shareDone)}%`}`;

export function campaignProgress(campaign) {
  if (campaign.preparation) {
    return progress(campaign.preparation.shareDone ?? 0, preparationText(campaign.preparation));
  }
  const { evaluations = 0, evaluationLimit, searchTime = '0s', timeLimit } = campaign.progress ?? {};
  const seconds = parseFloat(searchTime ?? 0);
  const share = Math.max(evaluations / evaluationLimit || 0, seconds / parseFloat(timeLimit) || 0);
  const isComplete = ['succeeded', 'infeasible'].includes(stateOf(campaign));
  return progress(isComplete ? 1 : share, `${formatCompact(Number(evaluations))} evaluations in ${formatDuration(seconds)}`);
}

export function sweepProgress({ totalRows, doneRows = 0, infeasibleRows = 0, failedRows = 0, estimatedEndTime }) {
  const ended = doneRows + infeasibleRows + failedRows;
  return progress(
    ended / totalRows,
    [
      `${formatNumber(ended)} of ${formatNumber(totalRows)} rows`,
      infeasibleRows > 0 && `${infeasibleRows} infeasible`,
      failedRows > 0 && `${failedRows} failed`,
      estimatedEndTime && `ends about ${formatTime(estimatedEndTime).slice(11, 16)} UTC`,
    ]
      .filter(Boolean)
      .join(', '),
  );
}
