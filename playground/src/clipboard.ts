import { byId, html } from "./dom";

const FEEDBACK_MS = 1600;

/** Browsers keep navigator.clipboard from a page on plain http, as when a phone visits a laptop. */
function copyBySelection(text: string): boolean {
  const area = html("textarea", { class: "unseen", readonly: "" }, text);
  document.body.append(area);
  area.select();
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else works there
  const copied = document.execCommand("copy");
  area.remove();
  return copied;
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelection(text);
  }
}

export function copyOnClick(id: string, textOf: () => string | undefined): void {
  const button = byId(id);
  let timer: number | undefined;
  const report = (copied: boolean): void => {
    button.focus();
    button.dataset.outcome = copied ? "Copied" : "Refused";
    byId("copied").textContent = copied ? "Copied." : "The browser refused to copy.";
    clearTimeout(timer);
    timer = setTimeout(() => {
      delete button.dataset.outcome;
      byId("copied").textContent = "";
    }, FEEDBACK_MS);
  };
  button.addEventListener("click", () => {
    const text = textOf();
    if (text !== undefined) void copy(text).then(report);
  });
}
