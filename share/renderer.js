// Keeps the stage drawn. While the view moves, quick pictures follow each other, as large as the server
// can make in time. When it rests, the sharp one follows.

import { element, showError } from './dom.js';
import { askForLong, newName } from './server.js';
import { differences, isField } from './view.js';

/** @typedef {import('./view.js').View} View */
/** @typedef {{view: View, isSharp: boolean}} Shot */

const PAUSE_MILLISECONDS = 120;
const PATIENCE_MILLISECONDS = 400;

// A quick picture aims to take the least of these times. It may take longer, to keep above a fair size.
const [BRIEFEST, LONGEST] = [36, 140];
const [FEWEST_PIXELS, FAIR_PIXELS] = [6000, 36_000];

// The server keeps the shades of a field's last picture, so these cost almost nothing to change.
const TINTS = ['palette', 'colours', 'cycles', 'offset', 'inside'];

export class Renderer {
  #bar = element('progress', HTMLProgressElement);
  #screen = newName();
  /** @type {Shot | null} */
  #shown = null;
  /** @type {(Shot & {began: number, request: AbortController}) | null} */
  #job = null;
  #pixels = 2 * FAIR_PIXELS;
  #showing = Promise.resolve();
  #isResting = true;
  #pause = 0;
  #journey;
  #stage;

  /** @param {import('./journey.js').Journey} journey @param {import('./stage.js').Stage} stage */
  constructor(journey, stage) {
    this.#journey = journey;
    this.#stage = stage;
    journey.addEventListener('move', () => this.#onMove());
    journey.addEventListener('arrive', () => this.#onRest());
    addEventListener('resize', () => {
      stage.fit();
      this.#shown = null;
      this.#job?.request.abort();
      this.#onMove();
    });
  }

  #onMove() {
    this.#stage.canvas.ariaBusy = 'true';
    this.#isResting = false;
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => this.#onRest(), PAUSE_MILLISECONDS);
    if (this.#job?.isSharp && !this.#isRetinted(this.#job.view)) this.#job.request.abort();
    queueMicrotask(() => this.#work());
  }

  #onRest() {
    clearTimeout(this.#pause);
    this.#isResting = true;
    const job = this.#job;
    if (job && !this.#isRetinted(job.view)) {
      const left = job.began + PATIENCE_MILLISECONDS - performance.now();
      setTimeout(() => job.request.abort(), left);
    }
    this.#work();
  }

  /** Whether the present view is that one, but for its tints. @param {View} view */
  #isRetinted(view) {
    return differences(view, this.#journey.view).every(
      (name) => isField(view) && TINTS.includes(name),
    );
  }

  /** @returns {Shot | null} */
  #wanted() {
    const [shown, { view }] = [this.#shown, this.#journey];
    if (shown && !differences(shown.view, view).length)
      return shown.isSharp || !this.#isResting ? null : { view, isSharp: true };
    return { view, isSharp: !!shown?.isSharp && this.#isRetinted(shown.view) };
  }

  async #work() {
    if (this.#job) return;
    for (let shot; (shot = this.#wanted());) {
      const request = new AbortController();
      this.#job = { ...shot, request, began: performance.now() };
      try {
        await this.#draw(shot, request.signal);
      } catch (error) {
        if (request.signal.aborted) continue;
        showError(error);
        this.#shown = { view: shot.view, isSharp: true };
      }
    }
    this.#job = null;
    this.#bar.hidden = true;
    if (this.#shown?.isSharp) this.#stage.canvas.ariaBusy = 'false';
  }

  /** @param {Shot} shot @param {AbortSignal} signal */
  async #draw({ view, isSharp }, signal) {
    const began = performance.now();
    const { width, height } = this.#stage.canvas;
    const share = isSharp ? 1 : Math.min(1, Math.sqrt(this.#pixels / width / height));
    const size = [width, height].map((side) => Math.ceil(side * share)).join('x');
    const parameters = { ...view, size, screen: this.#screen, quick: isSharp ? '0' : '1' };

    const { content, headers } = await askForLong('frame', parameters, signal, (done) => {
      Object.assign(this.#bar, { value: done, hidden: false });
    });
    if (!isSharp) this.#adapt(performance.now() - began, width * height);

    // Its colours may differ a little from those of the last quick picture.
    const fades = isSharp && this.#shown?.isSharp === false;
    this.#shown = { view, isSharp };
    this.#journey.tellLimit(headers.get('Fractal-Max-Iterations') ?? '');

    // The server can be making the next quick picture while this one is unpacked.
    const [before, image] = [this.#showing, createImageBitmap(content)];
    this.#showing = before
      .then(async () => this.#stage.show(await image, view, fades ? signal : null))
      .catch(showError);
    await (isSharp ? this.#showing : before);
  }

  /** The size changes gently, since the look of fine detail changes with it. @param {number} took @param {number} most */
  #adapt(took, most) {
    const aim = Math.min(LONGEST, BRIEFEST * Math.max(1, FAIR_PIXELS / this.#pixels) ** 1.5);
    const growth = Math.max(0.75, Math.min(1.1, (aim / took) ** 0.4));
    this.#pixels = Math.min(most, Math.max(FEWEST_PIXELS, this.#pixels * growth));
  }
}
