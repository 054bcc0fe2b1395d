// Buttons for work that takes a while. Meanwhile each shows how far it has got, and stops it.

import { button, guarded } from './dom.js';
import { askForLong } from './server.js';

/** @typedef {(route: string, parameters: Record<string, string>) => Promise<Blob>} Fetcher */

/** @param {string} id @param {(fetchLong: Fetcher) => Promise<unknown>} work @returns {() => void} which stops it */
export function offerErrand(id, work) {
  const control = button(id);
  const label = control.textContent;
  /** @type {AbortController | null} */
  let request = null;

  async function startOrStop() {
    if (request) return request.abort();
    const { signal } = (request = new AbortController());
    const report = (/** @type {number} */ done) =>
      (control.textContent = `Stop (${Math.floor(100 * done)}%)`);
    try {
      await work(
        async (route, parameters) => (await askForLong(route, parameters, signal, report)).content,
      );
    } finally {
      request = null;
      control.textContent = label;
    }
  }
  control.addEventListener('click', guarded(startOrStop));
  return () => request?.abort();
}
