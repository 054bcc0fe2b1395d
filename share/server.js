// Requests to the explorer's server. They are posted, because a deep view is too long for an address.

const POLL_MILLISECONDS = 250;

/**
 * @param {string} route @param {Record<string, string>} parameters @param {AbortSignal} [signal]
 * @returns {Promise<Response>}
 */
export async function ask(route, parameters, signal) {
  const response = await fetch(route, {
    method: 'POST',
    body: new URLSearchParams(parameters),
    signal,
  }).catch((error) => {
    throw signal?.aborted
      ? error
      : new Error('The explorer does not answer. Is “fractal explore” still running?');
  });
  if (response.ok) return response;
  throw new Error((await response.json()).error);
}

/**
 * @param {string} route @param {Record<string, string>} [parameters] @param {AbortSignal} [signal]
 * @returns {Promise<any>}
 */
export async function askForData(route, parameters = {}, signal) {
  return (await ask(route, parameters, signal)).json();
}

/**
 * @param {Record<string, string>} parameters @param {AbortSignal} signal
 * @param {(done: number) => void} report - called only if the picture is slow
 * @returns {Promise<{png: Blob, limit: string}>}
 */
export async function askForPicture(parameters, signal, report) {
  const job = Math.random().toString(36).slice(2);
  let isWaiting = true;
  const poll = setInterval(async () => {
    const progress = await askForData('progress', { job }, signal).catch(() => null);
    if (progress && isWaiting) report(progress.done);
  }, POLL_MILLISECONDS);

  try {
    const response = await ask('picture', { ...parameters, job }, signal);
    return {
      png: await response.blob(),
      limit: response.headers.get('Fractal-Max-Iterations') ?? '',
    };
  } finally {
    isWaiting = false;
    clearInterval(poll);
  }
}
