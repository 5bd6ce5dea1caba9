// Brings built pages to life.
import { Notebook } from '../../src/notebook/graph/notebook.js';
import { DATA_ATTRIBUTE, LIVE_TAG, type LiveData } from '../../src/notebook/render/live-data.js';
import { register } from '../calculator/register-element.js';
import { LiveView } from './live/live-view.js';

function bringToLife(root: HTMLElement | null, json: string): LiveView {
  const data = JSON.parse(json) as LiveData;
  const notebook = new Notebook(data, { files: data.files });
  notebook.runSync();
  return new LiveView(root ?? [], notebook, { numbers: data.numbers });
}

/** Starts the notebook before it: when the page loads, when a router shows it, and when a dev server patches it. */
class LiveMarker extends HTMLElement {
  static observedAttributes = [DATA_ATTRIBUTE];
  #started?: { json: string; view: LiveView };

  connectedCallback(): void {
    const json = this.getAttribute(DATA_ATTRIBUTE);
    if (!json || !this.isConnected || json === this.#started?.json) return;
    this.#started?.view.dispose();
    this.#started = { json, view: bringToLife(this.parentElement, json) };
  }

  attributeChangedCallback(): void {
    this.connectedCallback();
  }
}

function start(): void {
  register(LIVE_TAG, LiveMarker);
  for (const script of document.querySelectorAll(`script[${DATA_ATTRIBUTE}]`)) {
    // Taking the mark off keeps a second copy of this script from starting the notebook again.
    script.removeAttribute(DATA_ATTRIBUTE);
    bringToLife(script.closest('main') ?? script.parentElement, script.textContent ?? '');
  }
}

if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', start);
else start();
