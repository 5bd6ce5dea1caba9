import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import { folderWith, wanecalc } from '../support/cli.js';
import { serveNotebooks } from '../support/editor.js';

const CSV = 'year,index\n2020,100\n2021,110\n';
const outer = folderWith({
  'outside.md': 'private',
  'outside.csv': CSV,
  'notes/a.md': 'one',
  'notes/race.md': 'start',
  'notes/sub/b <i>.md': 'two',
  'notes/.hidden.md': 'private',
  'notes/.hidden.csv': CSV,
  'notes/plain.txt': 'private',
  'notes/prices.csv': CSV,
  'notes/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
});
const folder = join(outer, 'notes');
symlinkSync(join(outer, 'outside.md'), join(folder, 'out.md'));
symlinkSync(join(outer, 'missing.md'), join(folder, 'dangling.md'));
symlinkSync(join(folder, 'plain.txt'), join(folder, 'text.md'));
symlinkSync(join(folder, '.hidden.md'), join(folder, 'shy.md'));
symlinkSync(outer, join(folder, 'up'));
const { url } = await serveNotebooks(folder);

/** Unlike fetch, this sends the path and the headers as they are given. */
function ask(path, { body, at = url, ...options } = {}) {
  return new Promise((resolve, reject) => {
    const sent = request(at, { path, agent: false, ...options }, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, text: (await response.toArray()).join('') }),
    );
    sent.on('error', reject).end(body);
  });
}
const file = (name) => `/.wanecalc/file?notebook=${encodeURIComponent(name)}`;
const origin = new URL(url).origin;
const put = (name, body, headers) => ask(file(name), { method: 'PUT', body, headers: { origin, ...headers } });
const series = (path, at = url) =>
  ask('/.wanecalc/series?notebook=a.md', {
    at,
    method: 'POST',
    body: JSON.stringify({ path }),
    headers: { origin: new URL(at).origin },
  });

test('prints a loopback address, and lists the notebooks', async () => {
  assert.match(url, /^http:\/\/127\.0\.0\.1:\d+\/$/);
  const { text, headers } = await ask('/');
  assert.deepEqual(
    [...text.matchAll(/<li><a [^>]*>(.*?)</g)].map(([, name]) => name),
    ['a.md', 'race.md', 'sub/b &lt;i&gt;.md'],
  );
  assert.match(headers['content-security-policy'], /script-src 'self';.*frame-ancestors 'none'/);
  assert.equal((await ask('/sub/b%20%3Ci%3E.md')).status, 200);
});

test('refuses another host, origin or site', async () => {
  for (const headers of [
    { host: 'example.test' },
    { origin: 'http://example.test' },
    { origin: 'null' },
    { 'sec-fetch-site': 'cross-site' },
  ])
    assert.equal((await ask(file('a.md'), { headers })).status, 403);
  assert.equal((await ask(file('new.md'), { method: 'PUT', headers: { 'if-none-match': '*' } })).status, 403);
});

test('reads and writes nothing but the notebooks in its folder', async () => {
  const names = [
    '../outside.md',
    join(outer, 'outside.md'),
    'out.md',
    'up/outside.md',
    'up/new.md',
    'dangling.md',
    '.hidden.md',
    'shy.md',
    'plain.txt',
    'text.md',
    'new.js',
    'a\0.md',
    '',
  ];
  for (const name of names) {
    assert.equal((await ask(file(name))).status, 404, name);
    assert.equal((await put(name, 'x', { 'if-none-match': '*' })).status, 404, name);
  }
  for (const path of ['/../outside.md', '/%2e%2e/outside.md', '/plain.txt', '/%', '//'])
    assert.equal((await ask(path)).status, 404, path);
  assert.equal(existsSync(join(outer, 'missing.md')), false);
});

test('sandboxes images', async () => {
  const { headers } = await ask('/logo.svg');
  assert.equal(headers['content-type'], 'image/svg+xml');
  assert.match(headers['content-security-policy'], /default-src 'none'.*sandbox$/);
});

test('saves only over the version that was loaded', async () => {
  const { etag } = (await ask(file('a.md'))).headers;
  assert.equal((await put('a.md', 'mine')).status, 428);
  assert.equal((await put('a.md', 'mine', { 'if-none-match': '*' })).status, 412);
  writeFileSync(join(folder, 'a.md'), 'newer');
  assert.equal((await put('a.md', 'mine', { 'if-match': etag })).status, 412);
  assert.equal(readFileSync(join(folder, 'a.md'), 'utf8'), 'newer');
});

test('lets one of two simultaneous saves win', async () => {
  const headers = { 'if-match': (await ask(file('race.md'))).headers.etag };
  const statuses = (await Promise.all(['0', '1'].map((text) => put('race.md', text, headers)))).map(
    ({ status }) => status,
  );
  assert.deepEqual(statuses.toSorted(), [204, 412]);
  assert.equal(readFileSync(join(folder, 'race.md'), 'utf8'), String(statuses.indexOf(204)));
  assert.deepEqual(
    readdirSync(folder).filter((name) => name.endsWith('.tmp')),
    [],
  );
});

test('refuses a body past the limit, declared or not', async () => {
  for (const headers of [{}, { 'transfer-encoding': 'chunked' }]) {
    const { status, text } = await put('big.md', Buffer.alloc(5 * 2 ** 20 + 1, 'a'), {
      'if-none-match': '*',
      connection: 'keep-alive',
      ...headers,
    });
    assert.deepEqual([status, text], [413, 'A notebook may be at most 5 MB.']);
  }
  assert.equal(existsSync(join(folder, 'big.md')), false);
});

test('reads series within what the user allowed', async () => {
  assert.deepEqual(JSON.parse((await series('prices.csv')).text).points, [
    ['2020', '100'],
    ['2021', '110'],
  ]);
  assert.match((await series('../outside.csv')).text, /outside the notebook’s folder/);
  assert.match((await series('.hidden.csv')).text, /hidden/);
  assert.match((await series(`${url}prices.csv`)).text, /--allow-network/);
  assert.equal((await series(undefined)).status, 400);
  const wider = await serveNotebooks(join(folder, 'a.md'), '--allow-read', outer);
  assert.equal((await series('../outside.csv', wider.url)).status, 200);
  assert.equal((await ask(file('race.md'), { at: wider.url })).status, 404);
});

test('explains a bad path or port', () => {
  for (const [args, message] of [
    [[join(folder, 'none.md')], /no such file/],
    [[folder, '--port', '70000'], /0 to 65535/],
    [[folder, '--port', new URL(url).port], /in use/],
  ]) {
    const { status, stderr } = wanecalc(['serve', ...args], { timeout: 20_000 });
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});
