import { Timeline } from '../timeline/timeline.js';
import { Clock } from '../ui/clock.js';
import { button, choice } from '../ui/controls.js';
import { el, fill } from '../ui/dom.js';
import { countOf, formatName } from '../ui/format.js';
import { badge } from '../ui/layout.js';
import { comparisonPanel } from './comparison.js';
import { bookingsPanel, changesPanel, differencesPanel, omissionsPanel, slotsPanel } from './details.js';
import { localFiles } from './files.js';
import { frontPanel } from './front.js';
import { convergencePanel, noPlanNotice, runPanel, warningsNotice } from './run.js';
import { meaningsPanel, plansPanel, scoreTiles } from './scores.js';

/** A few words on what was planned, for a masthead. */
export function factsOf({ result, origin, length, antennas, satellites, world }) {
  const utc = new Clock(origin);
  return [
    formatName(result.kind),
    `${utc.minute(0)} to ${utc.minute(length)} UTC`,
    countOf(satellites.length, 'satellite'),
    countOf(antennas.length, 'antenna'),
    world?.passes.start.length > 0 && countOf(world.passes.start.length, 'pass', 'passes'),
  ];
}

/** Every view of a result. `filesOf(model, plan)` gives the downloads, as `[text, action]`. */
export function planView(model, filesOf = localFiles) {
  const { result } = model;
  const timeline = new Timeline(model);
  const state = {
    model,
    plan: model.plans[0],
    rival: null,
    clock: new Clock(model.origin),
    reveal: (...where) => timeline.reveal(...where),
  };
  if (!state.plan) {
    timeline.show(state);
    return el(
      'main',
      { class: 'stack' },
      noPlanNotice(result),
      warningsNotice(result),
      model.world && timeline.node,
      runPanel(result),
    );
  }

  const pick = plan => update({ plan, rival: plan === state.rival ? state.plan : state.rival });
  const front =
    model.scores.length > 0 && model.allPlans.length > 1 && frontPanel(model.scores, { plans: model.allPlans, onPick: pick });
  const plans = front && plansPanel(model, pick);
  const [heading, downloads] = [
    el('h2', { 'aria-live': 'polite' }),
    el('div', { class: 'segments', role: 'group', 'aria-label': 'Download' }),
  ];
  const [tiles, details, slots] = ['tiles', 'contents', 'contents'].map(className => el('div', { class: className }));
  const rivals =
    front &&
    choice('Compare with', [[null, 'nothing'], ...model.allPlans.map(plan => [plan, plan.name])], null, rival =>
      update({ rival }),
    );

  function update(change) {
    const { plan, rival } = Object.assign(state, change);
    if (front) {
      front.show({ plans: model.allPlans, chosen: plan, rival });
      plans.setChosen(plan);
      rivals.querySelector('select').selectedIndex = (rival?.index ?? -1) + 1;
    }
    timeline.show(state);
    fill(
      heading,
      plan.name,
      plan.labels.map(label => badge(label, 'accent')),
    );
    fill(
      downloads,
      filesOf(model, plan).map(([text, action]) => button(text, action, { class: 'download', 'aria-label': `Download ${text}` })),
    );
    fill(tiles, scoreTiles(model, plan));
    fill(
      details,
      rival && [comparisonPanel(state), differencesPanel(state)],
      [changesPanel, omissionsPanel, bookingsPanel].map(panelOf => panelOf(state)),
    );
    fill(slots, slotsPanel(state));
  }

  update();
  const narrow = [slots, convergencePanel(result), runPanel(result)];
  return el(
    'main',
    { class: front ? 'with-aside' : 'stack' },
    front && el('aside', { class: 'stack' }, front, plans, narrow),
    el(
      'div',
      { class: 'stack' },
      warningsNotice(result),
      el(
        'div',
        { class: 'toolbar' },
        heading,
        el(
          'div',
          { class: 'tools' },
          rivals,
          zoneChoice(model, clock => update({ clock })),
          downloads,
        ),
      ),
      tiles,
      timeline.node,
      el('div', { class: 'grid' }, details, meaningsPanel(model), !front && narrow),
    ),
  );
}

function zoneChoice({ world, origin }, onChange) {
  const sites = (world?.sites ?? []).filter(site => site.timeZone && Clock.knows(site.timeZone));
  const options = [['UTC', 'UTC'], ...sites.map(site => [site.timeZone, `${site.name} (${site.timeZone})`])];
  return sites.length > 0 && choice('Time', options, 'UTC', zone => onChange(new Clock(origin, zone)));
}
