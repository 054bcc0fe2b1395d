// Fetches a coarse picture of each view, then the sharp one, and gives up on those left behind.

import { element, showError } from './dom.js';
import { askForPicture } from './server.js';

const COARSENESS = 5;
const COARSE_SHARE = 0.15;
const PAUSE_MILLISECONDS = 120;

/** @param {import('./journey.js').Journey} journey @param {import('./stage.js').Stage} stage */
export function keepDrawn(journey, stage) {
  const bar = element('progress', HTMLProgressElement);
  let latest = new AbortController();
  let pause = 0;

  function stop() {
    latest.abort();
    clearTimeout(pause);
    bar.hidden = true;
    stage.canvas.ariaBusy = 'true';
  }

  /**
   * @param {import('./view.js').View} view @param {number} coarseness @param {AbortSignal} signal
   * @returns {Promise<string>} the iteration limit that was used
   */
  async function draw(view, coarseness, signal) {
    const [width, height] = [stage.canvas.width, stage.canvas.height].map(
      (side) => `${Math.ceil(side / coarseness)}`,
    );
    const { png, limit } = await askForPicture({ ...view, width, height }, signal, (done) => {
      bar.value = coarseness > 1 ? done * COARSE_SHARE : COARSE_SHARE + done * (1 - COARSE_SHARE);
      bar.hidden = false;
    });
    const image = await createImageBitmap(png);
    signal.throwIfAborted();
    stage.show(image, view);
    return limit;
  }

  async function start() {
    stop();
    latest = new AbortController();
    const { signal } = latest;
    const { view } = journey;
    try {
      const limit = await draw(view, COARSENESS, signal);
      element('max_iterations', HTMLInputElement).placeholder = view.max_iterations
        ? 'automatic'
        : `automatic: ${limit}`;
      await draw({ ...view, max_iterations: limit }, 1, signal);
    } catch (error) {
      if (signal.aborted) return;
      showError(error);
    }
    bar.hidden = true;
    stage.canvas.ariaBusy = 'false';
  }

  function startAfterPause() {
    stop();
    pause = setTimeout(start, PAUSE_MILLISECONDS);
  }

  journey.addEventListener('move', startAfterPause);
  journey.addEventListener('arrive', start);
  addEventListener('resize', () => {
    stage.fit();
    startAfterPause();
  });
}
