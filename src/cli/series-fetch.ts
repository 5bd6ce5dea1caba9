import { readFile, stat } from 'node:fs/promises';
import { Command, InvalidArgumentError, Option } from 'commander';
import { PUBLISHERS, type Publisher, type Query, findPublisher } from '../data/publishers/index.js';
import { readReply } from '../data/publishers/replies/index.js';
import { joinPages, pageCount } from '../data/publishers/replies/world-bank.js';
import { topUp } from '../data/publishers/top-up.js';
import type { Series } from '../data/series/series.js';
import { SeriesError, type SeriesErrorCode } from '../data/tables/series-error.js';
import { type AskOptions, ReplyFault, askPublisher } from './ask-publisher.js';
import { Failure } from './failure.js';
import { writeSeries } from './write-series.js';

export interface FetchOptions extends Pick<AskOptions, 'base' | 'timeoutSeconds'> {
  out?: string;
  now?: Date;
}

const MOST_PAGES = 20;

const NO_DATA = 'it has no data for this series';
/** The reader's own messages tell the owner of a file how to mend it, which is no help with a reply. */
const CAUSES: Partial<Record<SeriesErrorCode, (values: SeriesError['values']) => string>> = {
  'reply-error': ({ text }) => `it reports an error: ${text}`,
  'reply-empty': () => NO_DATA,
  'no-values': () => NO_DATA,
  'no-periods': () => NO_DATA,
  'reply-part': ({ count, total }) => `the reply was cut short, at ${count} of ${total} rows`,
  'unknown-pick': ({ pick }) => `the reply has no data for ${pick}`,
  'too-large': ({ limit }) => `the reply is larger than ${limit} MB`,
  json: ({ field }) => `the reply is damaged: "${field}" is missing or wrong`,
};

async function readText(text: string, pick?: string): Promise<Series> {
  const { readSeries } = await import('../data/series-reader/index.js');
  return readSeries(text, { pick, decimalMark: 'point' });
}

async function askForText(query: Query, options: AskOptions): Promise<string> {
  const text = (await askPublisher(query, options)).trimStart();
  if (!text) throw new ReplyFault('the reply is empty');
  if (text.startsWith('<')) throw new ReplyFault('it sent a web page (HTML or XML) in place of data');
  return text;
}

function unexpected(text: string, format: string): ReplyFault {
  const start = text.slice(0, 120).replace(/[\s\p{Cc}]+/gu, ' ');
  return new ReplyFault(`the reply is not the ${format} expected, but starts "${start.trim()}"`);
}

async function askForCsv(query: Query, options: AskOptions): Promise<string> {
  const text = await askForText(query, options);
  if (!/^.*\bOBS_VALUE\b/.test(text)) throw unexpected(text, 'CSV');
  // Every row ends in a line break. Without one, 104.7 may be what is left of 104.77.
  if (!/[\r\n]$/.test(text)) throw new ReplyFault('the reply was cut short');
  return text;
}

