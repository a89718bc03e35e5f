import { frontPanel } from '../plan/front.js';
import { PlanModel } from '../plan/model.js';
import { planView } from '../plan/view.js';
import { button, choice } from '../ui/controls.js';
import { el, fill } from '../ui/dom.js';
import { countOf, formatName, formatNumber } from '../ui/format.js';
import { bullets, emptyNote, tile } from '../ui/layout.js';
import { amountOf } from '../ui/scores.js';
import { call, download, get, newRequestId, post, watch } from './api.js';
import { statusBar } from './bar.js';
import { editCampaign } from './form.js';
import { campaignProgress, formatTime, hasEnded, idOf, stateOf } from './status.js';

const FORMATS = [
  ['CSV', 'CSV', 'csv'],
  ['Excel', 'XLSX', 'xlsx'],
  ['Calendar', 'ICS', 'ics'],
  ['CCSDS', 'CCSDS', 'xml'],
];
const EXTENSIONS = [
  [10, '10 seconds'],
  [60, '1 minute'],
  [600, '10 minutes'],
  [3600, '1 hour'],
];

/** One campaign: its front as it grows, and then its plans. */
export async function showCampaign(page, name) {
  const campaign = await get(`v1/${name}`, page.signal);
  const [live, plans] = [el('div'), el('div')];
  const peek = button(
    'Show the plans so far',
    page.guard(() => showPlans(page, name, plans)),
  );
  const parent = campaign.parent && el('a', { href: `#/${campaign.parent}` }, '← Its sweep');
  const edit = button(
    'Edit and rerun',
    page.guard(() => editCampaign(name)),
  );
  const bar = statusBar(
    page,
    name,
    campaignProgress,
    parent || null,
    peek,
    page.session.mayPlan && [edit, extendForm(page, name)],
  );
  const facts = [formatName(campaign.kind), idOf(campaign), `created ${formatTime(campaign.createTime)} UTC`];
  page.show(campaign.displayName || 'Campaign', facts, bar, live, plans);

  let [latest, front] = [campaign, null];
  for await (latest of watch(name, hasEnded, page)) {
    bar.update(latest);
    peek.hidden = hasEnded(latest) || !latest.progress?.front?.length;
    if (!hasEnded(latest)) {
      front ??= latest.progress?.epochs > 0 ? growingFront(latest.progress.objectives) : null;
      front?.update(latest.progress);
      if (!live.contains(front)) {
        fill(live, front ?? emptyNote(stateOf(latest) === 'queued' ? 'Waiting for its turn.' : 'No plans yet.'));
      }
    }
  }

  if (stateOf(latest) === 'failed') {
    const failure = el(
      'section',
      { class: 'notice bad', role: 'alert' },
      el('h2', {}, 'The campaign failed'),
      bullets([latest.error.message]),
    );
    fill(plans, el('main', {}, failure));
  } else if (stateOf(latest) === 'cancelled' && !latest.progress) {
    fill(plans, emptyNote('It was cancelled before its search began.'));
  } else {
    await showPlans(page, name, plans);
  }
  live.remove();
}

async function showPlans(page, name, holder) {
  const bytesOf = async part => new Uint8Array(await (await call(`web/${name}/${part}`, { signal: page.signal })).arrayBuffer());
  const model = new PlanModel(await bytesOf('plans'), () => bytesOf('passes'));
  const exported = (query, fileName) => page.guard(() => download(`v1/${name}:export?${query}`, fileName));
  const filesOf = (_, plan) => [
    ...FORMATS.map(([text, format, extension]) => [
      text,
      exported(`plan=${plan.index + 1}&format=EXPORT_FORMAT_${format}`, `plan-${plan.tag}.${extension}`),
    ]),
    ['Report', exported('format=EXPORT_FORMAT_HTML', 'report.html')],
  ];
  const toolsOf = plan =>
    page.session.mayPlan &&
    button(
      'Replan',
      page.guard(() => editCampaign(name, plan.tag)),
    );
  fill(holder, planView(model, { filesOf, toolsOf }));
}

function growingFront(objectives) {
  const [chart, tiles] = [frontPanel(objectives, { height: 420 }), el('div', { class: 'tiles' })];
  const node = el('main', { class: 'stack' }, tiles, chart);
  node.update = ({ front = [], epochs = 0, islands = 0 }) => {
    chart.show({ plans: front.map(({ scores }) => ({ name: 'A plan so far', scores })) });
    fill(
      tiles,
      objectives.map(({ name, maximised, description, unit }) => {
        const best = (maximised ? Math.max : Math.min)(...front.map(point => point.scores[name]));
        return tile(`${name} ${maximised ? '↑' : '↓'}`, amountOf({ unit }, best), 'best so far', {
          title: description,
          isKey: true,
        });
      }),
      tile('plans', formatNumber(front.length), front.length ? 'on the front' : 'none keeps every rule yet'),
      tile('epochs', formatNumber(epochs), `on ${countOf(islands, 'island')}`),
    );
  };
  return node;
}

function extendForm(page, name) {
  let seconds = EXTENSIONS[0][0];
  return [
    choice('Search for another', EXTENSIONS, seconds, chosen => (seconds = chosen)),
    button(
      'Extend',
      page.guard(async () => {
        await post(`v1/${name}:extend`, { timeLimit: `${seconds}s`, requestId: newRequestId() });
        page.reload();
      }),
    ),
  ];
}
