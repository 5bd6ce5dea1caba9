import { css } from 'lit';

/** What all controls share, and the text boxes, selects and file input. */
export const boxStyles = css`
  input,
  select,
  textarea,
  button {
    min-width: 0;
    font: inherit;
    color: inherit;
  }
  .box {
    display: flex;
    align-items: baseline;
    gap: 0.3em;
    width: 100%;
    min-height: 2.4em;
    padding: 0 0.55em;
    background: var(--background);
    border: 1px solid var(--edge);
    border-radius: var(--radius);
  }
  /* Safari ignores a native select's colours, so it gets an arrow of our own. */
  select.box {
    align-items: center;
    padding-block: 0.3em;
    padding-inline-end: 1.5em;
    /* A long choice wraps where the browser allows it. */
    white-space: normal;
    text-overflow: ellipsis;
  }
  @media (forced-colors: none) {
    select.box {
      appearance: none;
      background: conic-gradient(from -45deg at bottom, var(--muted) 25%, #0000 0) no-repeat var(--side, right) 0.6em center / 0.7em 0.35em var(--background);
    }
    select:dir(rtl) {
      --side: left;
    }
  }
  .box > input,
  textarea {
    flex: 1;
    width: 100%;
    padding: 0.44em 0;
    background: none;
    border: 0;
    outline: 0;
    resize: vertical;
  }
  textarea {
    field-sizing: content;
    min-height: 3.7em;
    max-height: 9em;
  }
  ::placeholder {
    color: var(--muted);
  }
  .box:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  .box:has(> [readonly], > :disabled),
  .box:disabled {
    background: color-mix(in srgb, var(--border) 40%, var(--background));
    border-color: var(--border);
  }
  .box > :disabled {
    color: var(--muted);
  }
  .field:has(.error) .box {
    border-color: var(--error);
    outline-color: var(--error);
  }
  [type='file'] {
    display: block;
    width: 100%;
    margin-bottom: 0.4em;
    font-size: 0.875em;
    /* The native "No file chosen" would contradict a dropped or pasted file. */
    color: transparent;
  }
  .unit {
    color: var(--muted);
    white-space: nowrap;
  }
  .leads .unit {
    order: -1;
  }
`;
