import { sweepView } from '../sweep/view.js';
import { button } from '../ui/controls.js';
import { el } from '../ui/dom.js';
import { download, get, watch } from './api.js';
import { statusBar } from './bar.js';
import { formatTime, hasEnded, idOf, sweepProgress } from './status.js';

const REFRESH_MS = 1000;

/** One sweep, whose table fills as its rows end. */
export async function showSweep(page, name) {
  const [sweep, result] = await Promise.all([get(`v1/${name}`, page.signal), get(`v1/${name}/result`, page.signal)]);
  const downloads = [
    ['CSV', 'CSV', 'sweep.csv'],
    ['Report', 'HTML', 'report.html'],
  ].map(([text, format, fileName]) =>
    button(
      text,
      page.guard(() => download(`v1/${name}:export?format=EXPORT_FORMAT_${format}`, fileName)),
      { class: 'download', 'aria-label': `Download ${text}` },
    ),
  );
  const view = sweepView(result, row => (location.hash = `#/${row.campaign}`), downloads);
  const bar = statusBar(page, name, sweepProgress);
  page.show(
    sweep.displayName || 'Sweep',
    ['sweep', idOf(sweep), `created ${formatTime(sweep.createTime)} UTC`],
    bar,
    el('main', {}, view),
  );

  // Rows can end faster than a reader could follow, so one refresh stands for all that ended while it waited.
  let isDue = false;
  const refresh = page.guard(async () => {
    isDue = false;
    view.update(await get(`v1/${name}/result`, page.signal));
  });
  for await (const latest of watch(name, hasEnded, page)) {
    bar.update(latest);
    if (!isDue && latest.sequence !== sweep.sequence) {
      isDue = true;
      setTimeout(refresh, hasEnded(latest) ? 0 : REFRESH_MS);
    }
  }
}
