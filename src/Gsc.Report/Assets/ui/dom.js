// Every node is made here, and a string always becomes a text node. Nothing is ever parsed as markup.

/** An HTML element. An attribute `onclick` is a listener, and `style` is an object of properties. */
export const el = (tag, attributes, ...children) => build(document.createElement(tag), attributes, children);

export const svg = (tag, attributes, ...children) =>
  build(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

/** Replaces a node's children. Lists are flattened, and false, null and undefined are left out. */
export function fill(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter(child => child !== false && child != null));
  return node;
}

/** Calls back with a node's width once it is shown, and whenever that changes. */
export function onWidth(node, callback) {
  let known = 0;
  new ResizeObserver(([entry]) => {
    const width = Math.floor(entry.contentRect.width);
    if (width > 0 && width !== known) {
      known = width;
      requestAnimationFrame(() => callback(width));
    }
  }).observe(node);
}

/** Attributes that make any element work as a button, by mouse and by keyboard. */
export const pressable = action => ({
  tabindex: 0,
  onclick: action,
  onkeydown: event => {
    if (event.target === event.currentTarget && (event.key === 'Enter' || event.key === ' ')) {
      event.preventDefault();
      action(event);
    }
  },
});

function build(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (value === false || value == null) {
      continue;
    }
    if (name.startsWith('on')) {
      node.addEventListener(name.slice(2), value);
    } else if (name === 'style') {
      Object.entries(value).forEach(([property, setting]) => node.style.setProperty(property, setting));
    } else {
      node.setAttribute(name, value === true ? '' : value);
    }
  }
  return fill(node, children);
}
