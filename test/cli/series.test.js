import assert from 'node:assert/strict';
import { chmodSync, lstatSync, readFileSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import { loadSeries } from '../../src/cli/load-series.js';
import { folderWith, wanecalc } from '../support/cli.js';

const CSV = 'Year,North,South\n2020,101.50,7\n2019,100,6\n';
const NORTH = {
  name: 'North',
  frequency: 'annual',
  points: [
    ['2019', '100'],
    ['2020', '101.5'],
  ],
};

test('prints JSON from a file or from standard input, and lists the choices', () => {
  const cwd = folderWith({ 'a.csv': CSV });
  assert.deepEqual(JSON.parse(wanecalc('series import a.csv --pick north', { cwd }).stdout), NORTH);
  assert.deepEqual(JSON.parse(wanecalc('series import - --pick north', { input: CSV }).stdout), NORTH);
  assert.equal(wanecalc('series import a.csv --list', { cwd }).stdout, 'North\nSouth\n');
});

test('names the cause and the flag, and leaves files alone', () => {
  const cwd = folderWith({ 'a.csv': CSV, 'b.csv': '01/02/2020,5\n01/03/2020,6', 'out.json': 'old' });
  for (const [args, message] of [
    ['a.csv -o out.json', /a\.csv: .*"North", "South".*--pick/],
    ['b.csv', /Line 1.*--date-order day-first/],
    ['c.csv', /Cannot read c\.csv: there is no such file/],
    ['a.csv --pick North -o a.csv', /the file being read/],
    ['a.csv --pick North -o no/out.json', /Cannot write no\/out\.json/],
  ]) {
    const { status, stderr, stdout } = wanecalc(`series import ${args}`, { cwd });
    assert.match(stderr, message);
    assert.deepEqual([status, stdout], [2, '']);
  }
  assert.equal(readFileSync(join(cwd, 'out.json'), 'utf8'), 'old');
  assert.equal(readFileSync(join(cwd, 'a.csv'), 'utf8'), CSV);
});

test('-o writes through a link and keeps the mode', { skip: process.platform === 'win32' }, () => {
  const cwd = folderWith({ 'a.csv': CSV, 'real.json': 'old' });
  chmodSync(join(cwd, 'real.json'), 0o660);
  symlinkSync('real.json', join(cwd, 'link.json'));
  assert.equal(wanecalc('series import a.csv --pick North -o link.json', { cwd }).status, 0);
  assert.deepEqual(JSON.parse(readFileSync(join(cwd, 'real.json'), 'utf8')), NORTH);
  assert.ok(lstatSync(join(cwd, 'link.json')).isSymbolicLink());
  assert.equal(statSync(join(cwd, 'real.json')).mode & 0o777, 0o660);
  assert.equal(readdirSync(cwd).length, 3);
});

test('downloads, and gives up on a missing, huge or stalled reply', async (t) => {
  const server = createServer(({ url }, response) => {
    if (url === '/a.csv') response.end(CSV);
    else if (url === '/huge') response.end(Buffer.alloc(21 << 20, '1\n'));
    else if (url === '/stalled') response.write('Year');
    else response.writeHead(404).end();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  t.after(() => server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${server.address().port}`;
  assert.deepEqual(await loadSeries(`${origin}/a.csv`, { pick: 'North' }), NORTH);
  await assert.rejects(loadSeries(`${origin}/none`), /answered 404/);
  await assert.rejects(loadSeries(`${origin}/huge`), /limit of 20 MB/);
  await assert.rejects(loadSeries(`${origin}/stalled`, { timeoutSeconds: 0.1 }), /more than 0.1 seconds/);
});
