export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs each side in turn, `rounds` times, so that a drift in the machine's speed falls on all alike. Gives their medians. */
export async function sideBySide(rounds, ...sides) {
  const samples = sides.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, side] of sides.entries()) samples[index].push(await side());
  }
  return samples.map(median);
}

export const milliseconds = (value) => `${value.toFixed(value < 1 ? 3 : 1)} ms`;

/** A row of the report, for a measurement that must not be above `limit`. */
export const ratio = (what, ours, theirs, limit, aim, write = milliseconds) => ({
  what,
  value: ours / theirs,
  limit,
  aim,
  detail: `${write(ours)} against ${write(theirs)}`,
});
