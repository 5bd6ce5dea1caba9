// What only some pages ask for. Should it not arrive, the calculator has the full layout, or works unshared.
import type { ReactiveElement } from '@lit/reactive-element';
import type { Layout } from '../layouts/layout.js';
import { Late } from './late.js';

export const layouts = new Map<unknown, Late<new (host: ReactiveElement) => Layout>>([
  ['compact', new Late(async () => (await import('../layouts/compact.js')).CompactLayout)],
  ['inline', new Late(async () => (await import('../layouts/inline.js')).InlineLayout)],
]);

export const sharing = new Late(async () => (await import('../share/share-controller.js')).ShareController);
