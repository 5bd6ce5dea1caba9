// What `npm run dev` adds to the site's server: a quick build after each change, and a reload of the open pages.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import type { RequestListener, ServerResponse } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { watch } from 'chokidar';

const SCRIPTS = ['generate', 'embed', 'series', 'notebook', 'parts', 'locales', 'manifest'];
const RELOAD = `<script>new EventSource('/.reload').onmessage = () => location.reload()</script>`;

const pages = new Set<ServerResponse>();
let stale = { scripts: true, site: true };
let builds = Promise.resolve();

/** In a process of its own, since the build imports the code that has changed. A failure leaves the pages as they are. */
async function rebuild(): Promise<void> {
  if (!stale.site) return;
  // An editor saves in several steps.
  await setTimeout(100);
  const args = [...process.execArgv, 'scripts/build/all.ts', ...(stale.scripts ? SCRIPTS : []), 'site'];
  stale = { scripts: false, site: false };
  const env = { ...process.env, WANECALC_QUICK: '1' };
  const [status] = await once(spawn(process.execPath, args, { env, stdio: 'inherit' }), 'exit');
  if (status === 0) for (const page of pages) page.write('data: built\n\n');
  else stale.scripts ||= args.includes('generate');
}

export async function watched(files: RequestListener): Promise<RequestListener> {
  const options = { ignoreInitial: true, ignored: /\.generated\.ts$/ };
  watch(['src', 'widgets', 'docs-site', 'scripts'], options).on('all', (_event, path) => {
    stale = { scripts: stale.scripts || !path.startsWith('docs-site'), site: true };
    builds = builds.then(rebuild);
  });
  await (builds = builds.then(rebuild));

  return (request, response) => {
    const path = new URL(request.url ?? '/', 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html');
    if (path === '/.reload') {
      pages.add(response.on('close', () => pages.delete(response)));
      response.writeHead(200, { 'content-type': 'text/event-stream' }).flushHeaders();
    } else if (path.endsWith('.html') && existsSync(`dist/site${path}`)) {
      response.setHeader('content-type', 'text/html; charset=utf-8').end(readFileSync(`dist/site${path}`) + RELOAD);
    } else files(request, response);
  };
}
