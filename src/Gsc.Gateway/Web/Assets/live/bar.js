import { button } from '../ui/controls.js';
import { el, fill } from '../ui/dom.js';
import { call, post } from './api.js';
import { hasEnded, stateBadge } from './status.js';

/** The strip above a campaign or a sweep: its state, its progress, and what a planner may do. The node has `update(run)`. */
export function statusBar(page, name, progressOf, ...ownTools) {
  const status = el('div', { class: 'status', 'aria-label': 'Status', role: 'group' });
  const cancel = button(
    'Cancel',
    page.guard(() => post(`v1/${name}:cancel`)),
  );
  const remove = button(
    'Delete',
    page.guard(async () => {
      if (confirm('Delete it, with all its plans? This cannot be undone.')) {
        await call(`v1/${name}`, { method: 'DELETE' });
        location.hash = '#/';
      }
    }),
  );
  const node = el(
    'div',
    { class: 'bar' },
    status,
    el('div', { class: 'tools' }, ownTools, page.session.mayPlan && [cancel, remove]),
  );
  node.update = run => {
    fill(status, stateBadge(run), progressOf(run));
    [cancel.hidden, cancel.disabled, remove.hidden] = [hasEnded(run), Boolean(run.cancelRequested), !hasEnded(run)];
  };
  return node;
}
