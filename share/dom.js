// Small dealings with the page. All text goes in as text.

/**
 * @template {HTMLElement} T
 * @param {string} id @param {new () => T} type @returns {T}
 */
export function element(id, type) {
  const found = document.getElementById(id);
  if (found instanceof type) return found;
  throw new Error(`The page has no ${id}`);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {Partial<HTMLElementTagNameMap[Tag]>} properties @param {Node[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** @param {string} id @returns {HTMLButtonElement} */
export function button(id) {
  return element(id, HTMLButtonElement);
}

/** @param {HTMLCanvasElement} canvas @returns {CanvasRenderingContext2D} */
export function penFor(canvas) {
  return /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
}

/** @param {HTMLSelectElement} select @param {string[]} names */
export function addChoices(select, names) {
  select.append(...names.map((name) => new Option(name.replaceAll('_', ' '), name)));
}

/** @param {unknown} error */
export function showError(error) {
  if (error instanceof DOMException && error.name === 'AbortError') return;
  const place = element('error', HTMLElement);
  place.textContent = error instanceof Error ? error.message : String(error);
  place.hidden = false;
}

/** @param {string} text - or nothing, to hide it */
export function showNotice(text) {
  const notice = element('notice', HTMLElement);
  if (notice.textContent !== text) Object.assign(notice, { textContent: text, hidden: !text });
}

export function clearError() {
  element('error', HTMLElement).hidden = true;
}

/** @param {() => unknown} action @returns {() => Promise<void>} the action, with its failure shown in words */
export function guarded(action) {
  return async () => {
    clearError();
    try {
      await action();
    } catch (error) {
      showError(error);
    }
  };
}

/** @param {Blob} content @param {string} name */
export function download(content, name) {
  const link = make('a', {
    href: URL.createObjectURL(content),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
