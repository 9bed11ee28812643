const SHOWN_MS = 2000;

export function copyCommands(): void {
  document.addEventListener("click", async ({ target }) => {
    const button = target instanceof Element ? target.closest(".command button") : null;
    const code = button?.previousElementSibling;
    if (!button || !code) return;
    try {
      await navigator.clipboard.writeText(code.textContent ?? "");
      button.textContent = "Copied";
    } catch {
      // Some browsers give a local file no clipboard. The command is then ready for the reader's own copy.
      getSelection()?.selectAllChildren(code);
      button.textContent = "Selected";
    }
    document.getElementById("spoken")?.replaceChildren(button.textContent);
    setTimeout(() => button.replaceChildren("Copy"), SHOWN_MS);
  });
}
