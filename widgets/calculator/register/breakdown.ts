import { type TemplateResult, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { fold } from '../../../src/core/text.js';
import type { Calculation } from '../../../src/engine/calculation.js';
import { partsCsv } from '../../../src/engine/export.js';
import type { Part } from '../../../src/engine/model.js';
import type { Wording } from '../../../src/locale/wording.js';
import { PAINT_MS, areMany } from '../files/pause.js';
import { downloadCsv } from '../take-away.js';
import type { EventAt } from '../view/view.js';
import { Pager } from './pager.js';
import { Shares } from './shares.js';
import { renderRow, renderSchedule, renderTable } from './tables.js';

const PAGE = 20;
const SCHEDULE_PAGE = 60;

/** The register by group and by asset, and what the reader has chosen to see of it. That outlasts a new result. */
export class Breakdown {
  readonly #groups: Pager;
  readonly #assets: Pager;
  readonly #schedule: Pager;
  #shares?: Shares;
  /** Empty for all of them. */
  #period = '';
  #search = '';
  #open?: { asset: Part; calculation: Calculation };
  #working?: 'period' | 'csv';

  constructor(private readonly changed: () => void) {
    this.#groups = new Pager(PAGE, changed);
    this.#assets = new Pager(PAGE, changed);
    this.#schedule = new Pager(SCHEDULE_PAGE, changed);
  }

  /** In a large register, says that it is working before it starts. */
  #work(what: 'period' | 'csv', { outcome }: Calculation, work: () => void): void {
    const run = (): void => {
      this.#working = undefined;
      this.changed();
      work();
    };
    if (!areMany(outcome.parts?.assets)) return run();
    this.#working = what;
    this.changed();
    setTimeout(run, PAINT_MS);
  }

  #status(what: 'period' | 'csv', wording: Wording): TemplateResult {
    return html`<span class="help" aria-live="polite">${this.#working === what ? wording.say('ui.working') : ''}</span>`;
  }

  /** `fileName`, without its extension, is given where files may be saved. */
  render(register: Calculation, wording: Wording, fileName?: string): unknown {
    const { parts } = register.outcome;
    if (!parts) return nothing;
    if (this.#shares?.register !== register) {
      this.#shares = new Shares(register);
      this.#open = undefined;
    }
    const shares = this.#shares;
    const index = shares.periods.includes(this.#period) ? shares.periods.indexOf(this.#period) : undefined;
    const columns = shares.columns(index);
    const cells = (part?: Part): string[] => {
      const amounts = part ? shares.of(part, index) : shares.total(index);
      return columns.map((name) => wording.write(amounts[name] ?? '0', 'money'));
    };
    const span = index === undefined ? wording.say('register.allYears') : this.#periodName(this.#period, register);
    const table = (kind: string, first: string, body: unknown, foot?: unknown): TemplateResult =>
      renderTable({
        id: `by-${kind}`,
        caption: `${wording.say(`register.${kind}`)} · ${span}`,
        headings: [first, ...columns].map((name) => wording.label(name)),
        body,
        foot,
      });
    const groupRow = (group: Part): TemplateResult =>
      renderRow([html`<bdi>${group.name || wording.label('ungrouped')}</bdi>`, ...cells(group)]);
    const total = renderRow([wording.say('register.total'), ...cells()]);
    const sought = fold(this.#search.trim());
    const found = sought
      ? parts.assets.filter(({ name, group = '' }) => fold(`${name}\n${group}`).includes(sought))
      : parts.assets;
    const assetRows = this.#assets.slice(found).map((asset) => this.#asset(asset, cells(asset), register, wording));

    return html`<div part="register" class="register">
      ${this.#periodField(shares, index, wording)}
      ${
        parts.groups.length
          ? html`<div>${table('groups', 'group', this.#groups.slice(parts.groups).map(groupRow), total)}
        ${this.#groups.render(parts.groups.length, wording)}</div>`
          : nothing
      }
      ${this.#searchField(found.length, wording)}
      ${
        found.length
          ? html`<div>${table('assets', 'name', assetRows, parts.groups.length || sought ? undefined : total)}
        ${this.#assets.render(found.length, wording)}</div>`
          : nothing
      }
      ${fileName ? this.#downloads(register, wording, fileName) : nothing}
    </div>`;
  }

  /** A bare 3 would not say that it is a year. */
  #periodName(period: string, { wording, headings }: Calculation): string {
    return period.includes('-') ? wording.write(period, 'period') : `${headings[0]} ${period}`;
  }

  #periodField({ periods, register }: Shares, index: number | undefined, wording: Wording): TemplateResult {
    const choose = ({ target: { value } }: EventAt<HTMLSelectElement>): void =>
      this.#work('period', register, () => (this.#period = value));
    const option = (value: string, text: string, chosen: boolean): TemplateResult =>
      html`<option value=${value} .selected=${chosen}>${text}</option>`;
    return html`<div class="tool">
      <label for="span">${wording.say('register.span')}</label>
      <select id="span" class="box" @change=${choose}>
        ${option('', wording.say('register.allYears'), index === undefined)}
        ${periods.map((period, own) => option(period, this.#periodName(period, register), own === index))}
      </select>
      ${this.#status('period', wording)}
    </div>`;
  }

  #searchField(found: number, wording: Wording): TemplateResult {
    const search = ({ target }: EventAt<HTMLInputElement>): void => {
      this.#search = target.value;
      this.#assets.rewind();
      this.changed();
    };
    return html`<div class="tool search">
      <label for="search">${wording.say('register.search')}</label>
      <div class="box"><input id="search" type="search" autocomplete="off" .value=${live(this.#search)} @input=${search}></div>
      <span class="help" aria-live="polite">${found ? '' : wording.say('register.noMatch')}</span>
    </div>`;
  }

  #asset(asset: Part, cells: string[], register: Calculation, wording: Wording): TemplateResult {
    const open = this.#open?.asset === asset ? this.#open.calculation : undefined;
    const toggle = (): void => {
      this.#open = open ? undefined : { asset, calculation: register.open(asset) };
      this.#schedule.rewind();
      this.changed();
    };
    const name = html`<button type="button" class="link" aria-expanded=${Boolean(open)} @click=${toggle}><bdi>${asset.name}</bdi></button>
      ${asset.group ? html`<small><bdi>${asset.group}</bdi></small>` : nothing}`;
    return html`${renderRow([name, ...cells])}${
      open
        ? html`<tr><td class="opened" colspan=${cells.length + 1}>${renderSchedule(asset.name, open, this.#schedule, wording)}</td></tr>`
        : nothing
    }`;
  }

  #downloads(register: Calculation, wording: Wording, fileName: string): TemplateResult {
    const button = (kind: 'assets' | 'groups'): unknown => {
      const save = (): void =>
        this.#work('csv', register, () => downloadCsv(partsCsv(register, kind), `${fileName}-${kind}.csv`));
      return register.outcome.parts?.[kind].length
        ? html`<button type="button" @click=${save}>${wording.say(`register.${kind}Csv`)}</button>`
        : nothing;
    };
    return html`<div class="pager">${button('assets')}${button('groups')}${this.#status('csv', wording)}</div>`;
  }
}
