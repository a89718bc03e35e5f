const KEY_ZOOM = 1.6;

/** Lets the pointer and the keyboard move a timeline. `on` is `{ change, hover(event), step(direction), fit }`. */
export function listen(canvas, scroller, view, on) {
  const keys = {
    ArrowLeft: () => view.pan(-view.width / 8),
    ArrowRight: () => view.pan(view.width / 8),
    ArrowUp: () => scroller.scrollBy(0, -66),
    ArrowDown: () => scroller.scrollBy(0, 66),
    '+': () => view.zoom(KEY_ZOOM),
    '=': () => view.zoom(KEY_ZOOM),
    '-': () => view.zoom(1 / KEY_ZOOM),
    0: on.fit,
    n: () => on.step(1),
    p: () => on.step(-1),
  };
  const handle = (type, action) =>
    canvas.addEventListener(
      type,
      event => {
        if (action(event) !== false) {
          event.preventDefault();
          on.change();
        }
      },
      { passive: false },
    );

  handle('keydown', event => event.key in keys && !(event.ctrlKey || event.metaKey || event.altKey) && void keys[event.key]());
  handle('dblclick', event => view.zoom(2 * KEY_ZOOM, event.offsetX));

  // A plain wheel is left to scroll the lanes and the page. A pinch arrives as a wheel with the control key.
  handle('wheel', event => {
    if (event.ctrlKey || event.metaKey) {
      return view.zoom(Math.exp(-Math.max(-50, Math.min(50, event.deltaY)) / 120), event.offsetX);
    }
    return (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) && view.pan(event.deltaX || event.deltaY);
  });

  let last;
  canvas.addEventListener('pointerdown', event => {
    last = event;
    canvas.setPointerCapture(event.pointerId);
  });
  handle('pointermove', event => {
    if (!canvas.hasPointerCapture(event.pointerId)) {
      on.hover(event);
      return false;
    }
    view.pan(last.clientX - event.clientX);
    scroller.scrollBy(0, last.clientY - event.clientY);
    last = event;
    return true;
  });
}
