import { readdirSync } from 'node:fs';
import { withPage } from './pages.js';

export const TAGS = readdirSync('widgets/calculator/elements').map((file) => file.replace('.ts', ''));
export const CENTURY = '<reverse-compound-calc years="100"></reverse-compound-calc>';

export const firstAnswer = (path, options) => () =>
  withPage(path, (page) => page.evaluate(() => window.answered), options);
