// Where the visitor is and has been. The address holds the view, after its "#".

import { clearError, showError } from './dom.js';
import { askForData } from './server.js';

/** @typedef {import('./view.js').View} View */

/** @param {Record<string, string>} parameters */
function isOfTheWhole({ range, zoom, place, re }) {
  return !(range || zoom || place || re);
}

/** Sends "move" for each change of view, and "arrive" when one has come to rest; and "limit". */
export class Journey extends EventTarget {
  /** @type {View} */
  view;
  /** @type {Promise<void>} the latest change that the server was asked to check */
  checking = Promise.resolve();
  /** Whether the view is the one that the server chose, to show the whole of it. */
  isWhole = false;
  /** The iteration limit of the latest picture. */
  limit = '';
  /** @type {object | null} the control that made the latest change. Its next replaces that one in the history. */
  lastEditor = null;
  #check = new AbortController();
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
    this.#check.abort();
    this.isWhole &&= ['re', 'im', 'range'].every((name) => view[name] === this.view[name]);
    this.view = view;
    this.#isMoving = true;
    this.dispatchEvent(new Event('move'));
  }

  /** @param {object | null} editor */
  settle(editor = null) {
    if (!this.#isMoving) return;
    clearError();
    if (editor && editor === this.lastEditor)
      history.replaceState(this.stepsBack, '', this.#address());
    else if (this.#address() !== location.hash)
      history.pushState(this.stepsBack + 1, '', this.#address());
    this.lastEditor = editor;
    this.#arrive();
  }

  /** @param {View} view */
  go(view) {
    this.move(view);
    this.settle();
  }

  /** The server checks the parameters, and fills in the rest. @param {Record<string, string>} parameters @param {object | null} editor */
  async goChecked(parameters, editor = null) {
    const going = this.#checked(parameters).then((view) => {
      this.move(view);
      this.isWhole ||= isOfTheWhole(parameters);
      this.settle(editor);
    });
    this.checking = going.catch(() => {});
    await going;
  }

  /** @param {string} limit */
  tellLimit(limit) {
    if (limit === this.limit) return;
    this.limit = limit;
    this.dispatchEvent(new Event('limit'));
  }

  back() {
    this.settle();
    if (this.stepsBack) history.back();
  }

  async followAddress() {
    const { hash } = location;
    clearError();
    const parameters = hash ? Object.fromEntries(new URLSearchParams(hash.slice(1))) : this.#first;
    const view = await this.#checked(parameters).catch(showError);
    if (hash !== location.hash) return;

    // A bad address leaves the view as it was; and if it is the first, that has still to be completed.
    this.move(view ?? (this.view.range ? this.view : await this.#checked(this.view)));
    this.isWhole = !!view && (isOfTheWhole(parameters) || (!hash && Number(view.range) > 1));
    this.lastEditor = null;
    if (view) history.replaceState(this.stepsBack, '', this.#address());
    this.#arrive();
  }

  /** Only the latest check counts. @param {Record<string, string>} parameters @returns {Promise<View>} */
  #checked(parameters) {
    this.#check.abort();
    this.#check = new AbortController();
    return askForData(
      'view',
      { ...parameters, size: `${innerWidth || 1}x${innerHeight || 1}` },
      this.#check.signal,
    );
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
