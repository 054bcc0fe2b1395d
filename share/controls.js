// A control for each option of what is shown, as the server declares them. Each acts as it is changed.

import { addChoices, element, make, showError } from './dom.js';
import { askForData } from './server.js';
import { isField, isSameSet, without } from './view.js';

/**
 * @typedef {object} Control
 * @property {string} name @property {string} group @property {string} type @property {string} help
 * @property {string[]} parameters - two for a point
 * @property {(string | number)[]} choices
 * @property {boolean} is_program
 * @property {string} [usual] - what holds while it is empty
 * @property {number[]} [span] - of a slider: from, to and the step
 */
/** @typedef {import('./journey.js').Journey} Journey */
/** @typedef {import('./view.js').View} View */
/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Input */

const TYPING_MILLISECONDS = 150;
const FEATURED = ['formula', 'rules'];

/** @type {Record<string, string>} */
const TITLES = { coloring: 'Colouring', max_iterations: 'Iterations', center: 'Centre' };

// A change of the first makes nonsense of the others.
/** @type {Record<string, string[]>} */
const SETS_ASIDE = {
  coloring: ['light'],
  palette: ['colours'],
  formula: ['power'],
  samples: ['count'],
  count: ['samples'],
};

/** Lets 1e6 stand for a million. @param {string} text @returns {string} */
export function inDigits(text) {
  return Number(text) ? `${Number(text)}` : text.trim();
}

/** One option's row. */
class Row {
  /** @type {Map<Row, View>} those whose text was refused, each with the view that it was meant for */
  static #refused = new Map();
  /** @type {Input[]} */
  #inputs;
  /** @type {HTMLInputElement | null} */
  #slider = null;
  #mistake = make('pre', { className: 'mistake', hidden: true, role: 'alert' });
  #typing = 0;
  #control;
  #journey;

  /** @param {Control} control @param {Journey} journey */
  constructor(control, journey) {
    this.#control = control;
    this.#journey = journey;
    const title =
      TITLES[control.name] ??
      control.name.replaceAll('_', ' ').replace(/^\w(?=\w\w)/, (first) => first.toUpperCase());
    this.#inputs = control.parameters.map((id) => this.#input(id));
    if (this.#inputs.length > 1)
      this.#inputs.forEach(
        (input, i) => (input.ariaLabel = `${title}, ${i ? 'imaginary' : 'real'} part`),
      );
    if (control.span) this.#slider = this.#makeSlider(control.span, title);

    const label = make('label', {
      htmlFor: control.parameters[0],
      textContent: title,
      title: control.help,
    });
    const fields = make(
      'div',
      { className: 'fields' },
      ...(this.#slider ? [this.#slider] : []),
      ...this.#inputs,
    );
    this.element = make(
      'div',
      { className: control.is_program ? 'control program' : 'control' },
      label,
      fields,
      this.#mistake,
    );
  }

  /** @param {string} id @returns {Input} */
  #input(id) {
    const { choices, is_program: isProgram, help } = this.#control;
    const input = choices.length
      ? make('select', {})
      : isProgram
        ? make('textarea', { rows: 1 })
        : make('input', {});
    Object.assign(input, {
      id,
      title: help,
      spellcheck: false,
      autocomplete: 'off',
      autocapitalize: 'off',
    });
    input.addEventListener('input', () => {
      clearTimeout(this.#typing);
      this.#typing = setTimeout(() => this.#apply(), choices.length ? 0 : TYPING_MILLISECONDS);
    });
    input.addEventListener('change', () => this.#typing && this.#apply());
    input.addEventListener('keydown', (event) => {
      if (event instanceof KeyboardEvent && event.key === 'Enter' && isProgram && !event.shiftKey)
        event.preventDefault();
    });
    return input;
  }

  /** Its values are all good, so the picture need not wait for a check. @param {number[]} span @param {string} title */
  #makeSlider([min, max, step], title) {
    const slider = make('input', {
      type: 'range',
      min: `${min}`,
      max: `${max}`,
      step: `${step}`,
      ariaLabel: `${title} slider`,
    });
    slider.addEventListener('input', () => {
      this.#inputs[0].value = slider.value;
      this.#journey.move({ ...this.#journey.view, [this.#control.name]: slider.value });
    });
    slider.addEventListener('change', () => this.#journey.settle(this));
    return slider;
  }

  /** A view with what is typed here. @param {View} view @returns {View} */
  #changed(view) {
    const { name, type, parameters } = this.#control;
    const texts = this.#inputs.map((input) =>
      type === 'integer' ? inDigits(input.value) : input.value.trim(),
    );
    const changes = texts.some(Boolean)
      ? parameters.map((parameter, i) => [parameter, texts[i] || '0'])
      : [];
    return {
      ...without(view, [...parameters, ...(SETS_ASIDE[name] ?? [])]),
      ...Object.fromEntries(changes),
    };
  }

