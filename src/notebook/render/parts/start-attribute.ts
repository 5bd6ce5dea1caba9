/** On the last of a page's script elements: the parts to start, now that all have arrived. */
export const START_ATTRIBUTE = 'data-wanecalc-start';
