import { escapeHtml } from '../../render/escape.js';
import { labelOf } from '../functions/columns.js';
import type { LineSite } from '../program.js';
import type { Value } from '../values/value.js';

/** A named list or record is a step on the way, and an assertion that holds has nothing to say. */
export function isWorking({ name, source }: LineSite, value: Value): boolean {
  if (value.kind === 'table' || value.kind === 'chart') return false;
  return name ? !('value' in value) : /^\s*assert\s*\(/.test(source);
}

/** What stands before a line's value for a reader who is shown no code. */
export function readerLabel({ name, comment }: LineSite): string {
  const remark = name && comment ? ` <small class="wc-comment">${escapeHtml(comment)}</small>` : '';
  const label = name ? labelOf(name) : comment;
  return label ? `<span class="wc-label">${escapeHtml(label)}${remark}</span> ` : '';
}
