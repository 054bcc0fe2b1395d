// Holds the mouse button on the explorer's page, for bench/parts/explorer.pl:
//   node zoom.js ADDRESS LAST_RANGE
// Prints the fresh pictures a second, in all and in the worst second; their median width; and the
// greatest change in mean colour, of 255, from one to the next.

import { chromium } from 'playwright-core';

const [address, lastRange] = process.argv.slice(2);
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
  args: ['--disable-background-networking', '--disable-component-update'],
});
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
await page.goto(address);
await page.waitForSelector('#stage[aria-busy=false]');

await page.$eval(
  '#stage',
  (canvas, end) => {
    const pen = new OffscreenCanvas(16, 9).getContext('2d', { willReadFrequently: true });
    pen.imageSmoothingQuality = 'medium';
    window.seen = [];
    window.arrival = new Promise((resolve) =>
      canvas.addEventListener('picture', ({ detail: { image, view } }) => {
        pen.drawImage(image, 0, 0, 16, 9);
        const colour = [0, 0, 0, 0];
        pen.getImageData(0, 0, 16, 9).data.forEach((value, i) => (colour[i % 4] += value / 144));
        window.seen.push({ time: performance.now(), width: image.width, colour });
        if (Number(view.range) <= end) resolve([...window.seen]);
      }),
    );
  },
  Number(lastRange),
);
await page.mouse.move(640, 360);
await page.mouse.down();
const seen = await page.evaluate(() => window.arrival);
await browser.close();

const end = seen.at(-1).time;
const inSecondFrom = (start) =>
  seen.filter(({ time }) => time >= start && time < start + 1000).length;
const jumps = seen
  .slice(1)
  .flatMap(({ colour }, i) => colour.map((value, part) => Math.abs(value - seen[i].colour[part])));
console.log(
  ((1000 * (seen.length - 1)) / (end - seen[0].time)).toFixed(1),
  Math.min(...seen.filter(({ time }) => time < end - 1000).map(({ time }) => inSecondFrom(time))),
  seen.map(({ width }) => width).sort((a, b) => a - b)[seen.length >> 1],
  Math.max(...jumps).toFixed(1),
);
