import { all } from "./dom.js";

/** Makes a page's buttons send the ticked notes, and none that the page does not show. */
export function enableTicks(): void {
  const buttons = all<HTMLButtonElement>("[data-ticked]");
  const name = buttons[0]?.dataset.ticked;
  const master = document.querySelector<HTMLInputElement>("[data-tick-all]");
  if (!name || !master) return;
  const boxes = all<HTMLInputElement>(`input[name=${name}]`);
  const update = () => {
    const only = boxes.filter((box) => box.checked).map((box) => box.value);
    for (const button of buttons) {
      const body = JSON.parse(button.dataset.body ?? "{}");
      button.dataset.body = JSON.stringify({ ...body, [name]: only });
      button.disabled = only.length === 0;
      button.querySelector(".count")?.replaceChildren(String(only.length));
    }
    master.checked = only.length === boxes.length;
    master.indeterminate = only.length > 0 && !master.checked;
  };
  master.addEventListener("change", () => {
    for (const box of boxes) box.checked = master.checked;
  });
  document.addEventListener("change", update);

  // A discard reloads the page, which must not tick again what the user had left out.
  const unticked = new Set<string>(history.state?.unticked);
  for (const box of boxes) box.checked = !unticked.has(box.value);
  document.addEventListener("change", () => {
    history.replaceState({ unticked: boxes.flatMap((box) => (box.checked ? [] : box.value)) }, "");
  });
  window.addEventListener("pageshow", update);
  update();
}
