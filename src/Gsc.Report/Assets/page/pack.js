// Reads what PackWriter writes: JSON in which each column becomes a typed array.

const UNKNOWN = -(2 ** 31);

export function unpack(bytes) {
  const jsonEnd = 4 + new DataView(bytes.buffer, bytes.byteOffset).getInt32(0, true);
  const columns = bytes.subarray(jsonEnd);
  const json = new TextDecoder().decode(bytes.subarray(4, jsonEnd));
  return withColumns(JSON.parse(json), columns);
}

// A reviver would be called for every id and figure, and take several times as long.
function withColumns(node, columns) {
  if (node.$offset !== undefined) {
    return readColumn(columns, node);
  }
  for (const key of Array.isArray(node) ? node.keys() : Object.keys(node)) {
    if (node[key] && typeof node[key] === 'object') {
      node[key] = withColumns(node[key], columns);
    }
  }
  return node;
}

function readColumn(bytes, { $offset, count, isSorted, isHundredths }) {
  const values = new Int32Array(count);
  let position = $offset;
  let previous = 0;
  for (let i = 0; i < count; i++) {
    let zigzag = 0;
    for (let shift = 0, byte = 0x80; byte >= 0x80; shift += 7) {
      byte = bytes[position++];
      zigzag |= (byte & 0x7f) << shift;
    }
    const stored = (zigzag >>> 1) ^ -(zigzag & 1);
    previous = values[i] = isSorted ? (previous + stored) | 0 : stored;
  }
  return isHundredths ? new Float64Array(values).map(value => (value === UNKNOWN ? NaN : value / 100)) : values;
}
