/** A sequence in which each item is made from the one before, only as far as it is read. */
export function sequence<Item>(first: Item, next: (previous: Item, index: number) => Item): (index: number) => Item {
  const items = [first];
  return (index) => {
    while (items.length <= index) items.push(next(items.at(-1) as Item, items.length));
    return items[index] as Item;
  };
}
