import { renderBlocks } from "../render-markdown.ts";

const viewAt = (hash: string): HTMLDialogElement | null =>
  /^#r-\w+$/.test(hash) ? document.querySelector(hash) : null;
const openView = (): HTMLDialogElement | null => document.querySelector("dialog[open]");

/** A view is a step in the history, so a phone's back button closes it and does not leave the page. */
export function openRecord(hash: string | undefined): void {
  if (!hash || !viewAt(hash)) return;
  if (openView()) history.replaceState(history.state, "", hash);
  else history.pushState("view", "", hash);
  followAddress();
}

function closeRecord(): void {
  if (history.state === "view") {
    history.back();
    return;
  }
  history.replaceState(null, "", location.href.replace(/#.*/s, ""));
  followAddress();
}

function followAddress(): void {
  const [wanted, open] = [viewAt(location.hash), openView()];
  if (wanted === open) return;
  open?.close();
  const text = wanted?.querySelector<HTMLElement>("[data-markdown]");
  if (text) {
    text.innerHTML = renderBlocks(text.dataset.markdown ?? "");
    text.removeAttribute("data-markdown");
  }
  wanted?.showModal();
  wanted?.scrollTo(0, 0);
}

export function openRecords(): void {
  document.addEventListener("click", (event) => {
    const { target } = event;
    if (!(target instanceof Element) || event.ctrlKey || event.metaKey) return;
    const link = target.closest("a");
    // The dialog itself is hit only beside its content, on the backdrop.
    const closes = link?.className === "close" || target instanceof HTMLDialogElement;
    if (!closes && !viewAt(link?.hash ?? "")) return;
    event.preventDefault();
    if (closes) closeRecord();
    else openRecord(link?.hash);
  });
  // Escape closes a dialog by itself, and the address has to follow. The event does not bubble.
  document.addEventListener(
    "close",
    ({ target }) => target === viewAt(location.hash) && !openView() && closeRecord(),
    true,
  );
  addEventListener("popstate", followAddress);
  followAddress();
}
