import { mapPanel } from '../map/map.js';
import { skyPanel } from '../map/sky.js';
import { Timeline } from '../timeline/timeline.js';
import { Clock } from '../ui/clock.js';
import { button, choice } from '../ui/controls.js';
import { el, fill } from '../ui/dom.js';
import { countOf, formatName } from '../ui/format.js';
import { comparisonPanel } from './comparison.js';
import { actionsPanel, bookingsPanel, changesPanel, differencesPanel, omissionsPanel, slotsPanel } from './details.js';
import { localFiles } from './files.js';
import { frontPanel } from './front.js';
import { loadPanel } from './load.js';
import { latencyPanel, recordersPanel, siteWorthsPanel } from './recorders.js';
import { convergencePanel, noPlanNotice, runPanel, warningsNotice } from './run.js';
import { labelBadges, meaningsPanel, plansPanel, scoreTiles } from './scores.js';
import { totalsPanel } from './totals.js';

/** A few words on what was planned, for a masthead. */
export function factsOf({ result, origin, length, antennas, satellites, world }) {
  const utc = new Clock(origin);
  return [
    formatName(result.kind),
    `${utc.minute(0)} to ${utc.minute(length)} UTC`,
    countOf(satellites.length, 'satellite'),
    countOf(antennas.length, 'antenna'),
    world?.passCount > 0 && countOf(world.passCount, 'pass', 'passes'),
  ];
}

/** Every view of a result. `filesOf(model, plan)` gives the downloads, as `[text, action]`, and `toolsOf(plan)` more controls. */
export function planView(model, { filesOf = localFiles, toolsOf } = {}) {
  const { result } = model;
  const state = { model, plan: model.plans[0], rival: null, clock: new Clock(model.origin) };
  if (!state.plan) {
    const passes = new Timeline(model);
    passes.show(state);
    const notices = [noPlanNotice(result), warningsNotice(result)];
    return el('main', { class: 'stack' }, notices, model.world && passes.node, runPanel(result));
  }

  const [map, sky, totals] = [mapPanel(model), skyPanel(model), totalsPanel(model)];
  function follow(plan, row, time) {
    const focus = row in plan.bookings.start ? { ...model.focusOf(plan, row, time), clock: state.clock } : null;
    [map, sky].forEach(view => view?.follow(focus));
  }
  const timeline = new Timeline(model, follow);
  state.reveal = (...where) => timeline.reveal(...where);

  const pick = plan => update({ plan, rival: plan === state.rival ? state.plan : state.rival });
  const hasChoice = model.scores.length > 0 && model.allPlans.length > 1;
  const front = hasChoice && model.plans.length > 1 ? frontPanel(model.scores, { plans: model.allPlans, onPick: pick }) : null;
  const plans = hasChoice ? plansPanel(model, pick) : null;
  const heading = el('h2', { 'aria-live': 'polite' });
  const downloads = el('div', { class: 'segments', role: 'group', 'aria-label': 'Download' });
  const summary = el('section', { class: 'notice summary', 'aria-label': 'Summary' });
  const tiles = el('div', { class: 'tiles' });
  const [tools, load, data, details, slots] = Array.from({ length: 5 }, () => el('div', { class: 'contents' }));
  const rivalOptions = [[null, 'nothing'], ...model.allPlans.map(plan => [plan, plan.name])];
  const rivals = hasChoice && choice('Compare with', rivalOptions, null, rival => update({ rival }));

  function update(change) {
    const { plan, rival } = Object.assign(state, change);
    front?.show({ plans: model.allPlans, chosen: plan, rival });
    plans?.setChosen(plan);
    if (rivals) {
      rivals.querySelector('select').selectedIndex = (rival?.index ?? -1) + 1;
    }
    [map, totals].forEach(view => view?.show(plan));
    timeline.show(state);
    const labels = labelBadges(plan, 3, 'accent');
    fill(heading, hasChoice ? [plan.name, front && labels] : 'The plan');
    fill(
      downloads,
      filesOf(model, plan).map(([text, action]) => button(text, action, { class: 'download', 'aria-label': `Download ${text}` })),
    );
    fill(tools, toolsOf?.(plan));
    fill(summary, el('p', {}, plan.summary.join(' ')), plan.trade && el('p', {}, `Against plan 1: ${plan.trade}.`));
    fill(tiles, scoreTiles(model, plan));
    fill(load, model.isHuge && loadPanel(state));
    const dataPanels = [recordersPanel, latencyPanel, siteWorthsPanel].map(panelOf => panelOf(state));
    fill(data, plan.downlinks.length > 0 && el('div', { class: 'grid' }, dataPanels));
    fill(
      details,
      rival && [comparisonPanel(state), differencesPanel(state)],
      [actionsPanel, changesPanel, omissionsPanel, bookingsPanel].map(panelOf => panelOf(state)),
    );
    fill(slots, slotsPanel(state));
  }

  update();
  const zones = zoneChoice(model, clock => update({ clock }));
  const inStep = (map || sky) && el('div', { class: 'grid' }, map, sky);
  const narrow = [plans, slots, convergencePanel(result), runPanel(result)];

  // The plan comes first, as a phone and a screen reader meet it. On a wide page the aside stands at its left.
  return el(
    'main',
    { class: front ? 'with-aside' : 'stack' },
    el(
      'div',
      { class: 'stack' },
      warningsNotice(result),
      el('div', { class: 'toolbar' }, heading, el('div', { class: 'tools' }, rivals, zones, tools, downloads)),
      summary,
      tiles,
      model.isHuge ? [load, data, totals, timeline.node, inStep] : [timeline.node, data, inStep, totals],
      el('div', { class: 'grid' }, details, meaningsPanel(model), !front && narrow),
    ),
    front && el('aside', { class: 'stack' }, front, narrow),
  );
}

function zoneChoice({ world, origin }, onChange) {
  const sites = (world?.sites ?? []).filter(site => site.timeZone && Clock.knows(site.timeZone));
  const options = [['UTC', 'UTC'], ...sites.map(site => [site.timeZone, `${site.name} (${site.timeZone})`])];
  return sites.length > 0 && choice('Time', options, 'UTC', zone => onChange(new Clock(origin, zone)));
}
