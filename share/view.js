// A view, and its geometry. Its entries are the parameters of the server and of the page's address.

import { distance, log10, moved, scaled } from './decimal.js';

/** @typedef {{re: string, im: string}} Point */
/** @typedef {Point & {kind: string, range: string} & Record<string, string>} View */
/** @typedef {{x: number, y: number}} Spot - right and up from the middle, in ranges */

const DEEPEST = -50000;
const DEEPEST_OF_POINTS = -6;
const WIDEST = 2;
const RULE = ['formula', 'power', 'parameters', 'bailout'];
const CAMERA = ['v', 're', 'im', 'range'];
const CAMERA_OF_A_FIELD = [...CAMERA, 'rotate', 'stretch', 'max_iterations'];

/** @type {string[]} the parameters that only colour it */
let look = [];

/** @type {Spot} */
export const MIDDLE = { x: 0, y: 0 };

/** @param {string[]} names */
export function learnLook(names) {
  look = names;
}

/** Anything else is points, whose own options the server turns and scales. @param {Record<string, string>} view */
export function isField(view) {
  return !(view.which || view.recipe || view.held);
}

/** @param {View} view @returns {number} */
function angleOf(view) {
  return isField(view) ? Number(view.rotate ?? 0) : 0;
}

/** @param {Spot} spot @param {number} degrees @returns {Spot} */
function turned({ x, y }, degrees) {
  const cosine = Math.cos((degrees * Math.PI) / 180);
  const sine = Math.sin((degrees * Math.PI) / 180);
  return { x: x * cosine - y * sine, y: x * sine + y * cosine };
}

/** @param {View} view @param {Spot} spot @param {number} power - 1, or -1 to undo it @returns {Spot} */
function stretched(view, spot, power) {
  const [factor, degrees = 0] = (view.stretch ?? '1').split(',').map(Number);
  const { x, y } = turned(spot, -degrees);
  return turned({ x: x * factor ** power, y: y / factor ** power }, degrees);
}

/** @param {View} view @param {Spot} spot @returns {Spot} */
function mirrored(view, { x, y }) {
  return { x: Number(view.mirror) ? -x : x, y };
}

/** @param {View} view @param {Spot} spot @returns {Point} */
export function pointAt(view, spot) {
  const { x, y } = turned(stretched(view, mirrored(view, spot), 1), angleOf(view));
  return { re: moved(view.re, x, view.range), im: moved(view.im, y, view.range) };
}

/** @param {View} view @param {Point} point @returns {Spot} */
export function spotOf(view, point) {
  const offset = {
    x: distance(point.re, view.re, view.range),
    y: distance(point.im, view.im, view.range),
  };
  return mirrored(view, stretched(view, turned(offset, -angleOf(view)), -1));
}

/**
 * The view, magnified, in which what was at one spot is at another.
 * @param {View} view @param {Spot} from @param {Spot} to @param {number} magnification @returns {View}
 */
export function dragged(view, from, to, magnification) {
  const depth = log10(view.range) - Math.log10(magnification);
  const stays =
    magnification === 1 ||
    (magnification > 1 ? depth < (isField(view) ? DEEPEST : DEEPEST_OF_POINTS) : depth > WIDEST);
  const shrink = stays ? 1 : 1 / magnification;
  const center = pointAt(view, { x: from.x - to.x * shrink, y: from.y - to.y * shrink });
  return { ...view, ...center, range: stays ? view.range : scaled(view.range, shrink) };
}

/** @param {View} view @param {string[]} names @returns {Record<string, string>} */
function only(view, names) {
  return Object.fromEntries(Object.entries(view).filter(([name]) => names.includes(name)));
}

/** @param {View} view @param {string[]} names @returns {View} which may lack what the server would fill in */
export function without(view, names) {
  return /** @type {View} */ (
    Object.fromEntries(Object.entries(view).filter(([name]) => !names.includes(name)))
  );
}

/** The names of the parameters that differ. @param {View} a @param {View} b @returns {string[]} */
export function differences(a, b) {
  return Object.keys({ ...a, ...b }).filter((name) => a[name] !== b[name]);
}

/** @param {View} view @returns {Record<string, string>} */
export function lookOf(view) {
  return only(view, look);
}

/** What a Mandelbrot set shares with its Julia sets. @param {View} view @returns {Record<string, string>} */
export function ruleOf(view) {
  return only(view, RULE);
}

/** Which set it is a view of. @param {View} view @returns {View} */
export function setOf(view) {
  return without(view, [...(isField(view) ? CAMERA_OF_A_FIELD : CAMERA), ...look]);
}

/** @param {View} a @param {View} b @returns {boolean} */
export function isSameSet(a, b) {
  return !differences(setOf(a), setOf(b)).length;
}

/** @param {View} view @returns {string} */
export function describe(view) {
  if (!isField(view)) {
    const name = [view.kind, view.which?.replaceAll('_', ' '), view.seed].filter(Boolean).join(' ');
    return `${name} · zoom ${Number((1 / Number(view.range)).toPrecision(2))}`;
  }
  /** @param {string} text */
  const short = (text) => text.replace(/(\.\d{8})\d+/, '$1…');
  const name =
    view.kind === 'julia' ? `Julia set of ${short(view.c_re)}, ${short(view.c_im)} · ` : '';
  const formula = view.formula ? `${view.formula.replace(/(.{40}).+/s, '$1…')} · ` : '';
  return `${formula}${name}${short(view.re)}, ${short(view.im)} · range ${scaled(view.range, 1)}`;
}
