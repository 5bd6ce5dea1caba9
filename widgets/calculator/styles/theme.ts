import { css } from '@lit/reactive-element/css-tag.js';

/** The card: its colours, and a wall against whatever the page's styles would pass down. */
export const themeStyles = css`
  :host {
    display: block;
    box-sizing: border-box;
    width: 100%;
    min-width: 0;
  }
  :host([layout='inline']) {
    display: inline;
  }
  :host([hidden]) {
    display: none;
  }
  .card {
    all: initial;
    --accent: var(--calc-accent, light-dark(#0b6b6f, #5cc8c8));
    --background: var(--calc-background, light-dark(#fff, #16191c));
    --text: var(--calc-text, light-dark(#1b1f23, #eceff1));
    --muted: var(--calc-muted, light-dark(#59626b, #a4adb5));
    --border: var(--calc-border, light-dark(#dde1e4, #363c42));
    --error: var(--calc-error, light-dark(#b3261e, #ff9d94));
    --edge: color-mix(in srgb, var(--muted) 80%, var(--background));
    --wash: color-mix(in srgb, var(--text) 6%, var(--background));
    --radius: var(--calc-radius, 6px);
    position: relative;
    display: block;
    container: card / inline-size;
    contain-intrinsic-inline-size: 44em;
    color-scheme: var(--calc-color-scheme, light dark);
    visibility: inherit;
    font-family: inherit;
    font-size: var(--calc-font-size, max(16px, 1rem));
    font-variant-numeric: tabular-nums lining-nums;
    line-height: 1.4;
    overflow-wrap: anywhere;
    color: var(--text);
    background: var(--background);
    border: 1px solid var(--border);
    border-top: 3px solid var(--accent);
    border-radius: var(--radius);
  }
  .card.light {
    color-scheme: light;
  }
  .card.dark {
    color-scheme: dark;
  }
  * {
    box-sizing: border-box;
    margin: 0;
  }
  /* A sentence keeps its own direction, whichever way the layout runs. */
  :is(p, li, dd, td, th, .box > *, .link):dir(rtl) {
    unicode-bidi: plaintext;
    text-align: right;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  @media print {
    .card.card {
      color-scheme: light;
    }
  }
`;