async function askForPage(query: Query, options: AskOptions): Promise<unknown> {
  const text = await askForText(query, options);
  try {
    return JSON.parse(text);
  } catch {
    throw /^[[{]/.test(text) ? new ReplyFault('the reply was cut short or is damaged') : unexpected(text, 'JSON');
  }
}

async function askForJson(query: Query, options: AskOptions): Promise<unknown> {
  const pages = [await askForPage(query, options)];
  const count = pageCount(pages[0]);
  if (count > MOST_PAGES) throw new ReplyFault(`the reply has ${count} pages, and the limit is ${MOST_PAGES}`);
  while (pages.length < count) {
    pages.push(await askForPage({ address: `${query.address}&page=${pages.length + 1}` }, options));
  }
  const reply = pages.length > 1 ? joinPages(pages) : pages[0];
  if (!readReply(reply)) throw unexpected(JSON.stringify(reply), 'JSON');
  return reply;
}

async function download(publisher: Publisher, country: string, now: Date, options: AskOptions): Promise<Series> {
  let series: Series = publisher.base?.() ?? { name: '', frequency: 'none', points: [] };
  let reply: unknown;
  for (const query of publisher.queries(country, now.getUTCFullYear())) {
    if (publisher.format === 'json') reply = await askForJson(query, options);
    const text = publisher.format === 'json' ? JSON.stringify(reply) : await askForCsv(query, options);
    const fresh = await readText(text, publisher.code ?? country);
    if (publisher.base && fresh.frequency !== series.frequency)
      throw new ReplyFault(`the reply has no ${series.frequency} figures`);
    series = publisher.base ? topUp(series, fresh) : fresh;
  }
  const { name, currency } = publisher.identify(country, reply);
  const { frequency, points, annual, estimates } = series;
  return {
    name,
    source: publisher.credit,
    ...(currency && { currency }),
    retrieved: now.toISOString().slice(0, 10),
    frequency,
    points,
    ...(!!annual?.length && { annual }),
    ...(!!estimates?.length && { estimates }),
  };
}

/** A CSV that was cut between two rows looks whole. Only an earlier fetch, with the same figures and more, shows it. */
async function checkNothingIsLost(series: Series, path: string): Promise<void> {
  const old = await stat(path)
    .then(async (found) => (found.isFile() ? readText(await readFile(path, 'utf8')) : undefined))
    .catch(() => undefined);
  if (old?.name !== series.name) return;
  const levels = new Map(old.points);
  const [end = '', oldEnd = ''] = [series, old].map(({ points }) => points.at(-1)?.[0]);
  if (end < oldEnd && series.points.every(([period, level]) => levels.get(period) === level)) {
    throw new ReplyFault(
      `the reply seems cut short, as it ends at ${end} and the file at ${oldEnd}. To take it anyway, remove the file`,
    );
  }
}

const nameOf = ({ key, country }: Publisher): string => (country ? `${key}-${country.example}` : key);

function listNames(): string {
  const width = Math.max(...PUBLISHERS.map((publisher) => nameOf(publisher).length)) + 2;
  return PUBLISHERS.map((publisher) => {
    const { summary, credit, country } = publisher;
    const others = country ? ` For another country, put its ${country.hint} in place of ${country.example}.` : '';
    return `${nameOf(publisher).padEnd(width)}${summary} (${credit}).${others}`;
  }).join('\n');
}

/** Fetches a series whole, or throws a Failure that names the publisher and the cause. It writes nothing. */
export async function fetchSeries(name: string, { out, now = new Date(), ...options }: FetchOptions): Promise<Series> {
  const found = findPublisher(name);
  if (!found) throw new Failure(`There is no series named "${name}". The names are:\n${listNames()}`);
  const { publisher, country } = found;
  const { office, statuses } = publisher;
  const file = out === '-' ? undefined : out;
  const onWait = (seconds: number): void => console.error(`Waiting ${seconds} s, as ${office} is busy (HTTP 429).`);
  try {
    const series = await download(publisher, country, now, { ...options, statuses, onWait });
    if (file) await checkNothingIsLost(series, file);
    return series;
  } catch (error) {
    if (!(error instanceof ReplyFault || error instanceof SeriesError)) throw error;
    const cause =
      error instanceof SeriesError
        ? (CAUSES[error.code]?.(error.values) ?? `the reply cannot be read. ${error.message}`)
        : error.message;
    const kept = file ? ` Nothing was written to ${file}.` : '';
    throw new Failure(`Cannot fetch ${name} from ${office}: ${cause.replace(/\.$/, '')}.${kept}`);
  }
}

function readBase(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password && !url.search) return url;
  throw new InvalidArgumentError('Give an http(s) address with no password or query, such as http://localhost:8080.');
}

async function run(name: string | undefined, { list, ...options }: FetchOptions & { list?: boolean }): Promise<void> {
  if (list) return console.log(listNames());
  if (!name) throw new Failure(`Name the series to fetch:\n${listNames()}`);
  const series = await fetchSeries(name, options);
  await writeSeries(series, options.out);
  const caution = findPublisher(name)?.publisher.caution;
  console.error(`${series.name}. Source: ${series.source}.${caution ? ` ${caution}` : ''}`);
}

export function fetchCommand(): Command {
  return new Command('fetch')
    .description('Download a consumer price index from its publisher, as series JSON.')
    .argument('[name]', 'such as us, uk-cpi, euro-area or hicp-DE')
    .option('-o, --out <file>', 'write to this file instead of printing')
    .option('--base <url>', "ask this mirror in place of the publisher's scheme and host", readBase)
    .addOption(new Option('--list', 'print the names').conflicts('out'))
    .action(run);
}
