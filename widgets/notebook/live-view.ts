import { readNumber } from '../../src/locale/read-number.js';
import { Fault, type Span } from '../../src/notebook/fault.js';
import type { ElementState } from '../../src/notebook/graph/element.js';
import type { Notebook } from '../../src/notebook/graph/notebook.js';
import type { Outcome } from '../../src/notebook/graph/outcome.js';
import { type ElementSite, type LineSite, lineAt } from '../../src/notebook/program.js';
import { type Gaps, gapsOf } from '../../src/notebook/render/gaps.js';
import {
  SITE_ATTRIBUTE,
  type SiteOptions,
  insteadHtml,
  reasonHtml,
  siteContent,
} from '../../src/notebook/render/site-html.js';
import { entryText } from '../../src/notebook/values/entered.js';
import type { Value } from '../../src/notebook/values/value.js';
import type { CalcChangeDetail } from '../calculator/events.js';
import { InputField } from './input-field.js';
import { fragmentOf, showReasons } from './reasons.js';
import { trustedHtml } from './trusted-html.js';

// By element, since in an editor a calculator outlives the view that bound it.
const given = new WeakMap<HTMLElement, Outcome['setup']>();
const reported = new WeakMap<HTMLElement, ElementState>();

export interface LiveOptions extends SiteOptions {
  /** For an editor, which makes a view after every edit: what the reader has typed, by definition. The view adds to it. */
  entries?: Map<string, string>;
  /** Called after the reader has changed a field, and whenever a calculator reports. */
  onEntry?(): void;
}

/** An input whose field no longer holds the notebook's own value. */
export interface ChangedField {
  index: number;
  site: LineSite;
  /** Its key among the entries. */
  definition: string;
  node: HTMLElement;
  /** Missing while the entry needs correcting. */
  value?: Value;
  /** Where its value is written, if that is not the whole expression. */
  at?: Span;
}

const definitionOf = ({ name, source }: LineSite): string => `${name} = ${source}`;

/** Replaces a line whose list is open, and keeps the reader's place in it. */
function keepOpen(node: HTMLElement, next: DocumentFragment): void {
  const focused = node.querySelector(':focus')?.localName;
  const top = node.querySelector('.wc-table')?.scrollTop;
  next.querySelector('details')?.toggleAttribute('open', true);
  node.replaceChildren(next);
  node.querySelector('.wc-table')?.scrollTo({ top });
  if (focused) node.querySelector<HTMLElement>(`details > ${focused}`)?.focus({ preventScroll: true });
}

/** Keeps rendered notebook HTML in step with its notebook, as a reader changes inputs and calculators. */
export class LiveView {
  readonly #notebook: Notebook;
  readonly #options: LiveOptions;
  readonly #nodes = new Map<number, HTMLElement>();
  readonly #fields = new Map<number, InputField>();
  /** The lines whose lists are open. They stay so through an entry that leaves them without a value. */
  readonly #opened = new Set<number>();
  /** What each input was when the reader first changed it: entries are read as that kind. */
  readonly #kinds = new Map<number, Value>();
  readonly #stop = new AbortController();
  readonly #roots: HTMLElement[];
  /** As the page shows them. */
  #gaps: Gaps;

