import { button, searchBox } from '../ui/controls.js';
import { el, fill } from '../ui/dom.js';
import { formatName, formatNumber } from '../ui/format.js';
import { emptyNote, panel } from '../ui/layout.js';
import { dataTable } from '../ui/table.js';
import { get, pause } from './api.js';
import { campaignProgress, formatTime, idOf, stateBadge, stateOf, sweepProgress } from './status.js';

const PAGE = 50;
const MOST_LISTED = 1000;

/** The campaigns and the sweeps, kept current. */
export async function showOverview(page) {
  const kindColumn = { title: 'Kind', value: campaign => formatName(campaign.kind) };
  const lists = [list('Campaigns', 'campaigns', [kindColumn], campaignProgress), list('Sweeps', 'sweeps', [], sweepProgress)];
  page.show('Overview', [], el('main', { class: 'stack' }, lists));

  while (!page.signal.aborted) {
    try {
      await (document.hidden ? null : Promise.all(lists.map(each => each.refresh(page.signal))));
      page.onOutage(false);
    } catch (error) {
      if (!error.isPassing) {
        throw error;
      }
      page.onOutage(true);
    }
    await pause();
  }
}

function list(title, collection, ownColumns, progressOf) {
  const table = dataTable(
    [
      {
        title: 'Name',
        value: run => run.displayName,
        show: run => el('a', { href: `#/${run.name}` }, run.displayName || 'unnamed'),
      },
      { title: 'Id', value: idOf },
      ...ownColumns,
      { title: 'State', value: stateOf, show: stateBadge },
      { title: 'Progress', class: 'wide', value: run => Number(run.progress?.evaluations ?? run.doneRows), show: progressOf },
      { title: 'Created (UTC)', value: run => formatTime(run.createTime) },
    ],
    [],
    { label: title, height: 520 },
  );
  const [count, footer] = [el('span'), el('div')];
  let [size, search, runs, shown] = [PAGE, '', [], ''];

  const filter = () =>
    table.setRows(runs.filter(run => `${run.displayName}\n${run.name}\n${stateOf(run)}`.toLowerCase().includes(search)));
  const tools = searchBox('Filter', text => filter((search = text)));
  const node = panel(title, { note: count, tools }, table, footer);

  node.refresh = async signal => {
    const answer = await get(`v1/${collection}?pageSize=${size}`, signal);
    const focused = table.contains(document.activeElement) && document.activeElement.getAttribute('href');
    if (shown !== (shown = JSON.stringify(answer))) {
      runs = answer[collection] ?? [];
      filter();
      [...table.querySelectorAll('a')].find(link => link.getAttribute('href') === focused)?.focus();
      table.hidden = runs.length === 0;
      fill(count, formatNumber(answer.totalSize ?? 0));
      fill(
        footer,
        runs.length === 0 && emptyNote(`There are no ${collection} yet.`),
        Boolean(answer.nextPageToken) && size < MOST_LISTED && button('Show older', () => (size *= 4), { class: 'more' }),
      );
    }
  };
  return node;
}
