// The canvas: the latest picture, moved and scaled to fit the present view, and an orbit over it.

import { distance } from './decimal.js';
import { penFor } from './dom.js';
import { isSameSet, spotOf } from './view.js';

/** @typedef {import('./view.js').View} View */
/** @typedef {import('./view.js').Point} Point */
/** @typedef {import('./view.js').Spot} Spot */
/** @typedef {{chosen: Point, points: Point[]}} Orbit */

const LONGEST_SIDE = 4096;
const FAR_OUTSIDE = 100;
const FADE_MILLISECONDS = 160;

export class Stage {
  /** @type {{image: ImageBitmap, view: View, opacity: number}[]} the latest, after any that it is fading in over */
  #pictures = [];
  #frame = 0;
  /** @type {Orbit | null} */
  orbit = null;
  #journey;

  /** @param {HTMLCanvasElement} canvas @param {import('./journey.js').Journey} journey */
  constructor(canvas, journey) {
    this.canvas = canvas;
    canvas.getContext('2d', { alpha: false });
    this.#journey = journey;
    journey.addEventListener('move', () => this.paint());
    this.fit();
  }

  fit() {
    const { clientWidth, clientHeight } = this.canvas;
    const density = Math.min(
      devicePixelRatio,
      2,
      LONGEST_SIDE / Math.max(clientWidth, clientHeight),
    );
    this.canvas.width = Math.max(1, Math.round(clientWidth * density));
    this.canvas.height = Math.max(1, Math.round(clientHeight * density));
    this.paint();
  }

  get size() {
    return `${this.canvas.width}x${this.canvas.height}`;
  }

  /** @param {MouseEvent} event @returns {Spot} */
  spotUnder({ clientX, clientY }) {
    const { clientWidth, clientHeight } = this.canvas;
    const side = Math.min(clientWidth, clientHeight);
    return { x: (clientX - clientWidth / 2) / side, y: (clientHeight / 2 - clientY) / side };
  }

  /**
   * The canvas sends "picture" for each.
   * @param {ImageBitmap} image @param {View} view @param {AbortSignal | null} fading - which cuts a fade short
   */
  async show(image, view, fading) {
    const picture = { image, view, opacity: 0 };
    this.#pictures.push(picture);
    this.canvas.dispatchEvent(new CustomEvent('picture', { detail: { image, view } }));
    for (
      const began = performance.now();
      fading && !fading.aborted && !document.hidden && picture.opacity < 1;
    ) {
      this.paint();
      await new Promise((resolve) => setTimeout(resolve, FADE_MILLISECONDS / 8));
      picture.opacity = Math.min(1, (performance.now() - began) / FADE_MILLISECONDS);
    }
    picture.opacity = 1;
    for (const old of this.#pictures.splice(0, this.#pictures.length - 1)) old.image.close();
    if (fading) this.#paintNow();
    else this.paint();
  }

  paint() {
    this.#frame ||= requestAnimationFrame(() => this.#paintNow());
  }

  /** Nothing is cleared: until a fresh picture comes, the last one is a better guess than a blank. */
  #paintNow() {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    const pen = penFor(this.canvas);
    for (const { image, view, opacity } of this.#pictures) {
      pen.globalAlpha = opacity;
      this.#paintPicture(pen, image, view);
    }
    pen.globalAlpha = 1;
    if (this.orbit) this.#paintOrbit(pen, this.orbit);
  }

  /** A point far outside keeps only its direction. @param {Point} point @returns {[number, number]} */
  #pixelOf(point) {
    const { x, y } = spotOf(this.#journey.view, point);
    const { width, height } = this.canvas;
    const side = Math.min(width, height) / Math.max(1, Math.hypot(x, y) / FAR_OUTSIDE);
    return [width / 2 + x * side, height / 2 - y * side];
  }

  /** @param {CanvasRenderingContext2D} pen @param {ImageBitmap} image @param {View} itsView */
  #paintPicture(pen, image, itsView) {
    const { view } = this.#journey;
    const isAlike = isSameSet(view, itsView) && view.rotate === itsView.rotate;
    if (!isAlike) return pen.drawImage(image, 0, 0, this.canvas.width, this.canvas.height);

    const growth = distance(itsView.range, '0', view.range);
    const scale =
      (growth * Math.min(this.canvas.width, this.canvas.height)) /
      Math.min(image.width, image.height);
    const [x, y] = this.#pixelOf(itsView);
    const [width, height] = [image.width * scale, image.height * scale];
    pen.drawImage(image, x - width / 2, y - height / 2, width, height);
  }

  /** @param {CanvasRenderingContext2D} pen @param {Orbit} orbit */
  #paintOrbit(pen, { chosen, points }) {
    const unit = this.canvas.width / this.canvas.clientWidth;
    const path = new Path2D();
    /** @param {[number, number]} pixel @param {number} radius */
    const ring = ([x, y], radius) => {
      path.moveTo(x + radius * unit, y);
      path.arc(x, y, radius * unit, 0, 2 * Math.PI);
    };

    const pixels = points.map((point) => this.#pixelOf(point));
    for (const pixel of pixels) path.lineTo(...pixel);
    pixels.forEach((pixel, i) => ring(pixel, i === pixels.length - 1 ? 5 : 2));
    ring(this.#pixelOf(chosen), 9);

    // Light on dark shows against any palette.
    pen.lineJoin = 'round';
    for (const [strokeStyle, width] of Object.entries({ '#000a': 3.5, '#fff': 1.25 })) {
      Object.assign(pen, { strokeStyle, lineWidth: width * unit });
      pen.stroke(path);
    }
  }
}
