// A view, and its geometry. Its entries are the parameters of the server and of the page's address.

import { distance, log10, moved, scaled } from './decimal.js';

/** @typedef {{re: string, im: string}} Point */
/** @typedef {Point & {kind: string, range: string} & Record<string, string>} View */
/** @typedef {{x: number, y: number}} Spot - right and up from the middle, in ranges */

const DEEPEST = -50000;
const WIDEST = 2;
const RULE = ['formula', 'power', 'parameters', 'bailout'];
const FRACTINT = [
  'settings',
  'mirror',
  ...[1, 2, 3, 4].map((number) => `fn${number}`),
  ...[1, 2, 3, 4, 5].flatMap((number) => [`p${number}_re`, `p${number}_im`]),
];
const SET = [...RULE, ...FRACTINT, 'kind', 'c_re', 'c_im', 'start_re', 'start_im'];

/** @type {Spot} */
export const MIDDLE = { x: 0, y: 0 };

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
  const { x, y } = turned(stretched(view, mirrored(view, spot), 1), Number(view.rotate ?? 0));
  return { re: moved(view.re, x, view.range), im: moved(view.im, y, view.range) };
}

/** @param {View} view @param {Point} point @returns {Spot} */
export function spotOf(view, point) {
  const offset = {
    x: distance(point.re, view.re, view.range),
    y: distance(point.im, view.im, view.range),
  };
  return mirrored(view, stretched(view, turned(offset, -Number(view.rotate ?? 0)), -1));
}

/**
 * The view, magnified, in which what was at one spot is at another.
 * @param {View} view @param {Spot} from @param {Spot} to @param {number} magnification @returns {View}
 */
export function dragged(view, from, to, magnification) {
  const depth = log10(view.range) - Math.log10(magnification);
  const stays = magnification === 1 || (magnification > 1 ? depth < DEEPEST : depth > WIDEST);
  const shrink = stays ? 1 : 1 / magnification;
  const center = pointAt(view, { x: from.x - to.x * shrink, y: from.y - to.y * shrink });
  return { ...view, ...center, range: stays ? view.range : scaled(view.range, shrink) };
}

/** @param {View} view @param {string[]} names @returns {Record<string, string>} */
export function only(view, names) {
  return Object.fromEntries(Object.entries(view).filter(([name]) => names.includes(name)));
}

/** What a Mandelbrot set shares with its Julia sets. @param {View} view @returns {Record<string, string>} */
export function ruleOf(view) {
  return only(view, RULE);
}

/** Which set it is a view of. @param {View} view @returns {Record<string, string>} */
export function setOf(view) {
  return only(view, SET);
}

/** @param {View} a @param {View} b @returns {boolean} */
export function isSameSet(a, b) {
  return SET.every((name) => a[name] === b[name]);
}

/** @param {View} view @returns {string} */
export function describe(view) {
  /** @param {string} text */
  const short = (text) => text.replace(/(\.\d{8})\d+/, '$1…');
  const name =
    view.kind === 'julia' ? `Julia set of ${short(view.c_re)}, ${short(view.c_im)} · ` : '';
  const formula = view.formula ? `${view.formula.replace(/(.{40}).+/, '$1…')} · ` : '';
  return `${formula}${name}${short(view.re)}, ${short(view.im)} · range ${scaled(view.range, 1)}`;
}
