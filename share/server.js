// Requests to the explorer's server. They are posted, because a deep view is too long for an address.

const POLL_MILLISECONDS = 250;

/** The server's reason for saying no. */
export class Refusal extends Error {
  /** @param {string} reason @param {number} status */
  constructor(reason, status) {
    super(reason);
    this.isOfTheServer = status >= 500;
  }
}

export function newName() {
  return Math.random().toString(36).slice(2);
}

/** @param {string} route @param {BodyInit} body @param {AbortSignal} [signal] @returns {Promise<Response>} */
export async function post(route, body, signal) {
  const response = await fetch(route, { method: 'POST', body, signal }).catch((error) => {
    throw signal?.aborted
      ? error
      : new Error('The explorer does not answer. Is “fractal explore” still running?');
  });
  if (response.ok) return response;
  throw new Refusal((await response.json()).error, response.status);
}

/** @param {string} route @param {Record<string, string>} parameters @param {AbortSignal} [signal] */
export function ask(route, parameters, signal) {
  return post(route, new URLSearchParams(parameters), signal);
}

/**
 * @param {string} route @param {Record<string, string>} [parameters] @param {AbortSignal} [signal]
 * @returns {Promise<any>}
 */
export async function askForData(route, parameters = {}, signal) {
  return (await ask(route, parameters, signal)).json();
}

/**
 * @param {string} route @param {Record<string, string>} parameters @param {AbortSignal} signal
 * @param {(done: number) => void} report - called only if the answer is slow
 * @returns {Promise<{content: Blob, headers: Headers}>}
 */
export async function askForLong(route, parameters, signal, report) {
  const job = newName();
  let isWaiting = true;
  const poll = setInterval(async () => {
    const progress = await askForData('progress', { job }, signal).catch(() => null);
    if (progress && isWaiting) report(progress.done);
  }, POLL_MILLISECONDS);

  try {
    const response = await ask(route, { ...parameters, job }, signal);
    const { headers } = response;

    // A blob that is fetched goes by way of another process, which is slow beside a quick picture.
    const isSmall = headers.has('Content-Length');
    return {
      headers,
      content: isSmall
        ? new Blob([await response.arrayBuffer()], { type: headers.get('Content-Type') ?? '' })
        : await response.blob(),
    };
  } finally {
    isWaiting = false;
    clearInterval(poll);
  }
}
