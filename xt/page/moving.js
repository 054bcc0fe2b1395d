// Moving about, listening and keeping.

import assert from 'node:assert/strict';
import { readFile, writeFile } from 'node:fs/promises';
import { test } from 'node:test';
import {
  change,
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
  const page = await visit('#re=0&im=1&range=1e-19');
  for (let i = 0; i < 4; i++) await page.mouse.click(500, 300);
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
  await page.getByLabel('Scale of an orbit').selectOption('dorian');
  await press(page, 'Listen');
  const before = await pixelsOf(page);
  await page.mouse.click(530, 175);
  await page.waitForFunction(() => window.heard.length);
  assert.ok((await pixelsOf(page)) !== before, 'the orbit is traced');
  await writeFile(`${folder}/heard.txt`, await page.evaluate(() => window.heard.join(' ')));
  await save(page, 'Save MIDI', 'saved.mid');
  if (process.env.FRACTAL_SCREENSHOTS) await page.waitForTimeout(4000);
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
  assert.ok(await page.isVisible('#coordinates'));
  const overflowing = await page.$$eval(
    'nav *, #panel *',
    (all) => all.filter((each) => each.getBoundingClientRect().right > innerWidth).length,
  );
  assert.equal(overflowing, 0);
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

test('the first screen says what to do, and holding dives in', async () => {
  const page = await visit('');
  assert.match(await page.textContent('#welcome'), /hold to dive/);
  await page.screenshot({ path: `${folder}/first.png` });

  await watch(page);
  await page.mouse.move(502, 270);
  const view = await change(page, async () => {
    await page.mouse.down();
    const ranges = (await seen(page, 12)).map(({ range }) => Number(range));
    assert.ok(
      ranges.slice(1).every((range, i) => range < ranges[i]),
      'each picture is of a closer view',
    );
    await page.screenshot({ path: `${folder}/diving.png` });
    await page.mouse.up();
  });
  near((Number(view.im) - 0.135) / view.range, -0.05, 0.001);
  const pictures = await seen(page);
  assert.ok(pictures[0].width < 1000, 'the first are coarse');
  assert.deepEqual(
    [pictures.at(-1).width, pictures.at(-1).range],
    [1000, view.range],
    'and the last is sharp',
  );
  assert.ok(await page.isHidden('#welcome'));
  assert.equal(
    (await change(page, () => press(page, 'Back'))).range,
    '2.7',
    'the dive is one step of the history',
  );
});

test('pictures keep coming while a key, a button or the wheel is at work', async () => {
  const page = await visit('#re=0&im=1&range=1e-100');
  const during = async (begin, end) => {
    await watch(page);
    return change(page, async () => {
      await begin();
      await seen(page, 4);
      await end();
    });
  };
  const closer = await during(
    () => page.keyboard.down('='),
    () => page.keyboard.up('='),
  );
  await page.hover('#zoom-out');
  const further = await during(
    () => page.mouse.down(),
    () => page.mouse.up(),
  );
  assert.ok(Number(closer.range) < 1e-100 && Number(further.range) > Number(closer.range));

  await during(
    () =>
      page.$eval('#stage', (canvas) => {
        const turn = () =>
          canvas.dispatchEvent(
            new WheelEvent('wheel', { deltaY: -10, clientX: 600, clientY: 200 }),
          );
        window.wheel = setInterval(turn, 15);
      }),
    () => page.evaluate(() => clearInterval(window.wheel)),
  );
});

test('the switch opens the Julia set that it shows', async () => {
  const page = await visit('#re=0&im=0&range=3');
  await page.mouse.move(400, 200);
  await page.waitForSelector('#mark');
  const { x, y } = await page.locator('#switch').boundingBox();
  await page.evaluate(
    ([left, top]) => {
      for (let share = 0; share < 1; share += 0.05)
        document.querySelector('#stage').dispatchEvent(
          new PointerEvent('pointermove', {
            clientX: 400 + share * (left - 400),
            clientY: 200 + share * (top - 200),
          }),
        );
      document.querySelector('#stage').dispatchEvent(new PointerEvent('pointerleave'));
    },
    [x, y],
  );
  const view = await change(page, () => page.click('#switch'));
  assert.deepEqual([view.c_re, view.c_im], ['-0.5', '0.5']);
});

test('the nearest small copy', async () => {
  const page = await visit('#re=-0.2&im=1.1&range=0.2&palette=fire');
  const view = await change(page, () => press(page, 'Find the nearest small copy'));
  near(view.re, -0.1565201668337551, 1e-14);
  assert.equal(view.palette, 'fire');
  assert.match(await page.textContent('#notice'), /period 4\b/);

  await change(page, () => page.evaluate(() => (location.hash = 're=-0.1&im=0&range=0.1')));
  await page.keyboard.press('n');
  await page.getByText('No small copy lies').waitFor();
});

test('everything has a name, and the keyboard reaches it', async () => {
  const page = await visit('#kind=julia');
  await press(page, 'Options');
  await page.waitForSelector('#c_re');
  const outline = await page.locator('body').ariaSnapshot();
  assert.deepEqual(outline.match(/- (?:button|textbox|combobox|slider)(?! ").*/g), null);

  await page.focus('#stage');
  const reached = new Set();
  for (let i = 0; i < 60; i++) {
    await page.keyboard.press('Tab');
    reached.add(await page.evaluate(() => document.activeElement.id));
  }
  for (const id of ['open-gallery', 'formula', 'coordinates', 'open-file', 'palette', 'cycles'])
    assert.ok(reached.has(id), id);
  await page.keyboard.press('Escape');
  assert.ok(await page.isHidden('#panel'));
});
