import { css } from 'lit';

/** The slider and the date picker that stand beside a text box. */
export const fieldToolStyles = css`
  .slides {
    display: grid;
    grid-template-columns: minmax(6em, 2fr) 3fr;
    align-content: start;
    column-gap: 0.7em;
  }
  .slides > :is(label, p) {
    grid-column: 1 / -1;
  }
  [data-of]::after {
    content: ' ' attr(data-of);
  }
  [type='range'] {
    width: 100%;
    height: 2.4em;
    accent-color: var(--accent);
    cursor: pointer;
    touch-action: pan-y;
  }
  .idle[type] {
    accent-color: var(--muted);
  }
  .picker {
    position: relative;
    align-self: center;
    margin-inline-end: -0.4em;
  }
  .picker button {
    display: grid;
    place-content: center;
    width: 2.2em;
    height: 2.2em;
    padding: 0;
    color: var(--accent);
    border: 0;
  }
  .picker button::before {
    content: '';
    width: 0.9em;
    height: 0.7em;
    border: 1.5px solid;
    border-top-width: 0.35em;
    border-radius: 2px;
  }
  .picker input,
  ::-webkit-calendar-picker-indicator {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    padding: 0;
    opacity: 0;
    cursor: pointer;
  }
`;