  async #apply() {
    clearTimeout(this.#typing);
    this.#typing = 0;
    const journey = this.#journey;

    // Another set has another frame, unless the visitor has chosen a part of this one.
    const isReframed = this.#control.group === 'shape' && journey.isWhole;
    const view = this.#changed(without(journey.view, isReframed ? ['re', 'im', 'range'] : []));

    // What was refused in another row may be right with this, as a formula is once its parameter has a value.
    const others = [...Row.#refused.keys()].filter(
      (row) => row !== this && row.element.isConnected,
    );
    for (const rows of others.length ? [others, []] : [[]]) {
      try {
        await journey.goChecked(
          rows.reduce((each, row) => row.#changed(each), view),
          this,
        );
        return [this, ...rows].forEach((row) => row.#tell(''));
      } catch (error) {
        if (!(error instanceof Error) || error.name === 'AbortError') return;
        if (!rows.length) this.#tell(error.message.replace(/(?<=^| )--(?=[a-z]{3})/g, ''));
      }
    }
  }

  /** @param {string} mistake */
  #tell(mistake) {
    if (mistake) Row.#refused.set(this, this.#journey.view);
    else Row.#refused.delete(this);
    Object.assign(this.#mistake, { textContent: mistake, hidden: !mistake });
    for (const input of this.#inputs) input.ariaInvalid = mistake ? 'true' : null;
  }

  /** What is being typed is left alone. @param {Control} control */
  update(control) {
    this.#control = control;
    const { view, limit, lastEditor } = this.#journey;
    const usual = control.usual ?? '';
    const meantFor = Row.#refused.get(this);
    if (meantFor && (lastEditor || isSameSet(meantFor, view))) return;
    this.#tell('');
    for (const input of this.#inputs) {
      if (input instanceof HTMLSelectElement) {
        const hasUsual = control.choices.includes(usual);
        input.replaceChildren(
          ...(hasUsual
            ? []
            : [
                new Option(
                  view.colours && input.id === 'palette' ? 'from a file' : 'automatic',
                  '',
                ),
              ]),
        );
        addChoices(input, control.choices.map(String));
        input.value = view[input.id] ?? (hasUsual ? usual : '');
        continue;
      }
      input.placeholder =
        control.name === 'max_iterations' && limit && !view[input.id]
          ? `automatic: ${limit}`
          : usual;
      if (input !== document.activeElement || lastEditor !== this)
        input.value = view[input.id] ?? (control.is_program ? usual : '');
    }
    if (this.#slider)
      this.#slider.value =
        view[control.name] ?? (Number.isFinite(parseFloat(usual)) ? `${parseFloat(usual)}` : '1');
  }
}

/** @param {HTMLElement} parent @param {HTMLElement[]} children - moving one that is there would take its focus */
function arrange(parent, children) {
  for (const child of [...parent.children])
    if (!children.some((wanted) => wanted === child)) child.remove();
  children.forEach(
    (child, i) =>
      parent.children[i] === child || parent.insertBefore(child, parent.children[i] ?? null),
  );
}

/** @param {Journey} journey @param {(can: string[]) => void} onAbilities - is told what can be done with each view */
export function offerControls(journey, onAbilities) {
  /** @type {Map<string, Row>} */
  const rows = new Map();
  /** @type {Control[]} */
  let controls = [];
  let request = new AbortController();

  /** @param {Control} control @returns {Row} */
  function rowFor(control) {
    const key = [
      control.name,
      control.type,
      control.is_program,
      control.parameters,
      control.span,
    ].join();
    const row = rows.get(key) ?? new Row(control, journey);
    rows.set(key, row);
    row.update(control);
    return row;
  }

  function show() {
    const placeOf = (/** @type {Control} */ { name, group }) =>
      FEATURED.includes(name) ? 'featured' : `${group}-controls`;
    for (const id of ['featured', 'shape-controls', 'place-controls', 'colour-controls'])
      arrange(
        element(id, HTMLElement),
        controls
          .filter((control) => placeOf(control) === id)
          .map((control) => rowFor(control).element),
      );
    element('place', HTMLElement).hidden = !isField(journey.view);
  }

  async function refresh() {
    request.abort();
    request = new AbortController();
    const about = await askForData('about', journey.view, request.signal);
    controls = about.controls;
    show();
    onAbilities(about.can);
  }

  journey.addEventListener('arrive', () => refresh().catch(showError));
  journey.addEventListener('limit', () =>
    controls.filter(({ name }) => name === 'max_iterations').forEach(rowFor),
  );
}

/** @param {Journey} journey @param {Record<string, string[]>} swatches - the colours of each palette */
export function offerSwatches(journey, swatches) {
  for (const [palette, colours] of Object.entries(swatches)) {
    const swatch = make('button', { ariaLabel: palette, title: palette });
    swatch.style.background = `linear-gradient(90deg, ${colours})`;
    swatch.addEventListener('click', () =>
      journey.go({ ...without(journey.view, ['colours']), palette }),
    );
    journey.addEventListener(
      'arrive',
      () => (swatch.ariaPressed = `${journey.view.palette === palette}`),
    );
    element('swatches', HTMLElement).append(swatch);
  }
}
