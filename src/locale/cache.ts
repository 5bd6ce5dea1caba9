const LIMIT = 100;

/** Remembers what `make` returns. `Intl` objects are slow to build; the bound keeps a long-lived page from growing. */
export function cached<Keys extends unknown[], Value>(make: (...keys: Keys) => Value): (...keys: Keys) => Value {
  const values = new Map<string, Value>();
  return (...keys) => {
    const id = keys.join('|');
    if (!values.has(id)) {
      if (values.size >= LIMIT) values.clear();
      values.set(id, make(...keys));
    }
    return values.get(id) as Value;
  };
}
