import { InputError } from '../../src/engine/input-error.js';
import type { RawInputs } from '../../src/engine/plan.js';
import { Refusal } from '../../src/engine/refusal.js';
import type { Wording } from '../../src/locale/wording.js';
import type { SeriesError } from '../../src/series/read/series-error.js';
import { type Content, type Source, contentOf, ownSeries, requireReader } from './read-source.js';

export const READING_OPTIONS = ['pick', 'dateOrder', 'decimalMark'];

/** What the file leaves the reader to choose, by option. */
export type FileChoices = Record<string, readonly { value: string; label: string }[]>;

export interface Loaded {
  series?: object;
  /** `field` is the input that the data came from. */
  fault?: (wording: Wording, field: string) => InputError;
  choices: FileChoices;
}

function faultOf(thrown: unknown): Loaded['fault'] {
  if (thrown instanceof Refusal)
    return (wording, field) => new Refusal(field, thrown.code, thrown.values).toError(wording);
  const { code = 'unreadable', values, message, option } = thrown as SeriesError;
  return (wording, field) => {
    const translated = wording.find(`error.series-${code}`);
    return new InputError(option ?? field, code, translated ? wording.fill(translated, values) : message);
  };
}

/** Reads the series that an element's inputs name. Only the latest request can give an answer. */
export class SeriesLoader {
  /** Goes up whenever {@link load} would answer differently. */
  version = 0;
  readonly #changed: () => void;
  #source?: unknown;
  #options?: string;
  #content?: Promise<Content>;
  #abort?: AbortController;
  #loaded: Loaded = { choices: {} };

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  /** What is known now. If that is a loading state, `changed` is called when it ends. */
  load(source: Source, raw: RawInputs): Loaded {
    const [identity] = Object.values(source);
    const options = Object.fromEntries(READING_OPTIONS.map((name) => [name, raw[name] || undefined]));
    if (identity !== this.#source) {
      this.forget();
      this.#source = identity;
      this.#abort = new AbortController();
      this.#content = contentOf(source, this.#abort.signal);
    }
    if (JSON.stringify(options) !== this.#options) {
      this.#options = JSON.stringify(options);
      const waiting = (this.#loaded = {
        choices: this.#loaded.choices,
        fault: faultOf(new Refusal('series', 'loading')),
      });
      void this.#read(this.#content as Promise<Content>, options, { ...waiting.choices }).then((loaded) => {
        if (this.#loaded !== waiting) return;
        this.#loaded = loaded;
        this.version++;
        this.#changed();
      });
    }
    return this.#loaded;
  }

  async #read(pending: Promise<Content>, options: object, choices: FileChoices): Promise<Loaded> {
    try {
      const content = await pending;
      const own = ownSeries(content);
      if (own) return { series: own, choices };
      const file = (content.parsed ??= (await requireReader()).parseSeriesFile(content.data, content));
      // A page that names its series still lets the reader see the others.
      if (file.choices.length > 1) choices.pick = file.choices;
      return { series: file.read(options), choices };
    } catch (thrown) {
      const { option, choices: offered } = thrown as SeriesError;
      if (option && offered) choices[option] ??= offered;
      return { fault: faultOf(thrown), choices };
    }
  }

  /** Drops the source, and with it any reply still on its way. */
  forget(): void {
    if (this.#source === undefined) return;
    this.#abort?.abort();
    this.#source = this.#options = this.#content = undefined;
    this.#loaded = { choices: {} };
    this.version++;
  }
}
