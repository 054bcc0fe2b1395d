// The small Julia set of a point. One request is under way at a time, and then comes the latest.

import { element, penFor } from './dom.js';
import { ask } from './server.js';

const canvas = element('preview', HTMLCanvasElement);
const SMALL = { width: `${canvas.width}`, height: `${canvas.height}`, max_iterations: '400' };

/** @type {Record<string, string> | null} */
let wanted = null;
let isBusy = false;

/** @param {Record<string, string>} parameters */
export async function preview(parameters) {
  wanted = parameters;
  if (isBusy) return;

  isBusy = true;
  while (wanted) {
    const request = ask('picture', { ...wanted, ...SMALL });
    wanted = null;
    try {
      penFor(canvas).drawImage(await createImageBitmap(await (await request).blob()), 0, 0);
    } catch {
      // The large picture fails too, and says why.
    }
  }
  isBusy = false;
}
