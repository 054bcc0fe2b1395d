// Files that are dropped or chosen, and text that is pasted or typed. The server is sent the bytes.

import { button, element, guarded, showNotice } from './dom.js';
import { post } from './server.js';
import { isField, without } from './view.js';

/** @typedef {Record<string, string>} Parameters */
/** @typedef {{view?: Parameters, changes?: Parameters, entries?: string[], index?: number, error?: string}} Opened */

const LARGEST_FILE = 2 ** 28;

/** @param {import('./journey.js').Journey} journey */
export function offerOpening(journey) {
  const [entry, chooser] = [element('entry', HTMLSelectElement), element('file', HTMLInputElement)];
  const coordinates = element('coordinates', HTMLInputElement);
  /** @type {{content: Blob, query: Parameters} | null} the last file, for its other entries */
  let latest = null;
  let request = new AbortController();

  /** @param {Blob} content @param {Parameters} query */
  async function open(content, query) {
    if (content.size > LARGEST_FILE)
      throw new Error('That file is larger than the 256 MB allowed.');
    request.abort();
    const { signal } = (request = new AbortController());
    showNotice(`Reading ${query.name ?? 'the text'}…`);
    /** @type {Opened} */
    const opened = await post(`open?${new URLSearchParams(query)}`, content, signal)
      .then((response) => response.json())
      .finally(() => signal.aborted || showNotice(''));

    if (opened.changes) return change(opened.changes);
    latest = { content, query };
    entry.replaceChildren(
      ...(opened.entries ?? []).map(
        (name, i) => new Option(name, `${i}`, false, i === opened.index),
      ),
    );
    element('entry-row', HTMLElement).hidden = !opened.entries;
    if (!opened.view) throw new Error(opened.error);
    await journey.goChecked(opened.view);
  }

  /** Coordinates are for a set, and colours for whatever is shown. @param {Parameters} changes */
  function change(changes) {
    const kept = changes.colours
      ? without(journey.view, ['palette'])
      : isField(journey.view)
        ? journey.view
        : {};
    return journey.goChecked({ ...kept, ...changes });
  }

  /** @param {string} text */
  async function openText(text) {
    const address = text.trim().match(/^(?:https?:\S*)?#(\S*\b(?:v|kind|re)=\S+)$/);
    if (address) await journey.goChecked(Object.fromEntries(new URLSearchParams(address[1])));
    else if (text.trim()) await open(new Blob([text]), {});
  }

  /** @param {FileList | null | undefined} files */
  const openFile = (files) =>
    guarded(() => files?.[0] && open(files[0], { name: files[0].name }))();

  button('open-file').addEventListener('click', () => chooser.click());
  chooser.addEventListener('change', () =>
    openFile(chooser.files).then(() => (chooser.value = '')),
  );
  entry.addEventListener(
    'change',
    guarded(() => latest && open(latest.content, { ...latest.query, index: entry.value })),
  );
  element('go-to', HTMLFormElement).addEventListener('submit', (event) => {
    event.preventDefault();
    guarded(() => openText(coordinates.value))();
  });

  // A location has several lines, which the box would run together.
  addEventListener('paste', (event) => {
    if (!(event instanceof ClipboardEvent) || !event.clipboardData) return;
    const { target, clipboardData: data } = event;
    const text = data.getData('text');
    const isTyping = target instanceof Element && target.matches('input, textarea');
    if (isTyping && !(target === coordinates && text.trim().includes('\n'))) return;
    event.preventDefault();
    if (data.files.length) openFile(data.files);
    else guarded(() => openText(text))();
  });

  addEventListener('dragover', (event) => {
    event.preventDefault();
    document.body.classList.add('dropping');
  });
  addEventListener('dragleave', () => document.body.classList.remove('dropping'));
  addEventListener('drop', (event) => {
    event.preventDefault();
    document.body.classList.remove('dropping');
    if (event.dataTransfer?.files.length) openFile(event.dataTransfer.files);
    else guarded(() => openText(event.dataTransfer?.getData('text') ?? ''))();
  });
}
