// A zoom that goes on for as long as a button, a key or a finger is held.

import { MIDDLE, dragged } from './view.js';

/** @typedef {import('./view.js').Spot} Spot */

const HOLD_MILLISECONDS = 220;

// In doublings a second: it starts gently, and gathers speed.
const [FIRST_SPEED, TOP_SPEED, SECONDS_TO_TOP] = [0.8, 2.5, 4];
const LONGEST_STEP_SECONDS = 0.1;

export class Flight {
  /** @type {Spot} what it flies towards, which may be changed on the way */
  spot = MIDDLE;
  isUnderWay = false;
  #timer = 0;
  #frame = 0;
  #journey;

  /** @param {import('./journey.js').Journey} journey */
  constructor(journey) {
    this.#journey = journey;
    addEventListener('blur', () => this.land());
  }

  /** It sets off, unless it is landed at once. @param {number} way - 1 is in, -1 out @param {Spot} spot */
  ready(way, spot) {
    this.land();
    this.spot = spot;
    this.#timer = setTimeout(() => this.#setOff(way), HOLD_MILLISECONDS);
  }

  /** @returns {boolean} whether it had set off */
  land() {
    const hadSetOff = this.isUnderWay;
    clearTimeout(this.#timer);
    cancelAnimationFrame(this.#frame);
    this.isUnderWay = false;
    if (hadSetOff) this.#journey.settle();
    return hadSetOff;
  }

  /** @param {number} way */
  #setOff(way) {
    const began = performance.now();
    let before = began;
    const step = () => {
      const now = performance.now();
      const speed =
        FIRST_SPEED +
        (TOP_SPEED - FIRST_SPEED) * Math.min(1, (now - began) / 1000 / SECONDS_TO_TOP);
      const doublings = way * speed * Math.min(LONGEST_STEP_SECONDS, (now - before) / 1000);
      before = now;
      this.#journey.move(dragged(this.#journey.view, this.spot, this.spot, 2 ** doublings));
      this.#frame = requestAnimationFrame(step);
    };
    this.isUnderWay = true;
    step();
  }

  /** A press that is too short to set off is a click. @param {HTMLElement} control @param {number} way @param {() => void} onClick */
  follow(control, way, onClick) {
    let hasFlown = false;
    control.addEventListener('pointerdown', (event) => {
      control.setPointerCapture(event.pointerId);
      this.ready(way, MIDDLE);
    });
    control.addEventListener('pointerup', () => (hasFlown = this.land()));
    control.addEventListener('pointercancel', () => this.land());
    control.addEventListener('contextmenu', (event) => event.preventDefault());
    control.addEventListener('click', (event) => (hasFlown && event.detail) || onClick());
  }
}
