import { css } from 'lit';

/** The modes side by side, over the select that they stand for. */
export const modeStyles = css`
  .modes {
    position: relative;
    margin-bottom: 0.3em;
    container-type: inline-size;
  }
  .modes > p {
    display: none;
  }
  .modes > :is(label, select) {
    position: absolute;
    inset: 0;
    opacity: 0;
  }
  .segments {
    position: relative;
    display: grid;
    grid-template-columns: 1fr 1fr;
    font-size: 0.875em;
    background: var(--wash);
    border-radius: var(--radius);
  }
  @container (min-width: 29em) {
    .segments {
      grid: auto / auto-flow 1fr;
    }
  }
  [part~='mode'] {
    align-content: center;
    padding: 0.5em 0.2em;
    text-align: center;
    border-radius: var(--radius);
    cursor: pointer;
    user-select: none;
  }
  [part~='mode']:hover {
    color: var(--accent);
  }
  [part~='mode'][part~='chosen'] {
    color: var(--accent);
    background: var(--background);
    box-shadow: inset 0 0 0 2px;
  }
  :focus-visible + .segments {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }
  @media (forced-colors: active) {
    .segments {
      border: 1px solid;
    }
    [part~='mode'][part~='chosen'] {
      forced-color-adjust: none;
      color: HighlightText;
      background: Highlight;
    }
  }
`;
