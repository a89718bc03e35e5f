/** Some rows of a table of intervals (columns `start` and `seconds`), in order of start, for quick look-up by time. */
class Track {
  constructor(table, rows) {
    this.table = table;
    this.rows = rows.sort((a, b) => table.start[a] - table.start[b]);
    this.starts = rows.map(row => table.start[row]);
    this.ends = rows.map(row => table.start[row] + table.seconds[row]);
    this.longest = rows.reduce((most, row) => Math.max(most, table.seconds[row]), 0);
  }

  /** The positions `[first, end)` that hold every interval which meets a stretch of time. */
  between(from, to) {
    return [this.#firstStartingAt(from - this.longest), this.#firstStartingAt(to)];
  }

  /** The table's row of the interval at a time, or else of the nearest within some slack; or undefined. */
  rowAt(time, slack) {
    let [nearest, least] = [undefined, slack];
    for (let [i, end] = this.between(time - slack, time + slack); i < end; i++) {
      const distance = Math.max(this.starts[i] - time, time - this.ends[i], 0);
      if (distance <= least) {
        [nearest, least] = [this.rows[i], distance];
      }
    }
    return nearest;
  }

  #firstStartingAt(time) {
    let [low, high] = [0, this.starts.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      [low, high] = this.starts[middle] < time ? [middle + 1, high] : [low, middle];
    }
    return low;
  }
}

const groupings = new WeakMap();

/** The track of a table's rows that have a key in one column. It is sorted when it is first shown, and kept. */
export function trackOf(table, column, key) {
  const keys = table[column];
  if (!groupings.has(keys)) {
    groupings.set(keys, { rows: groupRows(keys), tracks: new Map() });
  }
  const { rows, tracks } = groupings.get(keys);
  if (!tracks.has(key)) {
    tracks.set(key, new Track(table, rows[key + 1] ?? new Int32Array()));
  }
  return tracks.get(key);
}

// Keys start at -1, which stands for none.
function groupRows(keys) {
  const counts = new Int32Array(keys.reduce((most, key) => Math.max(most, key), -1) + 2);
  keys.forEach(key => counts[key + 1]++);
  const groups = Array.from(counts, count => new Int32Array(count));
  for (let row = keys.length - 1; row >= 0; row--) {
    groups[keys[row] + 1][--counts[keys[row] + 1]] = row;
  }
  return groups;
}
