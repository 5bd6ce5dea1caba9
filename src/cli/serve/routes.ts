import type { IncomingMessage } from 'node:http';
import { TOO_LARGE } from '../../notebook/document/encoding.js';
import type { FileRequest } from '../../notebook/language/scope.js';
import { MAX_BYTES } from '../../notebook/limits.js';
import { imageType, pathOf } from '../../notebook/render/images.js';
import { builtAsset } from '../package-files.js';
import { Refusal, type Reply, readBody } from './http.js';
import { OWN, editorPage, listPage } from './pages.js';
import { type Shelf, tagOf } from './shelf.js';

const MOST_REQUEST_BYTES = 16_384;

function existing(shelf: Shelf, name: string): Buffer {
  const bytes = shelf.read(name);
  if (!bytes) throw new Refusal(404, `There is no ${name} in the folder that is being served.`);
  return bytes;
}

function load(shelf: Shelf, name: string, request: IncomingMessage): Reply {
  const body = existing(shelf, name);
  const headers = { etag: tagOf(body), 'x-data-stamp': shelf.dataStamp() };
  return request.headers['if-none-match'] === headers.etag ? { status: 304, headers } : { headers, body };
}

async function save(shelf: Shelf, name: string, request: IncomingMessage): Promise<Reply> {
  const { 'if-match': over, 'if-none-match': absent } = request.headers;
  if (!over && absent !== '*') throw new Refusal(428, 'A save must say which version it replaces.');
  const bytes = await readBody(request, MAX_BYTES, TOO_LARGE);
  await shelf.save(name, bytes, over || undefined);
  return { status: 204, headers: { etag: tagOf(bytes) } };
}

async function series(shelf: Shelf, name: string, request: IncomingMessage): Promise<Reply> {
  const body = await readBody(request, MOST_REQUEST_BYTES, 'the name of the file is too long.');
  let asked: FileRequest;
  try {
    const { path, pick, dateOrder, decimalMark } = JSON.parse(String(body)) as FileRequest;
    asked = { path: path.toString(), pick, dateOrder, decimalMark };
  } catch {
    throw new Refusal(400, 'The request must be JSON with a path.');
  }
  return { type: 'application/json', body: JSON.stringify(await shelf.series(name, asked)) };
}

export async function answer(shelf: Shelf, request: IncomingMessage): Promise<Reply> {
  const { url = '/' } = request;
  const method = request.method === 'HEAD' ? 'GET' : request.method;
  const path = pathOf(url);
  const notebook = new URLSearchParams(url.replace(/^[^?]*/, '')).get('notebook') ?? '';
  switch (`${method} ${path}`) {
    case `GET ${OWN}wanecalc-editor.js`:
      return { type: 'text/javascript', body: builtAsset('wanecalc-editor.js') };
    case `GET ${OWN}wanecalc-editor.css`:
      return { type: 'text/css', body: builtAsset('wanecalc-editor.css') };
    case `GET ${OWN}file`:
      return load(shelf, notebook, request);
    case `PUT ${OWN}file`:
      return save(shelf, notebook, request);
    case `POST ${OWN}series`:
      return series(shelf, notebook, request);
    case 'GET /':
      return shelf.only ? editorPage(shelf, shelf.only) : listPage(shelf);
  }
  if (method !== 'GET') throw new Refusal(405, 'This address can only be read.');
  const name = path.slice(1);
  const type = imageType(name);
  if (type) return { type, body: shelf.image(name) };
  existing(shelf, name);
  return editorPage(shelf, name);
}
