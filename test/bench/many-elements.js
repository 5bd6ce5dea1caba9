import { TAGS, firstAnswer } from './elements.js';
import { ratio, sideBySide } from './measure.js';
import { ourPage, withPage } from './pages.js';

export async function manyElements() {
  const page = (count) =>
    ourPage(
      Array.from(
        { length: count },
        (_, index) => `<reverse-compound-calc principal="${1000 + index}"></reverse-compound-calc>`,
      ).join(''),
    );
  const [many, one] = await sideBySide(9, firstAnswer(page(50)), firstAnswer(page(1)));
  return [ratio('50 elements against one, to the first answer', many, one, 10, 5)];
}

export function heap() {
  return withPage(ourPage(''), async (page, metric, devtools) => {
    const cycle = async (count) => {
      await page.evaluate(
        async ([tags, times]) => {
          for (let index = 0; index < times; index++) {
            const element = document.body.appendChild(document.createElement(tags[index % tags.length]));
            while (!element.shadowRoot.querySelector('canvas')) await window.frame();
            element.remove();
          }
          await window.frame();
        },
        [TAGS, count],
      );
      for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage');
      return metric('JSHeapUsedSize');
    };
    const start = await cycle(TAGS.length);
    const end = await cycle(500);
    const later = await cycle(500);
    return [
      {
        what: 'Heap growth after 500 mounts and removals, MB',
        value: (end - start) / 1e6,
        limit: 1,
        detail: `from ${(start / 1e6).toFixed(2)} MB, after one of each`,
      },
      {
        what: 'Heap growth after another 500, MB',
        value: (later - end) / 1e6,
        detail: 'a leak would grow as much again, and compiled code does not',
      },
    ];
  });
}
