import { itemAt } from '../../core/item-at.js';
import { Fault, OverBudget } from '../fault.js';
import type { Scope } from '../language/scope.js';
import type { Definition } from '../language/syntax.js';
import { WORK_BUDGET, count } from '../limits.js';
import { type Program, parametersOf } from '../program.js';
import { type Value, sizeOf } from '../values/value.js';
import { CompiledElement, type ElementState } from './element.js';
import {
  type FileContent,
  FileNeeded,
  type FileRequest,
  type FileResult,
  type SeriesSource,
  fileKey,
  noFiles,
  refusalOf,
} from './files.js';
import { computeLine } from './line.js';
import { type Graph, type Node, link } from './link.js';
import type { Outcome } from './outcome.js';
import { Reusable } from './reusable.js';
import { type Surroundings, siteScope } from './site-scope.js';
import { type Actual, checkOption, suppose } from './supposing.js';

export interface NotebookOptions {
  /** The same notebook before an edit. What the edit did not reach keeps its value. */
  previous?: Notebook;
  /** Files that are already read, as {@link Notebook.files} gives them. */
  files?: Iterable<readonly [string, FileResult]>;
}

const PAUSE_EVERY_MS = 25;
const OVER_BUDGET = `The notebook is past its budget of ${count(WORK_BUDGET)} steps of work.`;

const waitingFor = (name: string): Fault =>
  new Fault(`This needs “${name}”, which has no value.`, undefined, 'blocked');

/** The values of a program. Changes mark what depends on them, and the next run computes only that. */
export class Notebook {
  /** By site. Complete after a run. */
  readonly outcomes: (Outcome | undefined)[];
  readonly files: Map<string, FileResult>;
  /** Rises whenever an outcome changes. */
  revision = 0;
  readonly #graph: Graph;
  readonly #values = new Map<Node, Value | Fault>();
  readonly #elementStates = new Map<Node, ElementState>();
  readonly #surroundings: Surroundings;
  #stale: Set<Node>;
  #earlier?: Reusable;
  #work = 0;
  #exhausted = false;

  constructor(
    readonly program: Program,
    { previous, files }: NotebookOptions = {},
  ) {
    this.#graph = link(program);
    this.#stale = new Set(this.#graph.ordered);
    // Filled out of order, an empty array would turn into a slow dictionary.
    this.outcomes = program.sites.map(() => undefined);
    this.files = new Map(files);
    this.#surroundings = {
      program,
      files: this.files,
      lookUp: this.#actual.lookUp,
      definition: this.#definition,
      suppose: (values, from) => suppose(this.#actual, from, values),
      checkOption: (name, value, from) => checkOption(this.#actual, from, name, value),
    };
    const [before, now] = [previous?.program.settings, program.settings];
    if (previous && before?.locale === now.locale && before.currency === now.currency)
      this.#earlier = previous.#reusable();
  }

  #reusable(): Reusable {
    const isAsWritten = (node: Node): boolean =>
      !this.#stale.has(node) && !this.#values.has(node) && !this.#elementStates.has(node);
    return new Reusable(this.#graph.nodes.filter(isAsWritten), this.outcomes);
  }

  /** The site that defines a name. */
  siteOf(name: string): number | undefined {
    return this.#graph.definitions.get(name)?.index;
  }

  /** The sites whose names a site uses. */
  needs(site: number): number[] {
    return this.#graph.nodes[site]?.needs.map(({ index }) => index) ?? [];
  }

  /** The sites that use a site's name. */
  neededBy(site: number): number[] {
    return this.#graph.nodes[site]?.neededBy.map(({ index }) => index) ?? [];
  }

  get names(): string[] {
    return [...this.#graph.definitions.keys()];
  }

  value(name: string): Value | undefined {
    const site = this.siteOf(name);
    return site === undefined ? site : this.outcomes[site]?.value;
  }

  /** Puts a value, or the reason for having none, in the place of a site's expression; undefined gives the expression back. */
  set(site: number, value: Value | Fault | undefined): void {
    this.#change(this.#values, site, value);
  }

  /** Tells the notebook what a reader has made of an element; undefined goes back to its attributes. */
  setElement(site: number, state: ElementState | undefined): void {
    this.#change(this.#elementStates, site, state);
  }

  #change<Setting>(settings: Map<Node, Setting>, site: number, setting: Setting | undefined): void {
    const changed = itemAt(this.#graph.nodes, site);
    if (setting === undefined) settings.delete(changed);
    else settings.set(changed, setting);
    // A set that is being added to is walked to its end, so this reaches every dependent.
    const reached = new Set([changed]);
    for (const node of reached) for (const dependent of node.neededBy) reached.add(dependent);
    for (const node of reached) this.#stale.add(node);
    this.#earlier = undefined;
  }

  readonly #definition = (name: string): Definition => {
    const node = this.#graph.definitions.get(name);
    if (!node?.body || node.body instanceof CompiledElement || node.fault) throw waitingFor(name);
    return { parameters: parametersOf(node.site) ?? [], body: node.body, depth: node.depth, line: node.site.line };
  };

  readonly #actual: Actual = {
    nodeOf: (name) => this.#graph.definitions.get(name),
    lookUp: (name) => {
      const value = this.value(name);
      if (value) return value;
      throw waitingFor(name);
    },
    compute: (node, scope) => {
      const { body } = node;
      if (body instanceof CompiledElement) return body.compute(body.setUp(scope), undefined, scope);
      return this.#values.has(node) ? undefined : computeLine(node, scope);
    },
  };

