import { el } from './dom.js';

const system = matchMedia('(prefers-color-scheme: dark)');
const root = document.documentElement;

const isDark = () => (root.dataset.theme ? root.dataset.theme === 'dark' : system.matches);

// A canvas does not follow the style sheet by itself.
const repaint = () => document.querySelectorAll('canvas').forEach(canvas => canvas.dispatchEvent(new Event('themechange')));

system.addEventListener('change', repaint);

/** Switches between light and dark. Until it is pressed, the page follows the system. */
export function themeButton() {
  const toggle = () => {
    root.dataset.theme = isDark() ? 'light' : 'dark';
    repaint();
  };
  return el('button', { type: 'button', class: 'theme', 'aria-label': 'Light or dark', title: 'Light or dark', onclick: toggle });
}

/** The present value of each named colour of the style sheet. */
export function readColours(names) {
  const probe = document.body.appendChild(el('span'));
  const colours = Object.fromEntries(
    names.map(name => {
      probe.style.color = `var(--${name})`;
      return [name, getComputedStyle(probe).color];
    }),
  );
  probe.remove();
  return colours;
}
