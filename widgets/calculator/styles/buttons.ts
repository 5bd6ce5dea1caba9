import { css } from 'lit';

/** Plain buttons, Calculate, and those that look like links. */
export const buttonStyles = css`
  button,
  ::file-selector-button {
    padding: 0.5em 0.9em;
    font-size: 0.875em;
    background: none;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    cursor: pointer;
  }
  ::file-selector-button {
    font: inherit;
    color: var(--text);
    border-color: var(--muted);
  }
  button:enabled:hover {
    border-color: var(--accent);
  }
  button:disabled {
    opacity: 0.5;
    cursor: default;
  }
  .primary {
    justify-self: start;
    padding-inline: 1.4em;
    font-weight: 600;
    color: var(--background);
    background: var(--accent);
    border-color: var(--accent);
  }
  .link {
    padding-inline: 0;
    font-weight: 600;
    color: var(--accent);
    border: 0;
    text-decoration: underline;
  }
`;
