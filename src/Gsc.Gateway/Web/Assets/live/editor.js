import { el, fill } from '../ui/dom.js';

// Beyond this the margin would cost more than it helps. The list of remarks still gives each line.
const MOST_NUMBERED = 5000;

/** A box of text with line numbers, which shows each remark on its line. */
export class Editor {
  #lines = el('div', { class: 'lines', 'aria-hidden': 'true' });
  #area = el('textarea', {
    'aria-label': 'Scenario or sweep',
    placeholder: 'Paste a scenario or a sweep, open its files, or begin with a starter.',
    spellcheck: 'false',
    wrap: 'off',
    oninput: () => this.mark([]),
    onscroll: () => (this.#lines.style.translate = `0 ${-this.#area.scrollTop}px`),
  });

  node = el('div', { class: 'editor' }, this.#lines, this.#area);

  get text() {
    return this.#area.value;
  }

  set text(text) {
    this.#area.value = text;
    this.mark([]);
  }

  mark(remarks) {
    const byLine = Map.groupBy(remarks, remark => remark.line);
    this.#area.setAttribute(
      'aria-invalid',
      remarks.some(remark => remark.isError),
    );
    fill(
      this.#lines,
      this.text.split('\n', MOST_NUMBERED).map((line, index) => {
        const [remark] = byLine.get(index + 1) ?? [];
        return el(
          'div',
          { class: remark && (remark.isError ? 'error' : 'warning') },
          el('span', {}, index + 1),
          remark && el('em', { style: { 'margin-left': `${line.length + 4}ch` } }, remark.message),
        );
      }),
    );
  }

  select(lineNumber) {
    const lines = this.text.split('\n', lineNumber);
    const end = lines.join('\n').length;
    this.#area.focus();
    this.#area.setSelectionRange(end - lines.at(-1).length, end);
    this.#area.scrollTop = (lineNumber - 5) * parseFloat(getComputedStyle(this.#area).lineHeight);
  }
}
