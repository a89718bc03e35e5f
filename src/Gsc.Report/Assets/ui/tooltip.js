import { el, fill } from './dom.js';
import { pairs } from './layout.js';

const GAP = 14;
const tip = el('div', { class: 'tooltip', role: 'status', hidden: true });

/** Shows a heading and `[name, value]` pairs beside a point of the window. */
export function showTip(x, y, heading, entries) {
  if (!tip.isConnected) {
    document.body.append(tip);
  }
  fill(tip, el('strong', {}, heading), pairs(entries)).hidden = false;
  const { offsetWidth: width, offsetHeight: height } = tip;
  tip.style.left = `${Math.max(0, x + GAP + width > innerWidth ? x - GAP - width : x + GAP)}px`;
  tip.style.top = `${Math.max(0, y + GAP + height > innerHeight ? y - GAP - height : y + GAP)}px`;
}

export function hideTip() {
  tip.hidden = true;
}

/** Attributes that show a tip under the pointer or the keyboard's focus. `describe` gives `[heading, entries]`. */
export const tipped = describe => ({
  onpointermove: event => showTip(event.clientX, event.clientY, ...describe()),
  onfocus: event => {
    const box = event.target.getBoundingClientRect();
    showTip(box.right, box.bottom, ...describe());
  },
  onpointerleave: hideTip,
  onblur: hideTip,
});

addEventListener('keydown', event => event.key === 'Escape' && hideTip());
addEventListener('hashchange', hideTip);
