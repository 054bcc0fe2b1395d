// Mouse, wheel and fingers on the stage.

import { dragged } from './view.js';

/** @typedef {import('./view.js').Spot} Spot */

const TAP_PIXELS = 6;
const WHEEL_PIXELS_PER_DOUBLING = 200;
const WHEEL_PIXELS_PER_LINE = 33;
const WHEEL_REST_MILLISECONDS = 150;

/** @param {PointerEvent} event */
const isReversed = (event) => event.shiftKey || event.button === 2;

/** @param {Map<number, Spot>} fingers @returns {{middle: Spot, spread: number}} */
function grip(fingers) {
  const [a, b = a] = fingers.values();
  return {
    middle: { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 },
    spread: Math.hypot(a.x - b.x, a.y - b.y),
  };
}

/**
 * @param {import('./journey.js').Journey} journey @param {import('./stage.js').Stage} stage
 * @param {import('./flight.js').Flight} flight
 * @param {(spot: Spot, isReversed: boolean) => void} onTap
 */
export function followPointers(journey, stage, flight, onTap) {
  const { canvas } = stage;
  /** @type {Map<number, Spot>} */
  const fingers = new Map();
  /** @type {PointerEvent | null} */
  let tap = null;

  canvas.addEventListener('contextmenu', (event) => event.preventDefault());
  canvas.addEventListener('pointerdown', (event) => {
    canvas.setPointerCapture(event.pointerId);
    fingers.set(event.pointerId, stage.spotUnder(event));
    tap = fingers.size === 1 ? event : null;
    if (tap) flight.ready(isReversed(event) ? -1 : 1, stage.spotUnder(event));
    else flight.land();
  });

  canvas.addEventListener('pointermove', (event) => {
    if (!fingers.has(event.pointerId)) return;
    if (flight.isUnderWay) {
      fingers.set(event.pointerId, (flight.spot = stage.spotUnder(event)));
      return;
    }
    if (tap && Math.hypot(event.clientX - tap.clientX, event.clientY - tap.clientY) < TAP_PIXELS)
      return;
    tap = null;
    flight.land();

    const before = grip(fingers);
    const after = grip(fingers.set(event.pointerId, stage.spotUnder(event)));
    const magnification = before.spread && after.spread ? after.spread / before.spread : 1;
    journey.move(dragged(journey.view, before.middle, after.middle, magnification));
  });

  /** @param {PointerEvent} event */
  function lift(event) {
    if (!fingers.delete(event.pointerId) || fingers.size) return;
    if (!flight.land() && tap && event.type === 'pointerup')
      onTap(stage.spotUnder(event), isReversed(event));
    journey.settle();
  }
  canvas.addEventListener('pointerup', lift);
  canvas.addEventListener('pointercancel', lift);
}

/** @param {import('./journey.js').Journey} journey @param {import('./stage.js').Stage} stage */
export function followWheel(journey, stage) {
  let rest = 0;

  /** @param {WheelEvent} event */
  function turn(event) {
    event.preventDefault();
    const doublings =
      (-event.deltaY * (event.deltaMode ? WHEEL_PIXELS_PER_LINE : 1)) / WHEEL_PIXELS_PER_DOUBLING;
    const spot = stage.spotUnder(event);
    journey.move(dragged(journey.view, spot, spot, 2 ** Math.max(-4, Math.min(4, doublings))));
    clearTimeout(rest);
    rest = setTimeout(() => journey.settle(), WHEEL_REST_MILLISECONDS);
  }
  stage.canvas.addEventListener('wheel', turn, { passive: false });
}
