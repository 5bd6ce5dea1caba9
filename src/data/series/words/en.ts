/** Words of any calculator that reads a file. */
export const fileMessages = {
  'label.src': 'File',
  'label.pick': 'Series in the file',
  'label.dateOrder': 'Order of dates',
  'label.decimalMark': 'Decimal mark',
  'label.as': 'Kind of figures',
  'help.as': 'Rates are chained into an index.',
  'as.rates': 'Rates of change',
  'as.levels': 'Index levels',
  'help.src': 'The address of a CSV, TSV, xlsx or series file.',
  'help.pick': 'Its name or code, where there are several.',
  'help.dateOrder': 'For dates such as 01/02/2024.',
  'help.decimalMark': 'For numbers such as 1.234.',
  'dateOrder.day-first': 'Day first',
  'dateOrder.month-first': 'Month first',
  'decimalMark.point': 'Point',
  'decimalMark.comma': 'Comma',
  'ui.fileHelp': 'Choose or drop a CSV or xlsx file. It stays on your device.',
  'ui.paste': 'Or paste a table here',
  'ui.choose': 'Choose…',
  'error.loading': 'Loading the data…',
  'error.not-loaded':
    '“{text}” could not be loaded{status}. Check the address, and that its server lets this page read it.',
  'error.too-slow': '“{text}” did not arrive in time. Press Calculate to try again.',
  'error.file-too-large': 'A file may be at most 20 MB.',
  'error.no-reader': 'The file reader did not load. Put wanecalc-series.js beside wanecalc.js.',
  'error.needs-file': 'This applies to a file. Name one with “src”.',
};

/** Words of the modes that use an index series. */
export const seriesMessages = {
  'label.from': 'From',
  'label.to': 'To',
  'note.estimate': 'No figure was published for {period:period}, so its level is an estimate.',
  'note.partial':
    'The data for {period:period} is incomplete: its level is the mean of {count:number} published figures.',
  'note.source': 'Source: {name}, {first:period} to {last:period}, where the data ends.',
  'note.indexCurrency':
    'This index measures prices in {own}, but the amount is in {currency}. Load an index of {currency} prices: a file from that country’s statistics office, or one from “wanecalc series fetch {fetch}”.',
  'note.sourceRetrieved': 'Source: {name}, {first:period} to {last:period}, as fetched on {retrieved:period}.',
  'error.reads-no-files': 'This function reads no files. Read the file first, and pass it as “series”.',
  'error.unknown-series': '“{text}” is not built in. Use us-cpi-u, or name a file with “src”.',
  'error.not-a-series': 'A series needs “points”: a list of periods with their levels.',
  'error.bad-point': 'Point {position}, “{text}”, is not a period with a level from 0 to 10¹⁵.',
  'error.clashing-points': '{previous} and {period} clash. Give each period once, all of one length.',
  'error.undated': 'These values have no dates. Use data with dates.',
  'error.before-series': 'The data starts in {first:period}. Enter {first} or later.',
  'error.after-series':
    'The data ends in {last:period}. Enter {last} or earlier, or load a newer file from your statistics office (“src”).',
  'error.finer-than-series': 'The data has no figure for {period:period} alone. Enter {whole}, which includes it.',
  'error.gap': 'Nothing is published for {period:period}. The nearest are {before} and {after}.',
  'error.zero-level': 'The index is zero in this period. Enter another.',
};
