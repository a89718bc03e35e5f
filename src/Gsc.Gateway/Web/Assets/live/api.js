// Calls to the server. Paths are relative, so the page works behind a proxy that adds a prefix.
import { save } from '../ui/download.js';
import { askForKey, storedKey } from './key.js';

const RETRY_MS = 1500;

/** A refusal, in the server's own words. `status` is 0 where the server could not be reached. */
export class ApiError extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }

  get isPassing() {
    return [0, 429, 502, 503, 504].includes(this.status);
  }
}

/** The response, once it is a good one. It asks for a key for as long as the server wants another. */
export async function call(path, { method = 'GET', body, signal } = {}) {
  for (;;) {
    const key = storedKey();
    const headers = { ...(key && { authorization: `Bearer ${key}` }), ...(body && { 'content-type': 'application/json' }) };
    const response = await fetch(path, { method, headers, signal, body: body && JSON.stringify(body), cache: 'no-store' }).catch(
      error => {
        throw signal?.aborted ? error : new ApiError(0, 'The server cannot be reached.');
      },
    );
    if (response.ok) {
      return response;
    }
    if (response.status !== 401) {
      const refusal = await response.json().catch(() => ({}));
      throw new ApiError(response.status, refusal.message ?? `The server answered ${response.status}.`);
    }
    await askForKey(Boolean(key));
  }
}

export const get = async (path, signal) => (await call(path, { signal })).json();

export const post = async (path, body = {}) => (await call(path, { method: 'POST', body })).json();

export const download = async (path, fileName) => save(fileName, await (await call(path)).blob());

/** Unlike randomUUID, this works on a page that came without TLS. */
export const newRequestId = () => crypto.getRandomValues(new Uint32Array(4)).join('-');

export const pause = (milliseconds = RETRY_MS) => new Promise(resolve => setTimeout(resolve, milliseconds));

/** A campaign or a sweep each time that it changes, until it ends. It takes up again after an outage. */
export async function* watch(name, hasEnded, { signal, onOutage }) {
  for (let latest; !signal.aborted && !(latest && hasEnded(latest));) {
    try {
      for await (const line of linesOf(await call(`v1/${name}:watch`, { signal }))) {
        const message = JSON.parse(line);
        if (message.name === name) {
          onOutage(false);
          yield (latest = message);
        }
      }
    } catch (error) {
      if (signal.aborted || (error instanceof ApiError && !error.isPassing)) {
        throw error;
      }
      onOutage(true);
    }
    await (latest && hasEnded(latest) ? null : pause());
  }
}

async function* linesOf(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + chunk.value).split('\n');
    rest = lines.pop();
    yield* lines.filter(Boolean);
  }
}
