import { css } from 'lit';
import { boxStyles } from './boxes.js';
import { buttonStyles } from './buttons.js';
import { fieldToolStyles } from './field-tools.js';
import { modeStyles } from './modes.js';

/** Where the fields, their words and their folds stand. The controls come first, so that print can hide them. */
export const formStyles = css`
  ${boxStyles}${modeStyles}${fieldToolStyles}${buttonStyles}
  form {
    display: grid;
    gap: 0.75em;
    align-content: start;
  }
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 12em), 1fr));
    gap: 0.65em 1em;
  }
  .list,
  .modes,
  .field:has(> #method) {
    grid-column: 1 / -1;
  }
  label {
    display: block;
    margin-bottom: 0.2em;
    font-size: 0.875em;
    font-weight: 600;
  }
  .boolean {
    display: grid;
    grid-template-columns: auto 1fr;
    align-content: start;
    align-items: center;
    column-gap: 0.5em;
  }
  .boolean input {
    order: -1;
    width: 1.5em;
    height: 1.5em;
    accent-color: var(--accent);
  }
  .boolean p {
    grid-column: 2;
  }
  .field p,
  .help {
    margin-top: 0.2em;
    font-size: 0.8em;
  }
  .help {
    color: var(--muted);
  }
  .read {
    color: var(--accent);
    font-weight: 600;
  }
  .error {
    color: var(--error);
  }
  summary {
    min-height: 24px;
    padding: 0.25em 0;
    font-size: 0.8125em;
    font-weight: 600;
    color: var(--accent);
    cursor: pointer;
  }
  .groups {
    display: flex;
    flex-wrap: wrap;
    column-gap: 1em;
    padding-top: 0.3em;
    border-top: 1px solid var(--border);
  }
  .groups > :not([open]) > summary {
    font-weight: 400;
  }
  .groups > [open] {
    width: 100%;
  }
  details .fields {
    margin-block: 0.3em 0.6em;
  }
  .offer {
    display: flex;
    flex-wrap: wrap;
    column-gap: 1em;
    font-size: 0.8em;
  }
  .offer p {
    width: 100%;
    color: var(--muted);
  }
  .offer .link {
    min-height: 24px;
    padding: 0;
    font: inherit;
    text-align: start;
  }
  .offer .box {
    font-size: 1.25em;
  }
  @media print {
    [type='range'],
    .picker,
    .offer,
    .field .help,
    details:not([open]),
    .primary,
    [part='actions'][part] {
      display: none;
    }
  }
`;
