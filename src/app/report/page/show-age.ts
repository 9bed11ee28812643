import { daysBetween, localDate } from "../../../base/dates.ts";
import { plural } from "../../../base/text/words.ts";

/** Only the reader's clock knows how old the page is, and which of its dates have passed since. */
export function showAge(): void {
  const written = document.querySelector<HTMLTimeElement>("#written time")?.dateTime ?? "";
  const update = (): void => {
    const today = localDate(new Date());
    const [days, notice] = [daysBetween(written, today), document.getElementById("age")];
    if (!notice || !(days > 0)) return;
    notice.querySelector("b")?.replaceChildren(`This page is ${plural(days, "day")} old.`);
    notice.hidden = false;
    for (const badge of document.querySelectorAll<HTMLElement>("[data-due]")) {
      if ((badge.dataset.due ?? "") >= today) continue;
      badge.className = "badge wary";
      badge.firstChild?.replaceWith("Was due ");
    }
  };
  update();
  // A tab may stay open for days.
  document.addEventListener("visibilitychange", update);
}
