// Choosing what to see: the gallery, formulas, controls, files and pasted text. And movies and music.

import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import {
  change,
  colourOf,
  drawn,
  folder,
  near,
  pixelsOf,
  press,
  save,
  seen,
  viewOf,
  visit,
  watch,
} from '../lib/browser.js';

const drop = (page, name, content) =>
  page.evaluate(
    ([fileName, bytes]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], fileName));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    },
    [name, [...Buffer.from(content)]],
  );

async function paste(page, text) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('Control+V');
}

test('the gallery, and what it leads to', async () => {
  const page = await visit('');
  await press(page, 'Gallery');
  await page.waitForFunction(
    (count) =>
      document.querySelectorAll('#gallery canvas')[count]?.getContext('2d').getImageData(0, 0, 1, 1)
        .data[3],
    process.env.FRACTAL_SCREENSHOTS ? 24 : 1,
  );
  await page.screenshot({ path: `${folder}/gallery.png` });
  assert.equal((await change(page, () => press(page, 'seahorse tail'))).range, '0.002');

  await page.keyboard.press('g');
  assert.equal((await change(page, () => press(page, 'hilbert'))).kind, 'lsystem');
  await press(page, 'Options');
  await page.waitForSelector('#depth');
  const before = await pixelsOf(page);
  assert.equal((await change(page, () => page.fill('#depth', '3'))).depth, '3');
  assert.ok((await pixelsOf(page)) !== before);
  assert.match(await page.inputValue('#rules'), /=.*F/, 'its rules are there to be edited');
  await page.screenshot({ path: `${folder}/lsystem.png` });
});

test('flames', async () => {
  const page = await visit('#kind=flame&which=random&seed=19&samples=10');
  await press(page, 'Options');
  await page.waitForSelector('#gamma');
  await page.screenshot({ path: `${folder}/flame.png` });
  const before = await pixelsOf(page);
  await page.evaluate(() => (Math.random = () => 6.5e-6 + performance.now() * 1e-16));
  assert.equal((await change(page, () => press(page, 'Another one'))).seed, '7');
  assert.ok((await pixelsOf(page)) !== before);
});

test('the formula box redraws as it is typed in, and points at mistakes', async () => {
  const page = await visit('');
  const box = page.getByLabel('Formula');
  assert.equal(await box.inputValue(), 'z^2 + c');
  const cubic = await change(page, () => box.fill('z^3 + c'));
  near(cubic.re, 0, 0.05);

  await box.pressSequentially(' * <b>');
  await page.getByRole('alert').getByText('at character 11').waitFor();
  assert.match(await page.textContent('#featured .mistake'), /\n {4}z\^3 \+ c \* <b>\n {14}\^$/);
  assert.equal(await box.getAttribute('aria-invalid'), 'true');
  await page.screenshot({ path: `${folder}/mistake.png` });

  await box.fill('z^2 + k*c');
  await page.getByRole('alert').getByText("unknown name 'k'").waitFor();
  await press(page, 'Options');
  assert.equal(
    (await change(page, () => page.getByLabel('Parameters').fill('k=2'))).formula,
    'z^2 + k*c',
    'the advice can be followed',
  );
  await change(page, () => press(page, 'Back'));

  assert.equal((await change(page, () => box.fill('sin(z) + c'))).formula, 'sin(z) + c');
  await page.waitForSelector('#featured .mistake', { state: 'hidden' });
  await change(page, () => box.fill('cos(z) + c'));
  assert.equal(
    (await change(page, () => press(page, 'Back'))).formula,
    'z^3 + c',
    'the typing is one step of the history',
  );
});

test('colours answer at once', async () => {
  const page = await visit('#place=seahorse_tail');
  await press(page, 'Options');
  await watch(page);
  await change(page, () => press(page, 'fire'));
  const [red, , blue] = await colourOf(page);
  assert.ok(red > 1.5 * blue, 'a swatch');

  for (const [name, value] of [
    ['Cycles', '3'],
    ['Offset', '0.5'],
    ['Light', '300'],
  ]) {
    const before = await pixelsOf(page);
    await change(page, () =>
      page.getByLabel(`${name} slider`).evaluate((slider, to) => {
        slider.value = to;
        slider.dispatchEvent(new Event('input'));
      }, value),
    );
    assert.ok((await pixelsOf(page)) !== before, `${name}, while the slider is still held`);
  }
  assert.deepEqual(
    (await seen(page)).slice(0, 3).map(({ width }) => width),
    [1000, 1000, 1000],
    'only the light needs a coarse picture first',
  );
  await page.screenshot({ path: `${folder}/options.png` });
  const smooth = await change(page, () => page.getByLabel('Colouring').selectOption('smooth'));
  assert.deepEqual([smooth.cycles, smooth.light], ['3', undefined]);
});