  /** Counts an outcome's work against what is left of the budget. */
  #spender(outcome: Outcome, room: number): Scope['spend'] {
    return (steps) => {
      if ((outcome.work += steps) <= room) return;
      // One refusal says it all: what follows only waits on it.
      const kind = this.#exhausted ? 'blocked' : 'error';
      // Work that was refused before it began leaves its share to the rest of the notebook.
      outcome.work -= steps;
      this.#exhausted = true;
      throw new OverBudget(OVER_BUDGET, undefined, kind);
    };
  }

  #compute(node: Node): Outcome {
    const earlier = node.fault || this.#values.has(node) ? undefined : this.#earlier?.find(node, this.outcomes);
    const room = WORK_BUDGET - this.#work;
    if (earlier && earlier.work <= room) return earlier;

    const outcome: Outcome = { work: 0, value: undefined };
    const scope = siteScope(this.#surroundings, outcome, this.#spender(outcome, room));
    try {
      if (node.fault) throw node.fault;
      const { body } = node;
      const value =
        body instanceof CompiledElement
          ? body.compute((outcome.setup = body.setUp(scope)), this.#elementStates.get(node), scope)
          : computeLine(node, scope, this.#values.get(node), (control) => (outcome.control = control));
      // Whatever has a value will be shown.
      scope.spend(sizeOf(value));
      outcome.value = value;
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      outcome.fault = thrown;
    }
    return outcome;
  }

  /** Computes what is stale, one site a step. It yields a file that it needs read, or else the site that it finished. */
  *#steps(): Generator<FileRequest | number> {
    // Which sites the budget cut off depends on all the others, so after a refusal everything is done again.
    if (this.#exhausted) this.#stale = new Set(this.#graph.ordered);
    this.#exhausted = false;
    const queue = [...this.#stale].sort((a, b) => a.rank - b.rank);
    for (const { index } of queue) {
      this.#work -= this.outcomes[index]?.work ?? 0;
      this.outcomes[index] = undefined;
    }
    for (const node of queue) {
      while (this.#stale.has(node)) {
        try {
          this.#work += (this.outcomes[node.index] = this.#compute(node)).work;
          this.#stale.delete(node);
          this.revision++;
        } catch (thrown) {
          if (!(thrown instanceof FileNeeded)) throw thrown;
          yield thrown.request;
        }
      }
      yield node.index;
    }
    this.#earlier = undefined;
  }

  /** Computes what is stale, and gives those sites. `source` must answer at once. */
  runSync(source: SeriesSource = noFiles): number[] {
    const computed: number[] = [];
    for (const step of this.#steps()) {
      if (typeof step === 'number') computed.push(step);
      else {
        try {
          this.files.set(fileKey(step), source(step) as FileContent);
        } catch (error) {
          this.files.set(fileKey(step), refusalOf(step, error));
        }
      }
    }
    return computed;
  }

  /** Like {@link runSync}, but waits for files, lets other work in, and rejects once `signal` is aborted. */
  async run(source: SeriesSource = noFiles, signal?: AbortSignal): Promise<number[]> {
    const computed: number[] = [];
    let paused = Date.now();
    for (const step of this.#steps()) {
      if (typeof step === 'number') computed.push(step);
      else
        this.files.set(
          fileKey(step),
          await (async () => source(step))().catch((error: unknown) => refusalOf(step, error)),
        );
      if (signal && Date.now() - paused > PAUSE_EVERY_MS) {
        await new Promise((resume) => setTimeout(resume));
        paused = Date.now();
      }
      signal?.throwIfAborted();
    }
    return computed;
  }
}
