const SHORTEST_SECONDS = 60;

export const RULER = 36;

/** Which stretch of time and which lanes are in view, and where they lie on the canvas. */
export class Viewport {
  width = 0;
  height = 0;
  scroll = 0;

  constructor(lengthSeconds) {
    this.limits = [-0.01 * lengthSeconds, 1.01 * lengthSeconds];
    [this.from, this.to] = this.limits;
  }

  /** The width of the column of names. */
  get gutter() {
    return Math.min(176, Math.round(this.width / 4));
  }

  get secondsPerPixel() {
    return (this.to - this.from) / (this.width - this.gutter);
  }

  xOf(seconds) {
    return this.gutter + (seconds - this.from) / this.secondsPerPixel;
  }

  timeAt(x) {
    return this.from + (x - this.gutter) * this.secondsPerPixel;
  }

  yOf(lane) {
    return RULER + lane.top - this.scroll;
  }

  show(from, to) {
    const [least, most] = this.limits;
    const span = Math.min(most - least, Math.max(SHORTEST_SECONDS, to - from));
    this.from = Math.max(least, Math.min(most - span, from));
    this.to = this.from + span;
  }

  /** Shows a stretch with a margin, as a share of its length, on each side. */
  frame(from, to, margin) {
    this.show(from - margin * (to - from), to + margin * (to - from));
  }

  pan(pixels) {
    const seconds = pixels * this.secondsPerPixel;
    this.show(this.from + seconds, this.to + seconds);
  }

  /** A factor above 1 zooms in. The time under `x` stays where it is. */
  zoom(factor, x = (this.gutter + this.width) / 2) {
    const anchor = this.timeAt(Math.max(x, this.gutter));
    const allowed = Math.min(factor, (this.to - this.from) / SHORTEST_SECONDS);
    this.show(anchor - (anchor - this.from) / allowed, anchor + (this.to - anchor) / allowed);
  }
}
