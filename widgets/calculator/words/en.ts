/** The words that an element needs before its card has arrived. */
export const elementWords = {
  /** The language that these words are in, for screen readers. */
  language: 'en',
  'ui.invalid': 'No answer yet. Please check:',
  'ui.loading': 'Loading…',
  'ui.notLoaded': 'Part of this calculator did not load. Reload the page to try again.',
  'ui.working': 'Working out every asset…',
};
