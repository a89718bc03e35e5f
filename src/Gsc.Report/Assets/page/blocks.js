// Reads the data that ReportPage puts into a page.

// The script starts while the rest of the page is still being read.
const whole = new Promise(resolve =>
  document.readyState === 'loading' ? addEventListener('DOMContentLoaded', resolve) : resolve(),
);

export const hasBlock = id => whole.then(() => document.getElementById(id) !== null);

export async function readBytes(id) {
  if (!document.getElementById(id)?.nextElementSibling) {
    await whole;
  }
  const text = document.getElementById(id).textContent;
  const compressed = Uint8Array.fromBase64?.(text) ?? decodeBase64(text);
  const stream = new Blob([compressed]).stream().pipeThrough(new DecompressionStream('gzip'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export async function readJson(id) {
  return JSON.parse(new TextDecoder().decode(await readBytes(id)));
}

function decodeBase64(text) {
  const letters = atob(text);
  const bytes = new Uint8Array(letters.length);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = letters.charCodeAt(i);
  }
  return bytes;
}
