// The presets and places to start from, each with a small picture.

import { element, guarded, make, penFor } from './dom.js';
import { ask, askForData } from './server.js';

/** @typedef {{name: string, view: Record<string, string>}} Item */

const [WIDTH, HEIGHT] = [210, 140];
const REQUESTS_AT_ONCE = 2;

export class Gallery {
  #dialog = element('gallery', HTMLDialogElement);
  /** @type {Map<HTMLCanvasElement, Item>} those that have no picture yet */
  #blank = new Map();
  #isFilled = false;
  #request = new AbortController();
  #journey;

  /** @param {import('./journey.js').Journey} journey */
  constructor(journey) {
    this.#journey = journey;
    this.#dialog.addEventListener('close', () => this.#request.abort());
    this.#dialog.addEventListener(
      'click',
      (event) => event.target === this.#dialog && this.#dialog.close(),
    );
  }

  async open() {
    if (this.#dialog.open) return;
    this.#dialog.showModal();
    const { signal } = (this.#request = new AbortController());
    if (!this.#isFilled) {
      /** @type {{title: string, items: Item[]}[]} */
      const sections = await askForData('gallery', {}, signal);
      this.#isFilled = true;
      for (const { title, items } of sections)
        this.#dialog.append(
          make(
            'section',
            {},
            make('h2', { textContent: title }),
            ...items.map((item) => this.#tile(item)),
          ),
        );
    }
    const waiting = [...this.#blank.keys()];
    await Promise.all(
      Array.from({ length: REQUESTS_AT_ONCE }, () => this.#drawEach(waiting, signal)),
    );
  }

  /** @param {Item} item */
  #tile(item) {
    const canvas = make('canvas', { width: WIDTH, height: HEIGHT, ariaHidden: 'true' });
    const tile = make(
      'button',
      {},
      canvas,
      make('span', { textContent: item.name.replaceAll('_', ' ') }),
    );
    tile.addEventListener(
      'click',
      guarded(() => {
        this.#dialog.close();
        return this.#journey.goChecked(item.view);
      }),
    );
    this.#blank.set(canvas, item);
    return tile;
  }

  /** Those in sight come first. @param {HTMLCanvasElement[]} waiting @param {AbortSignal} signal */
  async #drawEach(waiting, signal) {
    while (waiting.length) {
      const [canvas] = waiting.splice(
        Math.max(
          0,
          waiting.findIndex((each) => each.getBoundingClientRect().bottom > 0),
        ),
        1,
      );
      const view = this.#blank.get(canvas)?.view;
      const response = await ask(
        'picture',
        { ...view, size: `${WIDTH}x${HEIGHT}`, antialias: '2' },
        signal,
      );
      penFor(canvas).drawImage(await createImageBitmap(await response.blob()), 0, 0);
      this.#blank.delete(canvas);
    }
  }
}
