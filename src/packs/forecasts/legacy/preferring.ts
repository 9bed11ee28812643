/** Narrows the items by each test in turn, passing over a test that none of them meets. */
export function preferring<Item>(items: readonly Item[], ...tests: ((item: Item) => boolean)[]): readonly Item[] {
  return tests.reduce((left, test) => (left.length > 1 && left.some(test) ? left.filter(test) : left), items);
}
