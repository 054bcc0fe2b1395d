// Files that are dropped or chosen, and text that is pasted or typed. The server is sent the bytes.

import { button, element, guarded, showNotice } from './dom.js';
import { post } from './server.js';
import { isField, isSameSet, without } from './view.js';

/** @typedef {Record<string, string>} Parameters */
/** @typedef {import('./view.js').View} View */
/** @typedef {{view?: Parameters, changes?: Parameters, entries?: string[], index?: number, error?: string}} Opened */

const LARGEST_FILE = 2 ** 28;

/** @param {import('./journey.js').Journey} journey */
export function offerOpening(journey) {
  const [entry, chooser] = [element('entry', HTMLSelectElement), element('file', HTMLInputElement)];
  const coordinates = element('coordinates', HTMLInputElement);
  /** @type {{content: Blob, query: Parameters, views: View[]} | null} the last file, and the entries that have been seen */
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
    const { views } = (latest = {
      content,
      query,
      views: latest?.content === content ? latest.views : [],
    });
    entry.replaceChildren(
      ...(opened.entries ?? []).map(
        (name, i) => new Option(name, `${i}`, false, i === opened.index),
      ),
    );
    element('entry-row', HTMLElement).hidden = !opened.entries;
    if (!opened.view) throw new Error(opened.error);
    if (opened.entries) views[opened.index ?? 0] = /** @type {View} */ (opened.view);
    await journey.goChecked(opened.view);
  }

  /** The menu stays for as long as the view may be of that file. */
  function followEntry() {
    const { view } = journey;
    const views = latest?.views ?? [];
    const index = views.findIndex((each) => each && isSameSet(each, view));
    if (index >= 0) entry.value = `${index}`;
    element('entry-row', HTMLElement).hidden = !views.some(
      ({ kind }) => kind === view.kind && !view.which,
    );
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

  journey.addEventListener('arrive', followEntry);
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
