import { readdirSync } from 'node:fs';
import { ratio, sideBySide } from './measure.js';
import { ourPage, sizeOf, withPage } from './pages.js';

export const TAGS = readdirSync('widgets/calculator/elements').map((file) => file.replace('.ts', ''));
export const CENTURY = '<reverse-compound-calc years="100"></reverse-compound-calc>';

export const firstAnswer = (path, options) => () =>
  withPage(path, (page) => page.evaluate(() => window.answered), options);

export function scriptSize() {
  return [
    {
      what: 'dist/wanecalc.js, gzipped bytes',
      value: sizeOf('/wanecalc.js'),
      detail: `the baseline's tree-shaken Chart.js: ${sizeOf('/chart.js')}`,
    },
  ];
}

/** The chart's chunk is refused, so the answer is shown to need no more than what is counted. */
export async function moduleSize() {
  const sizes = [];
  for (const tag of TAGS) {
    let bytes = 0;
    const before = (page) =>
      page.route('**/*.js', (route) => {
        const { pathname } = new URL(route.request().url());
        if (pathname.endsWith('/drawing.js')) return route.abort();
        bytes += sizeOf(pathname);
        return route.continue();
      });
    await firstAnswer(ourPage(`<${tag}></${tag}>`, `<script type="module" src="/widgets/${tag}.js"></script>`), {
      before,
    })();
    sizes.push([tag, bytes]);
  }
  return [
    {
      what: 'The largest ES module, bytes before its answer',
      value: Math.max(...sizes.map(([, bytes]) => bytes)),
      detail: sizes.map((size) => size.join(' ')).join(', '),
    },
  ];
}

export async function coldStart() {
  const [ours, theirs] = await sideBySide(
    9,
    firstAnswer(ourPage(CENTURY), { slow: true }),
    firstAnswer('/baseline', { slow: true }),
  );
  return [ratio('Time to first answer, throttled', ours, theirs, 1, 0.5)];
}

export async function layoutShift() {
  const shift = (path, viewport, afterAnswer) =>
    withPage(
      path,
      (page) =>
        page.evaluate(async (waits) => {
          const from = waits ? await window.answered : 0;
          await new Promise((resolve) => setTimeout(resolve, 1000));
          return window.shifts.reduce((sum, { value, startTime }) => sum + (startTime > from ? value : 0), 0);
        }, afterAnswer),
      { slow: true, viewport },
    );
  const worst = async (what, paths, afterAnswer) => {
    const scores = [];
    for (const path of paths)
      for (const width of [1280, 390]) scores.push(await shift(path, { width, height: 850 }, afterAnswer));
    return {
      what,
      value: Math.max(...scores),
      limit: 0.02,
      aim: 0,
      detail: `the worst of ${paths.length} pages at two widths`,
    };
  };
  return [
    await worst(
      'Layout shift after the first render',
      TAGS.map((tag) => ourPage(`<${tag}></${tag}><p>Below</p>`)),
      true,
    ),
    await worst(
      'Layout shift on the guide pages',
      ['index', ...TAGS.map((tag) => tag.replace('-calc', ''))].map((name) => `/site/${name}.html`),
      false,
    ),
  ];
}
