// The entry of dist/parts/loader.js. Rollup writes each part as an AMD module, which calls this by the name `wanecalcPart`.
import { START_ATTRIBUTE } from '../../../src/notebook/render/parts/start-attribute.js';

interface Part {
  /** Other parts, and AMD's own `exports` and `require`. */
  needs: string[];
  body(...needed: unknown[]): void;
  exports?: object;
}

const parts = new Map<string, Part>();
const fetching = new Map<string, Promise<unknown>>();
/** The address of a part of a site. A script that holds its parts has none, and asks for nothing. */
let beside: string | undefined;

const isPart = (need: string): boolean => need !== 'exports' && need !== 'require';
const nameOf = (need: string): string => need.replace('./', '');

function partCalled(name: string): Part {
  const part = parts.get(name);
  if (!part) throw new Error(`wanecalc: the script ${name}.js has not loaded.`);
  return part;
}

function run(name: string): object {
  const part = partCalled(name);
  if (!part.exports) {
    const own: Record<string, unknown> = { exports: (part.exports = {}), require: importLater };
    part.body(...part.needs.map((need) => own[need] ?? run(need)));
  }
  return part.exports;
}

/** Through a script element, since nothing else loads on a page opened from disk. */
function fetchPart(name: string): Promise<unknown> {
  const script = Object.assign(document.createElement('script'), { src: new URL(`${name}.js`, beside).href });
  const settled = new Promise((settle) => (script.onload = script.onerror = settle));
  document.head.append(script);
  return settled.then(() => {
    script.remove();
    fetching.delete(name);
  });
}

/** Waits for a part and all that it needs. */
async function gather(name: string, seen = new Set<string>()): Promise<void> {
  seen.add(name);
  if (beside && !parts.has(name)) await (fetching.get(name) ?? fetching.set(name, fetchPart(name)).get(name));
  await Promise.all(partCalled(name).needs.map((need) => isPart(need) && !seen.has(need) && gather(need, seen)));
}

/** What `import()` becomes. */
function importLater([need]: [string], resolve: (exports: object) => void, reject: (error: unknown) => void): void {
  gather(nameOf(need))
    .then(() => run(nameOf(need)))
    .then(resolve, reject);
}

/** A part runs only when it is started or imported. */
function define(name: string, ...given: [Part['needs'], Part['body']] | [Part['body']]): void {
  const [needs, body] = given.length === 2 ? given : [[], given[0]];
  parts.set(name, { needs: needs.map(nameOf), body });
  const names = document.currentScript?.getAttribute(START_ATTRIBUTE);
  if (!names) return;
  beside = (document.currentScript as HTMLScriptElement).src;
  define.start(names.split(' '));
}

/** Runs these parts in turn, and gives the exports of the last. */
define.start = (names: string[]): object | undefined => names.map(run).at(-1);

export default define;
