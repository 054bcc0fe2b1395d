// The small picture of the other set: the Julia set of a point, or the way back from one.

import { button, element, guarded, penFor } from './dom.js';
import { ask } from './server.js';
import { MIDDLE, lookOf, pointAt, ruleOf } from './view.js';

/** @typedef {import('./view.js').Spot} Spot */

// The pointer crosses other points on its way to the switch, so only one that it rests on is taken.
const REST_MILLISECONDS = 140;

export class Preview {
  #canvas = element('preview', HTMLCanvasElement);
  #mark = element('mark', HTMLElement);
  /** @type {Record<string, string> | null} what the picture shows, which is where the switch leads */
  #shown = null;
  /** @type {import('./view.js').View | null} */
  #viewBeforeJulia = null;
  #request = new AbortController();
  #rest = 0;
  #journey;

  /** @param {import('./journey.js').Journey} journey */
  constructor(journey) {
    this.#journey = journey;
    button('switch').addEventListener(
      'click',
      guarded(() => this.#go(this.#shown ?? this.#otherSet(MIDDLE))),
    );
    journey.addEventListener('move', () => {
      clearTimeout(this.#rest);
      this.#request.abort();
      this.#mark.hidden = true;
    });
  }

  get #hasOtherSet() {
    return ['mandelbrot', 'julia'].includes(this.#journey.view.kind);
  }

  /** @param {Spot | null} spot - where the pointer is, if it is over the picture */
  follow(spot) {
    clearTimeout(this.#rest);
    if (!spot && this.#shown) this.#request.abort();
    if (spot && this.#journey.view.kind === 'mandelbrot')
      this.#rest = setTimeout(() => this.#show(spot), REST_MILLISECONDS);
  }

  /** @param {Spot} spot */
  arrive(spot) {
    element('switch-label', HTMLElement).textContent =
      this.#journey.view.kind === 'julia' ? 'To the Mandelbrot set' : 'Explore this Julia set';
    button('switch').hidden = !this.#hasOtherSet;
    if (this.#shown?.kind === this.#journey.view.kind) this.#shown = null;
    if (this.#hasOtherSet) this.#show(spot);
  }

  /** @param {Spot | null} spot - or else it goes to what is shown */
  async switchAt(spot) {
    if (this.#hasOtherSet) await this.#go((!spot && this.#shown) || this.#otherSet(spot ?? MIDDLE));
  }

  /** @param {Spot} spot @returns {Record<string, string>} */
  #otherSet(spot) {
    const { view } = this.#journey;
    const shared = { ...ruleOf(view), ...lookOf(view) };
    if (view.kind === 'julia') return { kind: 'mandelbrot', ...shared };
    const { re, im } = pointAt(view, spot);
    return { kind: 'julia', c_re: re, c_im: im, ...shared };
  }

  /** @param {Record<string, string>} other */
  async #go(other) {
    const { view } = this.#journey;
    const before = this.#viewBeforeJulia;
    if (view.kind === 'julia' && before && before.formula === view.formula)
      return this.#journey.go(before);
    if (view.kind !== 'julia') this.#viewBeforeJulia = view;
    await this.#journey.goChecked(other);
  }

  /** @param {Spot} spot */
  #markAt({ x, y }) {
    this.#mark.style.translate = `${100 * x}vmin ${-100 * y}vmin`;
  }

  /** @param {Spot} spot */
  async #show(spot) {
    this.#request.abort();
    const { signal } = (this.#request = new AbortController());
    const other = this.#otherSet(spot);
    const size = `${this.#canvas.width}x${this.#canvas.height}`;
    try {
      const response = await ask('picture', { ...other, size, max_iterations: '400' }, signal);
      const image = await createImageBitmap(await response.blob());
      signal.throwIfAborted();
      penFor(this.#canvas).drawImage(image, 0, 0);
      this.#shown = other;
      this.#markAt(spot);
      this.#mark.hidden = !other.c_re || spot === MIDDLE;
    } catch {
      // It has been left behind; or the large picture fails too, and says why.
    }
  }
}
