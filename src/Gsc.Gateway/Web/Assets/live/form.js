import { button, choice } from '../ui/controls.js';
import { el, fill } from '../ui/dom.js';
import { formatCompact, formatName } from '../ui/format.js';
import { badge, panel } from '../ui/layout.js';
import { call, get, newRequestId, post } from './api.js';
import { Editor } from './editor.js';
import { decode, encode, mainFileOf, textOf } from './uploads.js';

const SETTINGS = [
  ['timeLimit', 'Time limit', '30s'],
  ['evaluations', 'Evaluations', '200000'],
  ['seed', 'Seed', '1'],
  ['algorithm', 'Algorithm', 'nsga3'],
];

// The draft outlives the view, so that a planner can come back, change one thing, and plan again.
const draft = { name: 'scenario.yaml', starter: '', editor: new Editor(), files: new Map(), search: {}, replan: null };

/** Opens the form on a campaign's own scenario. With the tag of one of its plans, the form replans from that plan. */
export async function editCampaign(name, plan) {
  if (draft.editor.text !== draft.starter && !confirm('Replace the text in the form with this scenario?')) {
    return;
  }
  const [main, ...others] = (await get(`web/${name}/files?withBaseline=${!plan}`)).map(decode);
  draft.starter = draft.editor.text = await main.text();
  Object.assign(draft, {
    name: main.name,
    files: new Map(others.map(file => [file.name, file])),
    search: {},
    replan: plan ? { campaign: name, plan, now: '' } : null,
  });
  location.hash = '#/new';
}

/** Takes a scenario or a sweep with its files, and shows each error at its line, its file or its field. */
export function showForm(page) {
  const { editor, files, search } = draft;
  const [fileName, fileList, verdict] = [el('span'), el('ul', { class: 'files' }), el('div', { 'aria-live': 'polite' })];
  const settings = SETTINGS.map(setting => textField(search, 'search.', ...setting));
  const now = draft.replan && textField(draft.replan, '', 'now', 'Now (UTC)', '2024-10-03 08:00');

  function showRemarks(remarks, summary) {
    editor.mark(remarks.filter(remark => remark.file === draft.name));
    [...settings, now].forEach(field => field?.mark(remarks));
    fill(fileName, draft.name);
    fill(
      fileList,
      [...files.values()].map(file =>
        el(
          'li',
          {},
          el('span', {}, file.name),
          remarks.some(remark => remark.isError && remark.file === file.name)
            ? badge('errors', 'bad')
            : el('span', { class: 'note' }, `${formatCompact(file.size)} bytes`),
          button('×', () => files.delete(file.name) && showRemarks([]), { 'aria-label': `Remove ${file.name}` }),
        ),
      ),
    );
    fill(
      verdict,
      (summary || remarks.length > 0) &&
        panel(
          summary ? 'It is valid' : 'It cannot be planned yet',
          { note: summary },
          remarks.length > 0 &&
            el(
              'ul',
              { class: 'remarks' },
              remarks.map(remark => remarkItem(remark, editor)),
            ),
        ),
    );
  }

  const open = page.guard(async chosen => {
    const main = await mainFileOf(chosen);
    chosen.filter(file => file !== main).forEach(file => files.set(file.name, file));
    if (main) {
      [draft.name, editor.text] = [main.name, await textOf(main)];
    }
    showRemarks([]);
  });

  const submit = validateOnly =>
    page.guard(async () => {
      const receipt = await post('web/submissions', {
        files: await Promise.all([new File([editor.text], draft.name), ...files.values()].map(encode)),
        search: Object.fromEntries(Object.entries(search).filter(([, text]) => text.trim())),
        replan: draft.replan,
        validateOnly,
        requestId: newRequestId(),
      });
      showRemarks(receipt.remarks, receipt.summary);
      if (receipt.name) {
        draft.starter = editor.text;
        location.hash = `#/${receipt.name}`;
      }
    });

  const kinds = page.session.starters.map(kind => [kind, formatName(kind)]);
  const starter = choice(
    'Starter',
    [[null, 'choose…'], ...kinds],
    null,
    page.guard(async kind => {
      if (kind && (editor.text === draft.starter || confirm('Replace the text with this starter?'))) {
        draft.name = kind === 'sweep' ? 'sweep.yaml' : 'scenario.yaml';
        draft.starter = editor.text = await (await call(`web/starters/${kind}`)).text();
        showRemarks([]);
      }
    }),
  );
  const picker = el('input', {
    type: 'file',
    multiple: true,
    onchange: () => open([...picker.files]).then(() => (picker.value = '')),
  });
  const ondrop = event => {
    event.preventDefault();
    open([...event.dataTransfer.files]);
  };

  page.show(
    draft.replan ? 'Replan' : 'New plan',
    [],
    el(
      'main',
      { class: 'form', ondrop, ondragover: event => event.preventDefault() },
      panel('Scenario or sweep', { note: fileName, tools: starter }, editor.node),
      el(
        'div',
        { class: 'stack' },
        panel(
          'Files',
          {},
          el(
            'label',
            { class: 'drop' },
            picker,
            el('strong', {}, 'Open files'),
            ' or drop them here: a scenario, its element sets and tables',
          ),
          fileList,
        ),
        now && replanPanel(page, now),
        panel('Search', { note: 'What is filled in overrules the scenario' }, el('div', { class: 'fields' }, settings)),
        el('div', { class: 'tools' }, button('Check', submit(true)), button('Plan', submit(false), { class: 'primary' })),
        verdict,
      ),
    ),
  );
  showRemarks([]);
}

function replanPanel(page, now) {
  const { campaign, plan } = draft.replan;
  const afresh = button('Plan afresh', () => {
    draft.replan = null;
    page.reload();
  });
  const help = 'The new plan changes as little of it as it can. Bookings that start before now stay as they are.';
  return panel(
    'The plan in force',
    { note: el('a', { href: `#/${campaign}` }, `Plan ${plan}`), tools: afresh },
    el('div', { class: 'fields' }, now, el('p', { class: 'note' }, help)),
  );
}

/** A box for `values[key]`, which shows the remarks on the field `prefix + key`. */
function textField(values, prefix, key, label, example) {
  const problem = el('span', { class: 'problem', id: `${key}-problem` });
  const input = el('input', {
    value: values[key],
    placeholder: `such as ${example}`,
    'aria-label': label,
    'aria-describedby': problem.id,
    oninput: () => (values[key] = input.value),
  });
  const node = el('label', { class: 'field' }, label, input, problem);
  node.mark = remarks => {
    const own = remarks.filter(remark => !remark.file && remark.field === prefix + key);
    input.setAttribute('aria-invalid', own.length > 0);
    fill(problem, own.map(remark => remark.message).join(' '));
  };
  return node;
}

function remarkItem({ isError, file, line, field, message }, editor) {
  const place = [file && (line ? `${file}:${line}` : file), field].filter(Boolean).join(' · ');
  return el(
    'li',
    {},
    badge(isError ? 'error' : 'warning', isError ? 'bad' : 'warn'),
    file === draft.name && line > 0 ? button(place, () => editor.select(line), { class: 'link' }) : el('strong', {}, place),
    el('p', {}, message),
  );
}
