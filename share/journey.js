// Where the visitor is and has been. The address holds the view, after its "#".

import { clearError, showError } from './dom.js';
import { askForData } from './server.js';

/** @typedef {import('./view.js').View} View */

/** Sends "move" for each change of view, and "arrive" when one has come to rest. */
export class Journey extends EventTarget {
  /** @type {View} */
  view;
  /** @type {Promise<void>} the latest change that the server was asked to check */
  checking = Promise.resolve();
  #first;
  #isMoving = false;

  /** @param {View} first */
  constructor(first) {
    super();
    this.view = this.#first = first;
    addEventListener('popstate', () => this.followAddress());
  }

  /** @returns {number} */
  get stepsBack() {
    return history.state ?? 0;
  }

  /** @param {View} view */
  move(view) {
    this.view = view;
    this.#isMoving = true;
    this.dispatchEvent(new Event('move'));
  }

  settle() {
    if (!this.#isMoving) return;
    clearError();
    if (this.#address() !== location.hash)
      history.pushState(this.stepsBack + 1, '', this.#address());
    this.#arrive();
  }

  /** @param {View} view */
  go(view) {
    this.move(view);
    this.settle();
  }

  /** The server checks the parameters, and fills in the rest. @param {Record<string, string>} parameters */
  async goChecked(parameters) {
    const going = askForData('view', parameters).then((view) => this.go(view));
    this.checking = going.catch(() => {});
    await going;
  }

  back() {
    this.settle();
    if (this.stepsBack) history.back();
  }

  async followAddress() {
    const { hash } = location;
    clearError();
    const view = await this.#viewIn(hash).catch(showError);
    if (hash !== location.hash) return;

    this.move(view ?? this.view);
    if (view) history.replaceState(this.stepsBack, '', this.#address());
    this.#arrive();
  }

  /** @param {string} hash @returns {Promise<View>} */
  async #viewIn(hash) {
    return hash
      ? askForData('view', Object.fromEntries(new URLSearchParams(hash.slice(1))))
      : this.#first;
  }

  #address() {
    const { v, kind, ...rest } = this.view;
    return `#${new URLSearchParams([['v', v], ['kind', kind], ...Object.entries(rest).sort()])}`;
  }

  #arrive() {
    this.#isMoving = false;
    this.dispatchEvent(new Event('arrive'));
  }
}
