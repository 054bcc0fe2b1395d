// Puts the page together, and gives each button and key its action.

import { offerControls, offerSwatches } from './controls.js';
import { button, element, guarded, showError, showNotice } from './dom.js';
import { offerErrand } from './errands.js';
import { Flight } from './flight.js';
import { Gallery } from './gallery.js';
import { followPointers, followWheel } from './gestures.js';
import { Journey } from './journey.js';
import { offerCopying, offerMusic, offerSaving } from './keeping.js';
import { Listener } from './listener.js';
import { offerOpening } from './opening.js';
import { Preview } from './preview.js';
import { Renderer } from './renderer.js';
import { askForData } from './server.js';
import { Stage } from './stage.js';
import { MIDDLE, describe, dragged, learnLook, lookOf, pointAt, setOf } from './view.js';

/** @typedef {import('./view.js').Spot} Spot */

const CLICK_ZOOM = 3;
const KEY_ZOOM = 2;
const KEY_STEP = 0.15;

const choices = await askForData('choices').catch((error) => {
  showError(error);
  throw error;
});
learnLook(choices.look);
const journey = new Journey(choices.first);
const stage = new Stage(element('stage', HTMLCanvasElement), journey);
const listener = new Listener(journey, stage, choices.scales);
const preview = new Preview(journey);
const gallery = new Gallery(journey);
const flight = new Flight(journey);
const panel = element('panel', HTMLElement);
const status = element('status', HTMLElement);

/** @type {Spot | null} */
let pointer = null;

const isListening = () => button('listen').ariaPressed === 'true';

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
  if (panel.contains(document.activeElement)) button('options').focus();
  element('welcome', HTMLElement).hidden = true;
  panel.hidden = !panel.hidden;
  button('options').ariaExpanded = `${!panel.hidden}`;
}

function showStatus() {
  status.textContent =
    isListening() && !listener.point ? 'Choose a point to hear its orbit' : describe(journey.view);
}

/** @param {Spot | null} spot */
function hover(spot) {
  pointer = spot;
  preview.follow(spot);
}

/** @param {string[]} can */
function offerOnly(can) {
  const needs = {
    listen: 'orbit',
    'of-orbits': 'orbit',
    nucleus: 'nucleus',
    another: 'another',
    'of-movies': 'movie',
  };
  for (const [id, ability] of Object.entries(needs))
    element(id, HTMLElement).hidden = !can.includes(ability);
  if (isListening() && !can.includes('orbit')) toggleListening();
}

/** @param {import('./errands.js').Fetcher} fetchLong */
async function goToSmallCopy(fetchLong) {
  const { view, period } = JSON.parse(
    await (await fetchLong('nucleus', { ...journey.view, size: stage.size })).text(),
  );
  if (view) journey.go(view);
  showNotice(
    view
      ? `A small copy of the set, with the period ${period}.`
      : 'No small copy lies in this view. Try one that crosses the edge of the set.',
  );
}

/** @type {Record<string, () => unknown>} */
const BUTTONS = {
  back: () => journey.back(),
  home: () => journey.goChecked({ ...setOf(journey.view), ...lookOf(journey.view) }),
  listen: toggleListening,
  options: togglePanel,
  another: () =>
    journey.goChecked({
      kind: 'flame',
      which: 'random',
      seed: `${Math.ceil(Math.random() * 1e6)}`,
    }),
  'open-gallery': () => gallery.open(),
};

/** @type {Record<string, () => unknown>} */
const KEYS = {
  arrowleft: () => pan(-1, 0),
  arrowright: () => pan(1, 0),
  arrowup: () => pan(0, 1),
  arrowdown: () => pan(0, -1),
  backspace: BUTTONS.back,
  home: BUTTONS.home,
  h: BUTTONS.home,
  g: BUTTONS['open-gallery'],
  j: () => preview.switchAt(pointer),
  l: () => listenAt(pointer ?? MIDDLE),
  n: () => button('nucleus').hidden || button('nucleus').click(),
  escape: () => (panel.hidden ? listener.stop() : togglePanel()),
};

/** @type {Record<string, number>} */
const ZOOM_KEYS = { '+': 1, '=': 1, '-': -1 };

/** @param {KeyboardEvent} event */
function press(event) {
  const key = event.key.toLowerCase();
  const isTyping =
    event.target instanceof Element && event.target.matches('input, select, textarea, audio');
  const isElsewhere = (isTyping && key !== 'escape') || element('gallery', HTMLDialogElement).open;
  if (
    !(KEYS[key] || ZOOM_KEYS[key]) ||
    isElsewhere ||
    event.ctrlKey ||
    event.metaKey ||
    event.altKey
  )
    return;
  event.preventDefault();
  if (KEYS[key]) return guarded(KEYS[key])();
  if (event.repeat) return;

  // The key that comes up may have another name, if Shift was let go first.
  flight.ready(ZOOM_KEYS[key], MIDDLE);
  addEventListener('keyup', () => flight.land() || zoom(MIDDLE, KEY_ZOOM ** ZOOM_KEYS[key]), {
    once: true,
  });
}

for (const [id, action] of Object.entries(BUTTONS))
  button(id).addEventListener('click', guarded(action));
flight.follow(button('zoom-in'), 1, () => zoom(MIDDLE, KEY_ZOOM));
flight.follow(button('zoom-out'), -1, () => zoom(MIDDLE, 1 / KEY_ZOOM));
journey.addEventListener('move', offerErrand('nucleus', goToSmallCopy));
addEventListener('keydown', press);

stage.canvas.addEventListener(
  'pointermove',
  (event) => event.buttons || hover(stage.spotUnder(event)),
);
stage.canvas.addEventListener('pointerleave', () => hover(null));

// A screen reader is told of a view only once it has come to rest.
journey.addEventListener('move', () => {
  status.ariaBusy = 'true';
  showStatus();
  showNotice('');
});
journey.addEventListener('arrive', () => {
  status.ariaBusy = 'false';
  button('back').disabled = !journey.stepsBack;
  preview.arrive(pointer ?? MIDDLE);
});

// A phone has no room for both cards.
const narrow = matchMedia('(max-width: 860px)');
const placeQuick = () =>
  (narrow.matches ? panel : element('corner', HTMLElement)).prepend(element('quick', HTMLElement));
narrow.addEventListener('change', placeQuick);
placeQuick();

followWheel(journey, stage);
followPointers(journey, stage, flight, (spot, isReversed) => {
  if (isListening()) guarded(() => listenAt(spot))();
  else zoom(spot, isReversed ? 1 / CLICK_ZOOM : CLICK_ZOOM);
});
new Renderer(journey, stage);
offerControls(journey, offerOnly);
offerSwatches(journey, choices.swatches);
offerOpening(journey);
offerSaving(journey);
offerCopying(journey);
offerMusic(journey, choices.styles);
await journey.followAddress();
journey.addEventListener('move', () => (element('welcome', HTMLElement).hidden = true), {
  once: true,
});
