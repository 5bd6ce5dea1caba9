// The ready-made modules swap this module for late-card.ts.
import { Card } from '../view/card.js';
import type { Late } from './late.js';

export const card: Pick<Late<typeof Card>, 'code' | 'isAwaited' | 'load'> = {
  code: Card,
  isAwaited: false,
  load: async () => {},
};
