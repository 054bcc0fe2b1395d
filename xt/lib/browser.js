// Chromium, and the ways in which the tests in xt/page drive the explorer's page.

import assert from 'node:assert/strict';
import { after, afterEach } from 'node:test';
import { chromium } from 'playwright-core';

export const [address, folder] = process.argv.slice(2);
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
  args: ['--disable-background-networking', '--disable-component-update'],
});
export const faults = [];

export async function visit(hash, options = {}) {
  const page = await browser.newPage({
    viewport: { width: 1000, height: 600 },
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  page.setDefaultTimeout(60_000);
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

export const drawn = (page) => page.waitForSelector('#stage[aria-busy=false]');
export const viewOf = (page) =>
  page.evaluate(() => Object.fromEntries(new URLSearchParams(location.hash.slice(1))));
export const pixelsOf = (page) => page.$eval('#stage', (canvas) => canvas.toDataURL());
export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
export const near = (found, wanted, within) =>
  assert.ok(Math.abs(found - wanted) <= within, `${found} is not ${wanted}`);

/** Does something that changes the view, and waits for its sharp picture. */
export async function change(page, action) {
  await page.$eval('#stage', (canvas) => (canvas.ariaBusy = 'true'));
  await action();
  await drawn(page);
  return viewOf(page);
}

export async function save(page, name, file) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, name)]);
  await download.saveAs(`${folder}/${file}`);
}

/** The mean red, green and blue of the stage, or of a part of it that is given in shares of its sides. */
export const colourOf = (page, part = [0, 0, 1, 1]) =>
  page.$eval(
    '#stage',
    (canvas, [left, top, width, height]) => {
      const { data } = canvas
        .getContext('2d')
        .getImageData(
          left * canvas.width,
          top * canvas.height,
          width * canvas.width,
          height * canvas.height,
        );
      const sums = [0, 0, 0, 0];
      data.forEach((value, i) => (sums[i % 4] += value));
      return sums.slice(0, 3).map((sum) => (4 * sum) / data.length);
    },
    part,
  );

/** From now on, keeps the width and the view of each picture that the stage is given. */
export const watch = (page) =>
  page.$eval('#stage', (canvas) => {
    window.seen = [];
    canvas.addEventListener('picture', ({ detail }) =>
      window.seen.push({ width: detail.image.width, ...detail.view }),
    );
  });
export const seen = (page, count = 0) =>
  page
    .waitForFunction((least) => window.seen.length >= least && window.seen, count)
    .then((list) => list.jsonValue());

afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
after(() => browser.close());
