// Puts the page together, and gives each button and key its action.

import { button, element, guarded, showError } from './dom.js';
import { followPointers, followWheel } from './gestures.js';
import { Journey } from './journey.js';
import { Listener } from './listener.js';
import { offerCopying, offerSaving, offerSettings } from './panel.js';
import { preview } from './preview.js';
import { keepDrawn } from './renderer.js';
import { askForData } from './server.js';
import { Stage } from './stage.js';
import { MIDDLE, describe, dragged, only, pointAt, ruleOf, setOf } from './view.js';

/** @typedef {import('./view.js').Spot} Spot */

const CLICK_ZOOM = 3;
const KEY_ZOOM = 2;
const KEY_STEP = 0.15;

const choices = await askForData('choices').catch((error) => {
  showError(error);
  throw error;
});
const journey = new Journey(choices.first);
const stage = new Stage(element('stage', HTMLCanvasElement), journey);
const listener = new Listener(journey, stage, choices.scales);

/** @type {Spot | null} */
let pointer = null;
/** @type {import('./view.js').View | null} */
let viewBeforeJulia = null;

const colours = () => only(journey.view, ['palette', 'coloring']);
const hasOtherSet = () => ['mandelbrot', 'julia'].includes(journey.view.kind);
const isListening = () => button('listen').ariaPressed === 'true';
const pointInHand = () =>
  pointer ? pointAt(journey.view, pointer) : (listener.point ?? pointAt(journey.view, MIDDLE));

/** @returns {Record<string, string>} what the switch leads to */
function otherSet() {
  const shared = { ...ruleOf(journey.view), ...colours() };
  if (journey.view.kind === 'julia') return { kind: 'mandelbrot', ...shared };
  const { re, im } = pointInHand();
  return { kind: 'julia', c_re: re, c_im: im, ...shared };
}

async function switchSets() {
  if (!hasOtherSet()) return;
  if (journey.view.kind === 'julia' && viewBeforeJulia) return journey.go(viewBeforeJulia);
  if (journey.view.kind !== 'julia') viewBeforeJulia = journey.view;
  await journey.goChecked(otherSet());
}

/** @param {Spot} spot @param {number} magnification */
function zoom(spot, magnification) {
  journey.go(dragged(journey.view, spot, spot, magnification));
}

/** @param {number} x @param {number} y */
function pan(x, y) {
  journey.go(dragged(journey.view, { x: x * KEY_STEP, y: y * KEY_STEP }, MIDDLE, 1));
}

/** @param {Spot} spot */
async function listenAt(spot) {
  await listener.choose(pointAt(journey.view, spot));
  showStatus();
}

function toggleListening() {
  button('listen').ariaPressed = `${!isListening()}`;
  stage.canvas.classList.toggle('listening', isListening());
  if (!isListening()) listener.stop();
  showStatus();
}

function togglePanel() {
  const panel = element('panel', HTMLElement);
  panel.hidden = !panel.hidden;
  button('options').ariaExpanded = `${!panel.hidden}`;
}

function showStatus() {
  element('status', HTMLElement).textContent =
    isListening() && !listener.point ? 'Choose a point to hear its orbit' : describe(journey.view);
}

/** @param {Spot | null} spot */
function hover(spot) {
  pointer = spot;
  if (journey.view.kind === 'mandelbrot') preview(otherSet());
}

/** @type {Record<string, () => unknown>} */
const BUTTONS = {
  back: () => journey.back(),
  home: () => journey.goChecked({ ...setOf(journey.view), ...colours() }),
  'zoom-in': () => zoom(MIDDLE, KEY_ZOOM),
  'zoom-out': () => zoom(MIDDLE, 1 / KEY_ZOOM),
  listen: toggleListening,
  options: togglePanel,
  switch: switchSets,
};

/** @type {Record<string, () => unknown>} */
const KEYS = {
  arrowleft: () => pan(-1, 0),
  arrowright: () => pan(1, 0),
  arrowup: () => pan(0, 1),
  arrowdown: () => pan(0, -1),
  '+': BUTTONS['zoom-in'],
  '=': BUTTONS['zoom-in'],
  '-': BUTTONS['zoom-out'],
  backspace: BUTTONS.back,
  home: BUTTONS.home,
  h: BUTTONS.home,
  j: switchSets,
  l: () => listenAt(pointer ?? MIDDLE),
  escape: () => (element('panel', HTMLElement).hidden ? listener.stop() : togglePanel()),
};

for (const [id, action] of Object.entries(BUTTONS))
  button(id).addEventListener('click', guarded(action));

addEventListener('keydown', (event) => {
  const action = KEYS[event.key.toLowerCase()];
  const isTyping =
    event.target instanceof Element && event.target.matches('input, select, textarea');
  if (!action || isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  guarded(action)();
});

stage.canvas.addEventListener(
  'pointermove',
  (event) => event.buttons || hover(stage.spotUnder(event)),
);
stage.canvas.addEventListener('pointerleave', () => hover(null));

journey.addEventListener('move', showStatus);
journey.addEventListener('arrive', () => {
  button('back').disabled = !journey.stepsBack;
  element('switch-label', HTMLElement).textContent =
    journey.view.kind === 'julia' ? 'To the Mandelbrot set' : 'Explore this Julia set';
  button('switch').hidden = !hasOtherSet();
  if (hasOtherSet()) preview(otherSet());
});

followWheel(journey, stage);
followPointers(journey, stage, (spot, isReversed) => {
  if (isListening()) guarded(() => listenAt(spot))();
  else zoom(spot, isReversed ? 1 / CLICK_ZOOM : CLICK_ZOOM);
});
keepDrawn(journey, stage);
offerSettings(journey, choices);
offerSaving(journey);
offerCopying(journey);
await journey.followAddress();