test('coordinates and locations', async () => {
  const page = await visit('#palette=ice');
  const place = ({ re, im, range, palette }) => [re, im, Number(range), palette];
  await page.focus('#stage');
  assert.deepEqual(place(await change(page, () => paste(page, '−0.75 + 0.1i'))), [
    '-0.75',
    '0.1',
    2.7,
    'ice',
  ]);

  await page.getByLabel('Coordinates').fill('0.25, 0.5, zoom 40');
  assert.deepEqual(place(await change(page, () => page.keyboard.press('Enter'))), [
    '0.25',
    '0.5',
    0.1,
    'ice',
  ]);
  const location = await change(page, () =>
    paste(page, 'Re: 0\r\nIm: 1\r\nZoom: 4E30\r\nIterations: 900\r\n'),
  );
  assert.deepEqual(
    [...place(location), location.max_iterations],
    ['0', '1', 1e-30, undefined, '900'],
  );

  await page.getByLabel('Coordinates').fill('hello');
  await press(page, 'Go');
  await page.getByRole('alert').getByText('neither a location nor coordinates').waitFor();
});

test('dropped files', async () => {
  const page = await visit('');
  const entries =
    '<img/src=x>one { type=julia params=0/1 }\ntwo { type=formula formulafile=/etc/passwd formulaname=root }\n';
  assert.equal((await change(page, () => drop(page, 'a.par', entries))).kind, 'fractint');
  assert.deepEqual(await page.locator('#entry option').allTextContents(), [
    '<img/src=x>one',
    'two',
  ]);
  await page.getByLabel('Entry').selectOption('two');
  await page.getByRole('alert').getByText("formula 'root' is missing").waitFor();

  await change(page, () => drop(page, '<b>rain.csv', 'year,rain\n2001,5\n2002,9\n2003,4\n'));
  assert.equal(await page.locator('#entry option:checked').textContent(), 'rain');
  await page.screenshot({ path: `${folder}/table.png` });
  const plot = await pixelsOf(page);
  await page.reload();
  await drawn(page);
  assert.ok((await pixelsOf(page)) === plot, 'the address holds it');

  const picture = await change(page, async () =>
    page.setInputFiles('#file', {
      name: 'look.png',
      mimeType: 'image/png',
      buffer: await readFile('t/samples/flame-1.png'),
    }),
  );
  assert.equal(picture.kind, 'flame');
  assert.equal(
    (await change(page, () => drop(page, 'a.map', '255 0 0\n255 255 0\n'))).colours,
    '#ff0000,#ffff00',
  );

  await drop(page, '<b>x.png', 'no picture');
  await page.getByRole('alert').getByText("'<b>x.png': it is not a PNG file").waitFor();
  assert.equal((await viewOf(page)).kind, 'flame', 'the view stays');
});

test('a movie and a piece of music; and a long job can be stopped', async () => {
  const page = await visit('#place=seahorse_valley');
  await press(page, 'Options');
  await page.getByLabel('Style').selectOption('waltz');
  await press(page, 'Hear this view');
  await page.waitForFunction(() => document.querySelector('#player').duration > 29.9);
  await save(page, 'Save the piece', 'piece.mid');

  await page.getByLabel('Movie seconds').fill('500');
  await press(page, 'Make a movie');
  await page.getByRole('button', { name: /^Stop \(\d+%\)/ }).waitFor();
  await change(page, () => press(page, 'Zoom out'));
  await page.click('#save-movie');

  await page.getByLabel('Movie seconds').fill('0.5');
  await page.getByLabel('Movie size').selectOption('320x180');
  await page.getByLabel('Movie format').selectOption('MP4 with music');
  await save(page, 'Make a movie', 'saved.mp4');
});
