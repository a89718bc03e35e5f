// A lane that is this tall, with few enough passes in view, shows each as an arc as high as its peak.
const TALL = 40;
const MOST_ARCS = 600;
const SHADES = 5;

let changes = new Int32Array();

/** Paints a lane's passes faintly. The time that it takes is bounded by the lane's width and the passes in view. */
export function paintPasses(pen, view, track, top, height, colour) {
  const [first, end] = track.between(view.from, view.to);
  pen.fillStyle = pen.strokeStyle = colour;
  if (height >= TALL && end - first <= MOST_ARCS && havePeaks(track, first, end)) {
    paintArcs(pen, view, track, first, end, top + height, height - 4);
  } else {
    paintDepth(pen, view, track, first, end, top + 3, height - 6);
  }
  pen.globalAlpha = 1;
}

const havePeaks = ({ table, rows }, first, end) => rows.subarray(first, end).every(row => table.zenithDeg[row] >= 0);

function paintArcs(pen, view, track, first, end, floor, height) {
  pen.beginPath();
  for (let i = first; i < end; i++) {
    const [left, right] = [view.xOf(track.starts[i]), view.xOf(track.ends[i])];
    const peak = height * (1 - track.table.zenithDeg[track.rows[i]] / 90);
    pen.moveTo(left, floor);
    pen.quadraticCurveTo((left + right) / 2, floor - 2 * peak, right, floor);
  }
  pen.globalAlpha = 0.3;
  pen.stroke();
}

// Shades each pixel by how many passes cover it.
function paintDepth(pen, view, { starts, ends }, first, end, top, height) {
  const { from, gutter } = view;
  const [width, pixelsPerSecond] = [view.width - gutter, 1 / view.secondsPerPixel];
  changes = changes.length === width + 2 ? changes.fill(0) : new Int32Array(width + 2);
  for (let i = first; i < end; i++) {
    if (ends[i] > from) {
      const left = Math.max(0, (starts[i] - from) * pixelsPerSecond) | 0;
      changes[left]++;
      changes[Math.max(left + 1, Math.min(width, (ends[i] - from) * pixelsPerSecond) | 0)]--;
    }
  }

  for (let x = 0, depth = 0, runStart = 0, runShade = 0; x <= width; x++) {
    depth += changes[x];
    const shade = x === width ? 0 : Math.min(SHADES, 32 - Math.clz32(depth));
    if (shade !== runShade) {
      if (runShade > 0) {
        pen.globalAlpha = 0.13 + 0.035 * runShade;
        pen.fillRect(gutter + runStart, top, x - runStart, height);
      }
      [runStart, runShade] = [x, shade];
    }
  }
}
