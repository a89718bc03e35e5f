// The API key or token, which is kept for this tab alone.
import { el } from '../ui/dom.js';

const STORAGE_KEY = 'gsc-key';
let asking;

export const storedKey = () => sessionStorage.getItem(STORAGE_KEY);

export function forgetKey() {
  sessionStorage.removeItem(STORAGE_KEY);
  location.reload();
}

/** Resolves once a key has been given. Calls that ask at once share one dialog. */
export function askForKey(wasRefused) {
  return (asking ??= new Promise(resolve => {
    const input = el('input', {
      type: 'password',
      required: true,
      autocomplete: 'off',
      pattern: ' *[!-~]+ *',
      title: 'The key, as it was given to you',
    });
    const onsubmit = event => {
      event.preventDefault();
      sessionStorage.setItem(STORAGE_KEY, input.value.trim());
      dialog.remove();
      asking = undefined;
      resolve();
    };
    const dialog = el(
      'dialog',
      { 'aria-label': 'Sign in', onclose: () => dialog.isConnected && dialog.showModal() },
      el(
        'form',
        { class: 'stack', onsubmit },
        el('h2', {}, 'Sign in to GscCluster'),
        el('label', { class: 'field' }, 'API key or token', input),
        wasRefused && el('p', { class: 'problem', role: 'alert' }, 'The server did not accept that key.'),
        el('button', { class: 'primary' }, 'Sign in'),
      ),
    );
    document.body.appendChild(dialog).showModal();
  }));
}
