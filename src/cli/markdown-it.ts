// The Node entry of `wanecalc/markdown-it`: the plugin, able to read series files beside `env.path`.
import type { MarkdownIt } from 'markdown-it';
import plugin, { type PluginOptions } from '../notebook/markdown-it.js';
import { notebookSource } from './notebook-source.js';

export type { PluginOptions, PluginReport } from '../notebook/markdown-it.js';

function withoutPath(): never {
  throw new Error('the page has no folder. Give its file as env.path: md.render(text, { path }).');
}

export default function wanecalc(markdown: MarkdownIt, options: PluginOptions = {}): void {
  plugin(markdown, {
    source: ({ path }) => (typeof path === 'string' ? notebookSource(path) : withoutPath),
    ...options,
  });
}
