// Drives the explorer's page in Chromium, for xt/page.t: node browser.js ADDRESS FOLDER
// It checks what it can see, and leaves downloads and screenshots in the folder.

import assert from 'node:assert/strict';
import { readFile, writeFile } from 'node:fs/promises';
import { after, test } from 'node:test';
import { chromium } from 'playwright-core';

const [address, folder] = process.argv.slice(2);
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
  args: ['--disable-background-networking', '--disable-component-update'],
});
const faults = [];

async function visit(hash, options = {}) {
  const page = await browser.newPage({
    viewport: { width: 1000, height: 600 },
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  page.on('pageerror', (error) => faults.push(error.message));
  page.on(
    'request',
    (request) =>
      /^blob:/.test(request.url()) ||
      request.url().startsWith(address) ||
      faults.push(request.url()),
  );
  await page.goto(address + hash);
  await drawn(page);
  return page;
}

const drawn = (page) => page.waitForSelector('#stage[aria-busy=false]');
const viewOf = (page) =>
  page.evaluate(() => Object.fromEntries(new URLSearchParams(location.hash.slice(1))));
const pixelsOf = (page) => page.$eval('#stage', (canvas) => canvas.toDataURL());
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const near = (found, wanted, within) =>
  assert.ok(Math.abs(found - wanted) <= within, `${found} is not ${wanted}`);

/** Does something that changes the view, and waits for its sharp picture. */
async function change(page, action) {
  await page.$eval('#stage', (canvas) => (canvas.ariaBusy = 'true'));
  await action();
  await drawn(page);
  return viewOf(page);
}

async function save(page, name, file) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, name)]);
  await download.saveAs(`${folder}/${file}`);
}

after(() => browser.close());

test('mouse and keys', async () => {
  const page = await visit('#re=0&im=0&range=3');
  let view = await change(page, () => page.mouse.click(800, 150));
  assert.deepEqual(
    [view.re, view.im, view.range],
    ['1', '0.5', '1'],
    'the point clicked stays put',
  );

  view = await change(page, async () => {
    await page.mouse.down();
    await page.mouse.move(500, 300);
    await page.mouse.up();
  });
  assert.deepEqual([view.re, view.im], ['1.5', '0.75']);
  assert.equal((await change(page, () => page.mouse.wheel(0, -200))).range, '0.5');
  assert.equal((await change(page, () => page.keyboard.press('ArrowLeft'))).re, '1.425');
  assert.equal((await change(page, () => page.keyboard.press('-'))).range, '1');
  assert.equal((await change(page, () => press(page, 'Home'))).re, '-0.75');

  await page.mouse.move(500, 200);
  view = await change(page, () => page.keyboard.press('j'));
  assert.deepEqual([view.kind, view.c_re, view.c_im], ['julia', '-0.75', '0.45']);
  await page.screenshot({ path: `${folder}/julia.png` });
  assert.equal((await change(page, () => press(page, 'To the Mandelbrot set'))).kind, 'mandelbrot');
});

test('past 1e-20, back, reload, and keep', async () => {
  const page = await visit('#re=0&im=1&range=1e-12');
  for (let i = 0; i < 20; i++) await page.mouse.click(500, 300);
  await drawn(page);
  const [earlier, earlierPixels] = [await viewOf(page), await pixelsOf(page)];
  const deep = await change(page, () => page.mouse.click(560, 240));
  assert.ok(deep.range < 1e-21);
  assert.match(deep.im, /^1\.0{21,}[1-9]/, 'the position has more digits than a double');
  const deepPixels = await pixelsOf(page);

  await page.reload();
  await drawn(page);
  assert.ok((await pixelsOf(page)) === deepPixels, 'a reload shows the same');
  assert.deepEqual(await change(page, () => press(page, 'Back')), earlier);
  assert.ok((await pixelsOf(page)) === earlierPixels && earlierPixels !== deepPixels);

  await change(page, () => page.goForward());
  await press(page, 'Options');
  assert.equal(
    (await change(page, () => page.getByLabel('Palette').selectOption('orchid'))).palette,
    'orchid',
  );
  await page.getByLabel('Width').fill('320');
  await page.getByLabel('Height').fill('200');
  await page.getByLabel('Iterations').fill('7e2');
  await save(page, 'Save PNG', 'saved.png');
  await press(page, 'Copy Perl');
  await page.waitForSelector('#copied');
  await writeFile(`${folder}/copied.pl`, await page.evaluate(() => navigator.clipboard.readText()));
});

