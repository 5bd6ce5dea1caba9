import { itemAt } from '../../core/item-at.js';
import { Fault, fail } from '../fault.js';
import { BUILT_INS } from '../functions/index.js';
import { parse } from '../language/parse.js';
import type { Expression, NameExpression } from '../language/syntax.js';
import { KEYWORDS, NAME } from '../language/tokens.js';
import { type Program, type Site, parametersOf } from '../program.js';
import { didYouMean } from '../suggest.js';
import { CompiledElement } from './element.js';

/** A suggestion looks at every name, so a notebook full of mistakes gets them only for its first few. */
const MOST_SUGGESTIONS = 50;
const SHOWN_CYCLE = 8;

/** A site, compiled and joined to the others. */
export interface Node {
  index: number;
  site: Site;
  body?: Expression | CompiledElement;
  /** What is wrong with it before anything is computed. */
  fault?: Fault;
  uses: NameExpression[];
  /** How deeply its expression nests. */
  depth: number;
  needs: Node[];
  neededBy: Node[];
  /** Its place in an order in which everything comes after what it needs. */
  rank: number;
}

export interface Graph {
  /** In the order of the document. */
  nodes: Node[];
  ordered: Node[];
  definitions: Map<string, Node>;
}

const IS_NAME = new RegExp(`^${NAME}$`, 'u');

const isKeyword = (name = ''): boolean => KEYWORDS.includes(name);

function checkHead(site: Site): void {
  const parameters = parametersOf(site);
  const word = isKeyword(site.name) ? site.name : parameters?.find(isKeyword);
  if (word) fail(`“${word}” is a word of the language, so it cannot be a name.`);
  if (!parameters) return;
  if (site.kind === 'line' && site.input) fail('A function cannot be an input.');
  const odd = parameters.find((name) => !IS_NAME.test(name));
  if (odd !== undefined)
    fail(`A function’s parameters are names, as in grow(x, r) = …, and “${odd}” is none. To compare, write ==.`);
  if (new Set(parameters).size < parameters.length) fail('This function has two parameters of one name.');
}

function compile(site: Site, index: number, currency: string, functions: ReadonlySet<string>): Node {
  const node: Node = {
    index,
    site,
    body: undefined,
    fault: undefined,
    uses: [],
    depth: 0,
    needs: [],
    neededBy: [],
    rank: -1,
  };
  try {
    checkHead(site);
    if (site.kind === 'element')
      ({ names: node.uses, depth: node.depth } = node.body = new CompiledElement(site, currency, functions));
    else
      ({
        expression: node.body,
        names: node.uses,
        depth: node.depth,
      } = parse(site.source, currency, functions, parametersOf(site)));
  } catch (thrown) {
    if (!(thrown instanceof Fault)) throw thrown;
    node.fault = thrown;
  }
  return node;
}

function laterColumn({ source }: Site, name: string): string {
  const isColumn = /\bschedule\(/i.test(source) && new RegExp(String.raw`[\s,(]${name}\s*:`, 'u').test(source);
  return isColumn
    ? ` A column can use only those to its left. For a value one row up, write previous(${name}, first).`
    : '';
}

/** What the author may have meant by an unknown name that resembles no known one. */
function otherMeaning({ kind, source }: Site, at: number): string {
  if (
    /\b(mode|method|solve|convention|compounding|period|pick|kind)\s*:\s*$/.test(source.slice(Math.max(0, at - 30), at))
  )
    return ' Text needs quotes around it.';
  return kind === 'inline'
    ? ' If these braces are for another tool, write \\{\\{, or put “wanecalc: off” in the front matter.'
    : '';
}

function reportCycle(path: Node[], start: number): void {
  const [first, last] = [itemAt(path, start), itemAt(path, -1)];
  const place = ({ site }: Node): string => `“${site.name}” (line ${site.line})`;
  const long = path.length - start > SHOWN_CYCLE;
  const places = long
    ? [...path.slice(start, start + SHOWN_CYCLE - 1).map(place), '…', place(last)]
    : path.slice(start).map(place);
  const use = last.uses.find(({ name }) => name === first.site.name);
  last.fault ??= new Fault(
    `These depend on each other in a cycle: ${[...places, place(first)].join(' → ')}.`,
    use && { from: use.from, to: use.to },
  );
}

const isPlaced = ({ rank }: Node): boolean => rank >= 0;

/** Depth first, on a stack of its own: a chain of definitions can be far longer than the call stack. */
function sort(nodes: Node[]): Node[] {
  const ordered: Node[] = [];
  const onPath = new Map<Node, number>();
  const path: Node[] = [];
  const progress: Iterator<Node, undefined>[] = [];
  const enter = (node: Node): void => {
    onPath.set(node, path.length);
    path.push(node);
    progress.push(node.needs.values());
  };
  for (const root of nodes) {
    if (isPlaced(root)) continue;
    // Most lines use only what stands above them.
    if (root.needs.every(isPlaced)) root.rank = ordered.push(root) - 1;
    else enter(root);
    for (let node; (node = path.at(-1));) {
      const need = itemAt(progress, -1).next().value;
      const start = need && onPath.get(need);
      if (!need) {
        node.rank = ordered.push(node) - 1;
        onPath.delete(node);
        path.pop();
        progress.pop();
      } else if (start !== undefined) reportCycle(path, start);
      else if (!isPlaced(need)) enter(need);
    }
  }
  return ordered;
}

/** Compiles every site, resolves names across the whole document, and finds an order to compute them in. */
export function link({ sites, settings }: Program): Graph {
  const functions = new Set(sites.filter(parametersOf).flatMap(({ name }) => name ?? []));
  const nodes = sites.map((site, index) => compile(site, index, settings.currency, functions));
  const definitions = new Map<string, Node>();
  for (const node of nodes) {
    const { name, line } = node.site;
    const first = name === undefined ? undefined : definitions.get(name);
    if (first) node.fault = new Fault(`“${name}” is defined twice: on line ${first.site.line} and on line ${line}.`);
    else if (name !== undefined) definitions.set(name, node);
  }

  let suggestions = MOST_SUGGESTIONS;
  for (const node of nodes) {
    for (const { name, called, from, to } of node.uses) {
      const need = definitions.get(name);
      if (functions.has(name) && !called)
        node.fault ??= new Fault(`“${name}” is a function. To call it, write ${name}(…).`, { from, to });
      if (!need && !node.fault) {
        const hint =
          laterColumn(node.site, name) ||
          (BUILT_INS.has(name)
            ? ` To call the function, write ${name}(…).`
            : suggestions-- > 0 && didYouMean(name, definitions.keys())) ||
          otherMeaning(node.site, from);
        node.fault = new Fault(`“${name}” is not defined.${hint}`, { from, to });
      } else if (need && need.neededBy.at(-1) !== node) {
        node.needs.push(need);
        need.neededBy.push(node);
      }
    }
  }
  return { nodes, definitions, ordered: sort(nodes) };
}
