// The ways to keep a view: a picture, a script, a movie, or a piece of music.

import { inDigits } from './controls.js';
import { addChoices, button, download, element, guarded } from './dom.js';
import { offerErrand } from './errands.js';
import { Refusal, askForData } from './server.js';
import { play, silence, wake } from './sound.js';

/** @typedef {import('./journey.js').Journey} Journey */

const chosen = (/** @type {string} */ id) => element(id, HTMLSelectElement).value;
const typed = (/** @type {string} */ id) => inDigits(element(id, HTMLInputElement).value);

/** @param {Journey} journey @returns {Promise<Record<string, string>>} */
async function pictureToKeep(journey) {
  await journey.checking;
  if (!['width', 'height'].every((id) => /^[1-9]\d*$/.test(typed(id))))
    throw new Error('Width and Height must be whole numbers of pixels.');
  return {
    ...journey.view,
    size: `${typed('width')}x${typed('height')}`,
    antialias: chosen('antialias'),
  };
}

/** @param {Journey} journey */
export function offerSaving(journey) {
  offerErrand('save-png', async (fetchLong) => {
    const picture = await pictureToKeep(journey);
    download(await fetchLong('picture', picture), `${picture.kind}.png`);
  });
  offerErrand('save-movie', async (fetchLong) => {
    await journey.checking;
    const { view } = journey;
    const [format, hasMusic] = chosen('movie-format').split(' ');
    const movie = { ...view, format, size: chosen('movie-size'), seconds: typed('seconds') };
    download(
      await fetchLong('movie', hasMusic ? { ...movie, style: chosen('style') } : movie),
      `${view.kind}.${format}`,
    );
  });
}

/** The text is shown and selected too, for a browser that withholds its clipboard. @param {Journey} journey */
export function offerCopying(journey) {
  const shown = element('copied', HTMLTextAreaElement);
  journey.addEventListener('move', () => (shown.hidden = true));
  for (const form of ['perl', 'command']) {
    const copy = async () => {
      shown.value = (await askForData('script', await pictureToKeep(journey)))[form];
      shown.hidden = false;
      shown.select();
      await navigator.clipboard.writeText(shown.value).catch(() => {
        throw new Error(
          'The browser did not allow copying. The text is selected: copy it yourself.',
        );
      });
    };
    button(`copy-${form}`).addEventListener('click', guarded(copy));
  }
}

/** A server with no synthesizer sends the notes, and the page plays them. @param {Journey} journey @param {string[]} styles */
export function offerMusic(journey, styles) {
  const player = element('player', HTMLAudioElement);
  const piece = (/** @type {string} */ format) => ({
    ...journey.view,
    style: chosen('style'),
    format,
  });
  addChoices(element('style', HTMLSelectElement), styles);

  addEventListener('keydown', (event) => event.key === 'Escape' && player.pause());
  offerErrand('hear', async (fetchLong) => {
    wake();
    silence();
    player.pause();
    try {
      const sound = await fetchLong('music', piece('wav'));
      URL.revokeObjectURL(player.src);
      Object.assign(player, { src: URL.createObjectURL(sound), hidden: false });
    } catch (error) {
      if (!(error instanceof Refusal && error.isOfTheServer)) throw error;
      return play((await askForData('music', piece('json'))).notes);
    }
    await player.play();
  });
  offerErrand('save-piece', async (fetchLong) =>
    download(await fetchLong('music', piece('mid')), `${chosen('style')}.mid`),
  );
}
