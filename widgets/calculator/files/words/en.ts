/** What offers a register, before its own words are loaded. */
export const offerMessages = {
  'ui.offer': 'Many assets? Drop a spreadsheet here.',
  'ui.offerChoose': 'Choose a file',
  'ui.offerPaste': 'Paste a table',
  'ui.offerTry': 'Try a sample',
  'ui.offerSample': 'Save the sample',
  'ui.working': 'Working out every asset…',
};
