// The pages that the browser benchmarks load, served gzipped on loopback.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { CHROMIUM_ARGS, findChromium } from '../../scripts/test/find-browser.ts';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };
const FILES = { '/baseline': 'test/bench/baseline.html' };
const HEAD =
  '<!doctype html><html lang="en"><meta charset="utf-8"><title>Ours</title><body style="font-family: system-ui, sans-serif">';

/** Lighthouse's "slow 4G" and its processor slowdown. */
const SLOW_NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: (1.6 * 1024 * 1024) / 8,
  uploadThroughput: (750 * 1024) / 8,
};
const CPU_SLOWDOWN = 4;

const [lineChart] = buildSync({
  entryPoints: ['test/bench/baseline-chart.js'],
  bundle: true,
  minify: true,
  // The same hint that our modules give.
  banner: { js: '//# allFunctionsCalledOnLoad' },
  write: false,
  target: 'es2022',
}).outputFiles;

const bodies = new Map([['/chart.js', gzipSync(lineChart.contents)]]);
const zipped = (path) =>
  bodies.get(path) ?? bodies.set(path, gzipSync(readFileSync(FILES[path] ?? `dist${path}`))).get(path);
export const sizeOf = (path) => zipped(path).length;

const server = createServer(({ url }, response) => {
  try {
    const body = zipped(url);
    response
      .writeHead(200, { 'content-type': TYPES[extname(url)] ?? 'text/html', 'content-encoding': 'gzip' })
      .end(body);
  } catch {
    response.writeHead(404).end();
  }
});
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
const browser = await chromium.launch({ executablePath: await findChromium(), args: CHROMIUM_ARGS });

export async function closePages() {
  await browser.close();
  server.close();
}

/** The address of a page of ours with this in it. */
export function ourPage(markup, script = '<script src="/wanecalc.js"></script>') {
  const path = `/page-${bodies.size}`;
  bodies.set(path, gzipSync(HEAD + markup + script));
  return path;
}

/** Runs in the page before anything else. It notes when the first frame with an answer has been painted, and what moved. */
function watch() {
  window.frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  window.root = () =>
    document.querySelector('body > *:defined:not(p, form, div, button, script, link)')?.shadowRoot ?? document;
  window.answerText = () => window.root().querySelector('#answer, .wc-answer, [part=headline]')?.textContent ?? '';
  window.answered = new Promise((resolve) => {
    const look = () => {
      if (/\d/.test(window.answerText())) setTimeout(() => resolve(performance.now()));
      else requestAnimationFrame(look);
    };
    if (!location.pathname.startsWith('/site/')) requestAnimationFrame(look);
  });
  window.shifts = [];
  new PerformanceObserver((list) =>
    window.shifts.push(...list.getEntries().map(({ value, startTime }) => ({ value, startTime }))),
  ).observe({ type: 'layout-shift', buffered: true });
}

/** Opens a page in a new profile with nothing cached, gives it to `use`, and closes it. */
export async function withPage(path, use, { slow = false, viewport = { width: 1100, height: 900 }, before } = {}) {
  const page = await browser.newPage({ viewport });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  if (slow) {
    await devtools.send('Network.enable');
    await devtools.send('Network.emulateNetworkConditions', SLOW_NETWORK);
    await devtools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
  }
  await page.addInitScript(watch);
  await before?.(page);
  await page.goto(`http://127.0.0.1:${server.address().port}${path}`);
  const metric = async (name) =>
    (await devtools.send('Performance.getMetrics')).metrics.find((each) => each.name === name).value;
  try {
    return await use(page, metric, devtools);
  } finally {
    await page.close();
  }
}
