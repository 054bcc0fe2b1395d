// A chosen point: its orbit traced on the stage in time with its notes.

import { addChoices, button, download, element, guarded } from './dom.js';
import { ask, askForData } from './server.js';
import { play, silence, wake } from './sound.js';
import { isSameSet, setOf } from './view.js';

/** @typedef {import('./view.js').Point} Point */

export class Listener {
  /** @type {Point | null} */
  point = null;
  #scale = element('scale', HTMLSelectElement);
  #request = new AbortController();
  #ticker = 0;
  #viewOfPoint;
  #journey;
  #stage;

  /** @param {import('./journey.js').Journey} journey @param {import('./stage.js').Stage} stage @param {string[]} scales */
  constructor(journey, stage, scales) {
    this.#journey = journey;
    this.#stage = stage;
    this.#viewOfPoint = journey.view;
    addChoices(this.#scale, scales);
    this.#scale.value = 'major';

    const replay = guarded(() => this.point && this.choose(this.point));
    this.#scale.addEventListener('change', replay);
    button('replay').addEventListener('click', replay);
    button('save-midi').addEventListener(
      'click',
      guarded(async () => download(await (await ask('midi', this.#tune())).blob(), 'orbit.mid')),
    );
    journey.addEventListener('move', () => {
      if (this.point && !isSameSet(this.#viewOfPoint, journey.view)) this.forget();
    });
  }

  /** @param {Point} point */
  async choose(point) {
    wake();
    this.stop();
    this.#hold(point);
    this.#viewOfPoint = this.#journey.view;
    this.#request = new AbortController();

    /** @type {{points: number[][], notes: import('./sound.js').Note[], step: number}} */
    const { points, notes, step } = await askForData('orbit', this.#tune(), this.#request.signal);
    play(notes);
    this.#trace(
      point,
      points.map(([re, im]) => ({ re: `${re}`, im: `${im}` })),
      step,
    );
  }

  forget() {
    this.stop();
    this.#hold(null);
  }

  /** The point is kept, to be played again or saved. */
  stop() {
    this.#request.abort();
    clearInterval(this.#ticker);
    silence();
    this.#stage.orbit = null;
    this.#stage.paint();
  }

  /** @param {Point | null} point */
  #hold(point) {
    this.point = point;
    button('replay').disabled = button('save-midi').disabled = !point;
  }

  #tune() {
    return { ...setOf(this.#journey.view), ...this.point, scale: this.#scale.value };
  }

  /** @param {Point} chosen @param {Point[]} points @param {number} step - seconds */
  #trace(chosen, points, step) {
    let shown = 0;
    const advance = () => {
      this.#stage.orbit = { chosen, points: points.slice(0, ++shown) };
      this.#stage.paint();
      if (shown >= points.length) clearInterval(this.#ticker);
    };
    this.#ticker = setInterval(advance, 1000 * step);
    advance();
  }
}
