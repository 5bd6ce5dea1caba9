import { css } from '@lit/reactive-element/css-tag.js';

/** Dresses notebook.css in the card of the built-in calculators. */
export const elementStyles = css`
  .card {
    --wc-accent: var(--accent);
    --wc-muted: var(--muted);
    --wc-rule: var(--border);
    --wc-panel: color-mix(in srgb, var(--text) 5%, transparent);
    --wc-error: var(--error);
  }
  /* The charts and calculators inside follow the theme. */
  .light > * {
    --calc-color-scheme: light;
  }
  .dark > * {
    --calc-color-scheme: dark;
  }
  .wc-page {
    /* No family is named, so that everything keeps the page's. */
    --wc-sans: initial;
    max-width: none;
    padding: clamp(0.9em, 3.5cqi, 1.75em);
    font: inherit;
    color: inherit;
    background: none;
  }
  :where(.wc-page) :is(p, ul, ol, dl, blockquote, details, figure, hr),
  :where(.wc-page) > :is(div, [data-wc-site]) {
    margin-block: 0.9em;
  }
  .wc-page :is(h1, h2, h3, h4, h5, h6) {
    margin: 1.4em 0 0.5em;
    font-size: 1em;
  }
  .wc-page h2 {
    font-size: 1.15em;
  }
  .wc-page > :is(h1, h2):first-child {
    margin-bottom: 1.25em;
    font-size: 0.8em;
    letter-spacing: 0.05em;
    text-transform: uppercase;
    color: var(--muted);
  }
  .wc-page > :first-child {
    margin-top: 0 !important;
  }
  .wc-page > :last-child {
    margin-bottom: 0;
  }
  strong .wc-value {
    color: var(--accent);
  }
  .wc-page .wc-cell {
    gap: 0.5em 1em;
    padding: 0;
    font-size: 1em;
    background: none;
  }
  .wc-line:has(> .wc-label) {
    padding-top: 0.5em;
    border-top: 1px solid var(--border);
  }
  /* A line that is only working does not turn up merely to say that it has no value. */
  .wc-working:has(> .wc-mark),
  .wc-cell:not(:has(> :not(.wc-working), > :not(:empty) > :not(.wc-label, .wc-mark))) {
    display: none;
  }
  .wc-label small {
    display: block;
    font-size: 0.8em;
  }
  .wc-input label > span:first-child {
    font-size: 0.875em;
  }
  .wc-input small {
    font-size: 0.8em;
  }
  .wc-page .wc-input :is([type='text'], select):not([aria-invalid='true']) {
    border-color: color-mix(in srgb, var(--muted) 80%, var(--background));
  }
  .wc-input :is(input[type='text'], select) {
    min-height: 2.4em;
    background-color: var(--background);
    border-radius: var(--radius);
  }
  .wc-table,
  .wc-page .table table {
    font-size: 0.875em;
  }
  .wc-table tbody {
    white-space: nowrap;
  }
  @container card (max-width: 26em) {
    .wc-cell .wc-input {
      max-width: none;
    }
  }
`;
