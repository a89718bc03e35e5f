import { button } from '../ui/controls.js';
import { el, fill } from '../ui/dom.js';
import { badge, masthead } from '../ui/layout.js';
import { get } from './api.js';
import { showCampaign } from './campaign.js';
import { showForm } from './form.js';
import { forgetKey, storedKey } from './key.js';
import { showOverview } from './overview.js';
import { showSweep } from './sweep.js';

const [head, alerts, content] = [el('div'), el('div', { class: 'alerts', role: 'alert' }), el('div')];
const outage = Object.assign(badge('reconnecting', 'warn'), { hidden: true });
let session;
let leaving = new AbortController();

/** What a view may do to the page. Its `signal` fires when the reader goes elsewhere, and then none of it has an effect. */
function pageFor(signal) {
  const report = error => signal.aborted || fill(alerts, el('p', { class: 'notice bad' }, error.message));
  return {
    signal,
    session,
    report,
    reload: route,
    onOutage: isOut => (outage.hidden = !isOut),

    show(title, facts, ...nodes) {
      if (!signal.aborted) {
        document.title = `${title} · GscCluster`;
        fill(head, masthead(title, facts, outage, navigation()));
        fill(content, nodes);
      }
    },

    /** Wraps an action, so that its button cannot be pressed twice and its failure is shown. */
    guard: action => async argument => {
      const control = argument?.currentTarget ?? {};
      control.disabled = true;
      fill(alerts);
      await action(argument).catch(report);
      control.disabled = false;
    },
  };
}

const navigation = () =>
  el(
    'nav',
    { class: 'tools' },
    el('a', { href: '#/' }, 'Overview'),
    session?.mayPlan && el('a', { href: '#/new', class: 'primary' }, 'New plan'),
    storedKey() && button(`Sign out ${session?.caller ?? ''}`, forgetKey),
  );

async function route() {
  leaving.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  const [, name, collection] = /^#\/((campaigns|sweeps)\/\w+)$/.exec(location.hash) ?? [];
  fill(alerts);
  try {
    session ??= await get('web/session', signal);
    const show =
      { campaigns: showCampaign, sweeps: showSweep }[collection] ??
      (location.hash === '#/new' && session.mayPlan ? showForm : showOverview);
    await show(pageFor(signal), name);
  } catch (error) {
    const page = pageFor(signal);
    page.show('Not available', []);
    page.report(error);
  }
}

document.body.append(head, alerts, content);
addEventListener('hashchange', route);
route();