  constructor(roots: HTMLElement | HTMLElement[], notebook: Notebook, options: LiveOptions = {}) {
    this.#notebook = notebook;
    this.#options = options;
    this.#roots = [roots].flat();
    this.#gaps = gapsOf(notebook, options.code === false);
    for (const node of this.#roots.flatMap((root) => [...root.querySelectorAll<HTMLElement>(`[${SITE_ATTRIBUTE}]`)])) {
      const index = Number(node.getAttribute(SITE_ATTRIBUTE));
      const site = notebook.program.sites[index];
      if (!site) continue;
      this.#nodes.set(index, node);
      if (site.kind === 'element') this.#bindElement(node, index, site.name !== undefined);
      else if (node.matches('.wc-input')) this.#bindControl(node, index);
      else if (site.kind === 'line') this.#bindList(node, index);
    }
    this.#update();
    for (const [index, node] of this.#nodes)
      if (notebook.program.sites[index]?.kind === 'element') this.#configure(node, index);
  }

  get changedFields(): ChangedField[] {
    const { program, outcomes } = this.#notebook;
    const { locale } = program.settings;
    return [...this.#kinds].flatMap(([index, own]) => {
      const [site, node, value] = [lineAt(program, index), this.#nodes.get(index), outcomes[index]?.value];
      const control = outcomes[index]?.control;
      const same = value && JSON.stringify(value) === JSON.stringify(control?.start ?? own);
      // A field shows a long fraction cut short, and typing that back is no change.
      const untouched = node?.querySelector('input')?.value === entryText(control?.start ?? own, locale);
      if (!node || same || untouched) return [];
      return [{ index, site, definition: definitionOf(site), node, value, at: control?.at }];
    });
  }

  /**
   * Sets an input from outside, in the place of what the reader typed; without `entry` it goes back to its definition.
   * `own` is the notebook's value for it.
   */
  give(index: number, own: Value, entry?: { text: string; read: Value | Fault }): void {
    const field = this.#fields.get(index);
    // A menu cannot hold a wrong entry, so there the fault is the input's own.
    if (field && entry?.read instanceof Fault && this.#notebook.outcomes[index]?.control?.kind !== 'choice') {
      this.#kinds.set(index, own);
      field.show(this.#notebook.outcomes[index]?.control, own);
      field.entry = entry.text;
      this.#refuse(field, index, entry.read);
    } else {
      this.#kinds.delete(index);
      this.#notebook.set(index, entry?.read);
    }
    this.#update();
  }

  /** Stops listening. The HTML stays as it is. */
  dispose(): void {
    this.#stop.abort();
  }

  #bindControl(node: HTMLElement, index: number): void {
    const { program, outcomes } = this.#notebook;
    const field = new InputField(node, index, program.settings.locale, outcomes[index]?.control);
    this.#fields.set(index, field);
    const { entries } = this.#options;
    const definition = definitionOf(lineAt(program, index));
    const changed = (): void => {
      entries?.set(definition, field.entry);
      this.#entered(field, index, field.entry);
      this.#update();
      this.#options.onEntry?.();
    };
    field.listen(changed, this.#stop.signal);
    const entry = entries?.get(definition);
    if (entry !== undefined) {
      field.entry = entry;
      this.#entered(field, index, entry);
    } else if (entries) this.#follow(field, index);
    else if (field.restored) queueMicrotask(changed);
  }

  #entered(field: InputField, index: number, entry: string): void {
    const { locale } = this.#notebook.program.settings;
    const { comment = '' } = lineAt(this.#notebook.program, index);
    const outcome = this.#notebook.outcomes[index];
    const model = this.#kinds.get(index) ?? outcome?.value ?? outcome?.control?.start;
    if (!model) return;
    this.#kinds.set(index, model);
    try {
      const value = field.read(entry, model);
      const currency = model.kind === 'money' ? model.currency : undefined;
      const unusual = field.isTyped && model.kind !== 'text' && readNumber(entry, locale, currency)?.unusual;
      field.say(unusual ? `Read as ${entryText(value, locale)}.` : comment, false);
      this.#notebook.set(index, value);
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      this.#refuse(field, index, thrown);
    }
  }

  #refuse(field: InputField, index: number, { message }: Fault): void {
    const { name } = lineAt(this.#notebook.program, index);
    field.say(message, true);
    // No old result may stand as if it were current.
    this.#notebook.set(index, new Fault(`“${name}” needs correcting.`, undefined, 'blocked'));
  }

  /** The inside of a long list is drawn only while it is open. */
  #bindList(node: HTMLElement, index: number): void {
    const fill = (): void => {
      if (node.querySelector('details[open]:not(:has(table))')) this.#replace(node, index);
    };
    node.addEventListener('toggle', fill, { capture: true, signal: this.#stop.signal });
    fill();
  }

  #bindElement(node: HTMLElement, index: number, named: boolean): void {
    if (named && reported.has(node)) this.#notebook.setElement(index, reported.get(node));
    if (!named && !this.#options.entries) return;
    const tell = (state: ElementState): void => {
      reported.set(node, state);
      if (named) {
        this.#notebook.setElement(index, state);
        this.#update();
      }
      this.#options.onEntry?.();
    };
    const { signal } = this.#stop;
    node.addEventListener('calc-change', ({ detail }: CustomEvent<CalcChangeDetail>) => tell(detail.inputs), {
      signal,
    });
    node.addEventListener('calc-invalid', () => tell(null), { signal });
  }

  /** Hands over only what has changed, since a new attribute takes the place of what the reader typed there. */
  #configure(node: HTMLElement, index: number): void {
    const { setup } = this.#notebook.outcomes[index] ?? {};
    const before = given.get(node);
    const instead = fragmentOf(insteadHtml(this.#notebook, index, this.#options) ?? '').firstElementChild;
    const shown = node.nextElementSibling?.matches('.wc-instead') ? node.nextElementSibling : null;
    node.hidden = Boolean(instead);
    if (!shown?.isEqualNode(instead)) {
      shown?.remove();
      if (instead) node.after(instead);
    }
    if (!setup) return;
    given.set(node, setup);
    // A computed switch, such as `disabled`, is off by being left out.
    const { attributes: written } = this.#notebook.program.sites[index] as ElementSite;
    for (const { name } of written) if (!(name in setup.attributes)) node.removeAttribute(name);
    for (const [name, text] of Object.entries(setup.attributes))
      if (node.getAttribute(name) !== text) node.setAttribute(name, text);
    if (setup.series !== before?.series) Object.assign(node, { defaultSeries: setup.series });
  }

  /** Computes what is stale. A choice that is no longer among the options goes back to the notebook's own. */
  #run(): number[] {
    const { outcomes, program } = this.#notebook;
    const computed = this.#notebook.runSync();
    const lost = computed.filter(
      (index) => this.#kinds.has(index) && outcomes[index]?.control?.kind === 'choice' && outcomes[index].fault,
    );
    for (const index of lost) {
      this.#kinds.delete(index);
      this.#options.entries?.delete(definitionOf(lineAt(program, index)));
      this.#notebook.set(index, undefined);
    }
    return lost.length ? [...computed, ...this.#run()] : computed;
  }

  #update(): void {
    const computed = this.#run();
    const before = this.#gaps;
    this.#gaps = gapsOf(this.#notebook, this.#options.code === false);
    // An assertion withholds values, and gives them back, without their being computed again.
    for (const index of new Set([...computed, ...before.keys(), ...this.#gaps.keys()])) {
      const node = this.#nodes.get(index);
      const field = this.#fields.get(index);
      if (field) this.#follow(field, index);
      else if (node && this.#notebook.program.sites[index]?.kind === 'element') this.#configure(node, index);
      else if (node) this.#replace(node, index);
    }
    const reasons = [...this.#gaps.keys()].flatMap((index): [HTMLElement, string][] => {
      const [node, html] = [this.#nodes.get(index), reasonHtml(this.#notebook, index, this.#options)];
      return node && html ? [[node, html]] : [];
    });
    if (before.size || reasons.length) showReasons(this.#roots, reasons);
  }

  /** An input's default follows other values until the reader changes it; its range and its options always do. */
  #follow(field: InputField, index: number): void {
    const { value, control, fault } = this.#notebook.outcomes[index] ?? {};
    const gap = this.#gaps.get(index);
    const { comment = '' } = lineAt(this.#notebook.program, index);
    if (!this.#kinds.has(index)) {
      field.show(control, value);
      return field.say(gap?.explains ? gap.reason : comment, Boolean(gap?.explains));
    }
    field.offer(control, value);
    field.objectTo(fault?.kind === 'error' ? fault.message : undefined);
  }

  #replace(node: HTMLElement, index: number): void {
    const list = node.querySelector('details');
    if (list) this.#opened[list.open ? 'add' : 'delete'](index);
    const open = this.#opened.has(index);
    const html = siteContent(this.#notebook, index, { ...this.#options, folded: !open });
    const template = Object.assign(document.createElement('template'), { innerHTML: trustedHtml(html) });
    const [shown, next] = [node, template.content].map((parent) => parent.querySelector('wanecalc-chart'));
    const data = next?.getAttribute('data');
    // A chart that is kept redraws without a flicker.
    if (shown && data) shown.setAttribute('data', data);
    else if (open && template.content.querySelector('details')) keepOpen(node, template.content);
    // An alert that is put in again is announced again.
    else if (node.innerHTML !== template.innerHTML) node.replaceChildren(template.content);
  }
}
