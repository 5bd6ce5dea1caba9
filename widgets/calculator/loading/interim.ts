// What an element shows until the code of its card has arrived.
import { css, html, nothing } from 'lit';
import type { Session } from '../session.js';
import { type Settings, themeClass } from '../settings.js';
import { renderHeadline } from '../view/headline.js';

export const interimStyles = css`
  .interim > * {
    margin: clamp(0.9em, 3.5cqi, 1.75em);
  }
  .interim p:first-child {
    margin-bottom: 0.35em;
    font-size: clamp(1.25em, 3.2cqi, 1.75em);
    line-height: 1.22;
  }
  .interim strong {
    color: var(--accent);
  }
`;

/** The answer alone. With `forGood`, no card will follow. */
export function renderBareAnswer(host: Settings, { current: { evaluation } }: Session, forGood = false): unknown {
  const { wording } = evaluation;
  return html`<div class="card interim ${themeClass(host)}" lang=${wording.say('language')}>
    <div part="headline">${renderHeadline(evaluation)}</div>
    ${forGood ? html`<p part="error">${wording.say('ui.notLoaded')}</p>` : nothing}
  </div>`;
}

/** An answer that came in the page's HTML stays. A link may hold other numbers, and a sentence has other words. */
export function renderInterim(host: HTMLElement & Settings, session: Session): unknown {
  const waits = host.textContent?.trim() || host.layout === 'inline' || (host.share && location.hash);
  return waits ? html`<slot></slot>` : renderBareAnswer(host, session);
}
