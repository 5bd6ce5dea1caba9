import { TAGS } from './elements.js';
import { ourPage, withPage } from './pages.js';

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
