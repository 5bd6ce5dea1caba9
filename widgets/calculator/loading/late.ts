/** Code that is fetched once for the whole page, on first need. */
export class Late<Code = unknown> {
  /** Missing until it has arrived, and for good if it fails to. */
  code?: Code;
  isAwaited = true;
  #loading?: Promise<void>;

  constructor(private readonly fetch: () => Promise<Code>) {}

  readonly load = (): Promise<void> =>
    (this.#loading ??= this.fetch()
      .catch(() => undefined)
      .then((code) => {
        this.code = code;
        this.isAwaited = false;
      }));
}
