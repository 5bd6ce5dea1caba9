// What a page downloads, and how long its reader waits for an answer.
import { execFileSync } from 'node:child_process';
import { MODELS_BY_TAG } from '../../src/calculators/models.ts';
import { CENTURY, TAGS, firstAnswer } from './elements.js';
import { ratio, sideBySide } from './measure.js';
import { ourPage, sizeOf, withPage } from './pages.js';

const asModule = (name) => `<script type="module" src="/widgets/${name}.js"></script>`;

const snippet = (...flags) =>
  ourPage(
    execFileSync(process.execPath, ['dist/lib/cli.js', 'embed', 'reverse-compound', '--years', '100', ...flags]),
    '',
  );

export function scriptSize() {
  return [
    {
      what: 'dist/wanecalc.js, gzipped bytes',
      value: sizeOf('/wanecalc.js'),
      limit: 110_000,
      aim: 95_000,
      detail: `the baseline's tree-shaken Chart.js: ${sizeOf('/chart.js')}`,
    },
  ];
}

/** The request for the card is never answered, so the answer is shown to need no more than what is counted. */
async function bytesBeforeAnswer(module, element) {
  let bytes = 0;
  const before = (page) =>
    page.route('**/*.js', (route) => {
      const { pathname } = new URL(route.request().url());
      if (pathname.endsWith('/card.js')) return undefined;
      bytes += sizeOf(pathname);
      return route.continue();
    });
  await firstAnswer(ourPage(element, asModule(module)), { before })();
  return bytes;
}

export async function moduleSize() {
  const [whole, byMode] = [{}, {}];
  for (const tag of TAGS) {
    whole[tag] = await bytesBeforeAnswer(tag, `<${tag}></${tag}>`);
    const { selector, modes } = MODELS_BY_TAG.get(tag);
    for (const [mode, { inputs }] of Object.entries(modes)) {
      const rate = inputs.rate?.suggestion ? ` rate="${inputs.rate.suggestion}"` : '';
      byMode[mode] = await bytesBeforeAnswer(`${tag}/${mode}`, `<${tag} ${selector}="${mode}"${rate}></${tag}>`);
    }
  }
  const largest = (what, sizes) => ({
    what,
    value: Math.max(...Object.values(sizes)),
    limit: 52_000,
    aim: 40_000,
    detail: Object.entries(sizes).flat().join(' '),
  });
  return [
    largest('The largest calculator as a module, before its answer', whole),
    largest('The largest mode as a module, before its answer', byMode),
    {
      what: 'What follows the answer: the form and the table',
      value: sizeOf('/widgets/chunks/card.js'),
      detail: `and then the chart: ${sizeOf('/widgets/chunks/drawing.js')}`,
    },
  ];
}

export async function coldStart() {
  const pages = [
    snippet('--script', '/wanecalc.js'),
    ourPage(CENTURY, asModule('reverse-compound-calc')),
    ourPage(CENTURY),
  ];
  const [inHtml, module, script, theirs] = await sideBySide(
    9,
    ...[...pages, '/baseline'].map((path) => firstAnswer(path, { slow: true })),
  );
  return [
    ratio('First answer of the embed snippet, throttled', inHtml, theirs, 0.5, 0.25),
    ratio('First answer of an empty element, as a module', module, theirs, 1, 0.5),
    ratio('First answer of an empty element, with wanecalc.js', script, theirs, 1, 0.5),
  ];
}

/** Runs in the page. It types a rate as soon as there is a field for it, and notes when the new answer has been painted. */
function editAtOnce() {
  window.answeredEdit = new Promise((resolve) => {
    let field;
    const look = () => {
      // 20,000 × 0.95^100
      if (window.answerText().includes('$118.41')) return setTimeout(() => resolve(performance.now()));
      if (!field && (field = window.root().querySelector('[name=rate]'))) {
        field.value = '5';
        field.dispatchEvent(new Event('input', { bubbles: true }));
      }
      return requestAnimationFrame(look);
    };
    requestAnimationFrame(look);
  });
}

export async function firstEdit() {
  const time = (path) => () =>
    withPage(path, (page) => page.evaluate(() => window.answeredEdit), {
      slow: true,
      before: (page) => page.addInitScript(editAtOnce),
    });
  const pages = [snippet('--modules', '/widgets'), ourPage(CENTURY, asModule('reverse-compound-calc')), '/baseline'];
  const [preloaded, bare, theirs] = await sideBySide(9, ...pages.map(time));
  return [
    ratio('First answer to an edit, the snippet of modules', preloaded, theirs, 1, 0.7),
    ratio('The same from a lone script tag, with no head start', bare, theirs, 1, 0.7),
  ];
}
