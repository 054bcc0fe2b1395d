// The options: how the picture looks, and the ways to keep it.

import { addChoices, button, download, element, guarded } from './dom.js';
import { askForData, askForPicture } from './server.js';

/** @typedef {import('./journey.js').Journey} Journey */

/** Lets 1e6 stand for a million. @param {string} text @returns {string} */
function inDigits(text) {
  return Number(text) ? `${Number(text)}` : text.trim();
}

/** @param {Journey} journey @param {Record<string, string[]>} choices */
export function offerSettings(journey, choices) {
  const palette = element('palette', HTMLSelectElement);
  const coloring = element('coloring', HTMLSelectElement);
  let usualColoring = '';
  addChoices(palette, choices.palettes);
  journey.addEventListener('arrive', () => {
    const own = choices[`${journey.view.kind}_colorings`] ?? [];
    coloring.replaceChildren();
    addChoices(coloring, [...own, ...choices.colorings]);
    usualColoring = own[0] ?? 'relief';
  });

  for (const control of [palette, coloring, element('max_iterations', HTMLInputElement)]) {
    const change = () => {
      const entries = Object.entries({ ...journey.view, [control.id]: inDigits(control.value) });
      return journey.goChecked(Object.fromEntries(entries.filter(([, value]) => value)));
    };
    control.addEventListener('change', guarded(change));
    journey.addEventListener('arrive', () => {
      control.value = journey.view[control.id] ?? (control === coloring ? usualColoring : '');
    });
  }
}

/** @param {Journey} journey @returns {Promise<Record<string, string>>} */
async function pictureToKeep(journey) {
  await journey.checking;
  const [width, height] = ['width', 'height'].map((id) =>
    inDigits(element(id, HTMLInputElement).value),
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
    const { signal } = (saving = new AbortController());
    const picture = await pictureToKeep(journey);
    try {
      const { png } = await askForPicture(picture, signal, (done) => {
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
