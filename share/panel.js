// The options: how the picture looks, and the ways to keep it.

import { addChoices, button, download, element, guarded } from './dom.js';
import { askForData, askForPicture } from './server.js';

/** @typedef {import('./journey.js').Journey} Journey */

/** @param {Journey} journey @param {{palettes: string[], colorings: string[]}} choices */
export function offerSettings(journey, { palettes, colorings }) {
  const palette = element('palette', HTMLSelectElement);
  const coloring = element('coloring', HTMLSelectElement);
  addChoices(palette, palettes);
  addChoices(coloring, colorings);

  for (const control of [palette, coloring, element('max_iterations', HTMLInputElement)]) {
    const change = () => {
      const entries = Object.entries({ ...journey.view, [control.id]: control.value.trim() });
      return journey.goChecked(Object.fromEntries(entries.filter(([, value]) => value)));
    };
    control.addEventListener('change', guarded(change));
    journey.addEventListener('arrive', () => {
      control.value = journey.view[control.id] ?? (control === coloring ? 'smooth' : '');
    });
  }
}

/** @param {Journey} journey @returns {Record<string, string>} */
function pictureToKeep(journey) {
  const [width, height] = ['width', 'height'].map((id) =>
    element(id, HTMLInputElement).value.trim(),
  );
  return { ...journey.view, width, height };
}

/** While it saves, the button shows how far it has got, and stops it. @param {Journey} journey */
export function offerSaving(journey) {
  const save = button('save-png');
  const label = save.textContent;
  /** @type {AbortController | null} */
  let saving = null;

  async function saveOrStop() {
    if (saving) return saving.abort();
    saving = new AbortController();
    const picture = pictureToKeep(journey);
    try {
      const { png } = await askForPicture(picture, saving.signal, (done) => {
        save.textContent = `Stop (${Math.floor(100 * done)}%)`;
      });
      download(png, `${picture.kind}.png`);
    } finally {
      saving = null;
      save.textContent = label;
    }
  }
  save.addEventListener('click', guarded(saveOrStop));
}

/** The text is shown and selected too, for a browser that withholds its clipboard. @param {Journey} journey */
export function offerCopying(journey) {
  const shown = element('copied', HTMLTextAreaElement);
  for (const form of ['perl', 'command']) {
    const copy = async () => {
      shown.value = (await askForData('script', pictureToKeep(journey)))[form];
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