test('other formulas', async () => {
  const page = await visit('#formula=burning_ship&re=0&im=0&range=3&stretch=2,0');
  const closer = await change(page, () => page.mouse.click(800, 150));
  near(closer.re, 2, 0.001);
  near(closer.im, 0.25, 0.001);
  assert.equal((await change(page, () => press(page, 'Home'))).formula, 'burning_ship');
  const julia = await change(page, () => page.keyboard.press('j'));
  assert.deepEqual([julia.kind, julia.formula], ['julia', 'burning_ship']);

  const roots = await visit('#kind=newton&formula=z^5-1');
  await press(roots, 'Options');
  assert.equal(await roots.inputValue('#coloring'), 'root');
  assert.ok(await roots.isHidden('#switch'));
  await roots.screenshot({ path: `${folder}/newton.png` });

  const entry = await visit('#kind=fractint&settings=type%3Djulia+inside%3D0&mirror=1');
  const moved = await change(entry, () => entry.keyboard.press('ArrowRight'));
  assert.ok(Number(moved.re) < 0, 'in a mirror, the right is the left');
  assert.equal(moved.settings, 'type=julia inside=0');
  await entry.screenshot({ path: `${folder}/fractint.png` });
});

test('listening', async () => {
  const page = await visit('#re=-0.6&im=0&range=2.4');
  await page.evaluate(() => {
    const { start } = OscillatorNode.prototype;
    window.heard = [];
    OscillatorNode.prototype.start = function (time) {
      window.heard.push(Math.round(69 + 12 * Math.log2(this.frequency.value / 440)));
      start.call(this, time);
    };
  });
  await press(page, 'Options');
  await page.getByLabel('Scale').selectOption('dorian');
  await press(page, 'Listen');
  const before = await pixelsOf(page);
  await page.mouse.click(530, 175);
  await page.waitForFunction(() => window.heard.length);
  assert.ok((await pixelsOf(page)) !== before, 'the orbit is traced');
  await writeFile(`${folder}/heard.txt`, await page.evaluate(() => window.heard.join(' ')));
  await save(page, 'Save MIDI', 'saved.mid');
  await page.waitForTimeout(4000);
  await page.screenshot({ path: `${folder}/explorer.png` });
  await press(page, 'Listen');
  assert.ok(await page.isEnabled('#save-midi'), 'a stopped tune can still be saved');
});

test('a phone', async () => {
  const page = await visit('', {
    viewport: { width: 360, height: 700 },
    hasTouch: true,
    isMobile: true,
    deviceScaleFactor: 2,
  });
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...columns) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: columns.map((x, id) => ({ x, y: 350, id })),
    });
  const view = await change(page, async () => {
    await touch('touchStart', 140, 220);
    await touch('touchMove', 100, 260);
    await touch('touchEnd');
  });
  near(view.range, 1.35, 0.001);
  near(view.re, -0.75, 0.001);
  await page.screenshot({ path: `${folder}/phone.png` });
  await press(page, 'Options');
  assert.equal(await page.evaluate(() => innerWidth), 360);
  await page.screenshot({ path: `${folder}/phone-options.png` });
});

test('a slow view shows progress, and holds nothing up', async () => {
  const page = await visit('');
  await page.evaluate(
    () => (location.hash = 're=-0.75&im=1e-6&range=1e-7&max_iterations=100000000'),
  );
  await page.waitForSelector('#progress');
  await change(page, () => press(page, 'Home'));
  assert.ok(await page.isHidden('#progress'));
});

test('addresses', async () => {
  const sample = new URL(await readFile('t/samples/explorer-1.txt', 'utf8')).hash;
  assert.equal(await (await visit(sample)).evaluate(() => location.hash), sample);

  const page = await visit('#re=<b>bold</b>&im=0');
  assert.equal(
    await page.getByRole('alert').textContent(),
    "re must be a decimal number, not '<b>bold</b>'",
  );
  await page.screenshot({ path: `${folder}/error.png` });
});

test('no script failed, and no other host was asked', () => assert.deepEqual(faults, []));
