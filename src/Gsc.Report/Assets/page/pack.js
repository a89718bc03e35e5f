// Reads what PackWriter writes: JSON in which each column becomes an Int32Array.

export function unpack(bytes) {
  const jsonEnd = 4 + new DataView(bytes.buffer, bytes.byteOffset).getInt32(0, true);
  const columns = bytes.subarray(jsonEnd);
  const json = new TextDecoder().decode(bytes.subarray(4, jsonEnd));
  return JSON.parse(json, (_, value) => (value?.$offset === undefined ? value : readColumn(columns, value)));
}

function readColumn(bytes, { $offset, count, isSorted }) {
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
  return values;
}
