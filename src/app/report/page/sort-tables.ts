/** A heading sorts its column: numbers from the largest, words from A, and the other way on a second press. */
export function sortTables(): void {
  for (const heading of document.querySelectorAll<HTMLTableCellElement>(".results thead th")) {
    heading.querySelector("button")?.addEventListener("click", () => sortBy(heading));
  }
}

function sortBy(heading: HTMLTableCellElement): void {
  const body = heading.closest("table")?.tBodies[0];
  if (!body) return;
  const isNumeric = heading.hasAttribute("data-numeric");
  const descends = heading.ariaSort ? heading.ariaSort === "ascending" : isNumeric;
  const keyOf = ({ cells }: HTMLTableRowElement): string | undefined => {
    const cell = cells[heading.cellIndex];
    return isNumeric ? cell?.dataset.value : (cell?.textContent ?? "");
  };
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const rows = [...body.rows].sort((first, second) => {
    const [a, b] = [keyOf(first), keyOf(second)];
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    return (isNumeric ? Number(a) - Number(b) : compare(a, b)) * (descends ? -1 : 1);
  });
  body.append(...rows);
  for (const other of heading.parentElement?.children ?? []) other.removeAttribute("aria-sort");
  heading.ariaSort = descends ? "descending" : "ascending";
}
