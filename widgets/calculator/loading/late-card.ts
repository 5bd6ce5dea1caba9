import { Late } from './late.js';

export const card = new Late(async () => (await import('../view/card.js')).Card);
