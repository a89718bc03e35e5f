import { button, choice } from '../ui/controls.js';
import { el, fill } from '../ui/dom.js';
import { formatCompact, formatName } from '../ui/format.js';
import { badge, panel } from '../ui/layout.js';
import { call, newRequestId, post } from './api.js';
import { Editor } from './editor.js';
import { encode, mainFileOf, textOf } from './uploads.js';

const SETTINGS = [
  ['timeLimit', 'Time limit', '30s'],
  ['evaluations', 'Evaluations', '200000'],
  ['seed', 'Seed', '1'],
  ['algorithm', 'Algorithm', 'nsga3'],
];

// The draft outlives the view, so that a planner can come back, change one thing, and plan again.
const draft = { name: 'scenario.yaml', starter: '', editor: new Editor(), files: new Map(), search: {} };

/** Takes a scenario or a sweep with its files, and shows each error at its line, its file or its field. */
export function showForm(page) {
  const { editor, files, search } = draft;
  const [fileName, fileList, verdict] = [el('span'), el('ul', { class: 'files' }), el('div', { 'aria-live': 'polite' })];
  const settings = SETTINGS.map(setting => settingField(...setting));

  function showRemarks(remarks, summary) {
    editor.mark(remarks.filter(remark => remark.file === draft.name));
    settings.forEach(field => field.mark(remarks));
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
        validateOnly,
        requestId: newRequestId(),
      });
      showRemarks(receipt.remarks, receipt.summary);
      if (receipt.name) {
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
    'New plan',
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
        panel('Search', { note: 'What is filled in overrules the scenario' }, el('div', { class: 'fields' }, settings)),
        el('div', { class: 'tools' }, button('Check', submit(true)), button('Plan', submit(false), { class: 'primary' })),
        verdict,
      ),
    ),
  );
  showRemarks([]);
}

function settingField(key, label, example) {
  const problem = el('span', { class: 'problem', id: `${key}-problem` });
  const input = el('input', {
    value: draft.search[key],
    placeholder: `such as ${example}`,
    'aria-label': label,
    'aria-describedby': problem.id,
    oninput: () => (draft.search[key] = input.value),
  });
  const node = el('label', { class: 'field' }, label, input, problem);
  node.mark = remarks => {
    const own = remarks.filter(remark => !remark.file && remark.field === `search.${key}`);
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
