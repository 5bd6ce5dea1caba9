import { css } from 'lit';
import { adopt } from '../styles/adopt.js';

/** Opened up, the table scrolls under its headings. Its columns are equal, so that no row's layout waits on another's. */
const styles = css`
  .long {
    max-height: 32em;
  }
  .long :is(table, caption, thead, tbody) {
    display: block;
  }
  .long table {
    min-width: calc((var(--columns) - var(--hidden, 0)) * (var(--cell) + 0.6em));
  }
  .long thead {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--background);
    overflow-wrap: anywhere;
  }
  .long tbody {
    content-visibility: auto;
    contain-intrinsic-height: auto 11.4em;
  }
  .long tr {
    display: flex;
    border-bottom: 1px solid var(--border);
  }
  .long tr > * {
    flex: 1;
    border: 0;
  }
  @container card (max-width: 24em) {
    table:not(.whole, .blocks) {
      --hidden: 1;
    }
  }
  @media print {
    .long {
      max-height: none;
    }
    .long tbody {
      content-visibility: visible;
    }
  }
`;

const SETTLE_MS = 600;

const watched = new WeakSet<HTMLElement>();

/**
 * While results follow each other, the rows that are scrolled out of view rest: hidden from everyone, and neither
 * written nor laid out. They are brought up to date before they can be seen, and as soon as the changes stop.
 */
export function prepareLongTable(host: HTMLElement, fillRows: () => void): void {
  const root = host.shadowRoot;
  if (!root || watched.has(host)) return;
  watched.add(host);
  adopt(root, styles);
  let resting: HTMLElement[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let lastChange = -Infinity;
  const wake = (): void => {
    if (!resting.length) return;
    for (const group of resting.splice(0)) group.style.contentVisibility = '';
    removeEventListener('beforeprint', wake);
    fillRows();
  };

  host.addEventListener('calc-change', ({ timeStamp }) => {
    const isAlone = timeStamp - lastChange > SETTLE_MS;
    lastChange = timeStamp;
    clearTimeout(timer);
    // Putting rows to rest and waking them costs more than one change saves.
    const scroller = !isAlone && root.querySelector('.long');
    if (!scroller) return wake();
    timer = setTimeout(wake, SETTLE_MS);
    if (resting.length) return;
    const { top, bottom } = scroller.getBoundingClientRect();
    resting = [...scroller.querySelectorAll('tbody')].filter((group) => {
      const box = group.getBoundingClientRect();
      return box.bottom < top || box.top > bottom;
    });
    for (const group of resting) group.style.contentVisibility = 'hidden';
    if (resting.length) addEventListener('beforeprint', wake);
  });
  for (const type of ['scroll', 'click']) root.addEventListener(type, wake, true);
}
