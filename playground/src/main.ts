// Joins the parts: an edit makes a new state, which goes to the controls, the worker and the address bar.
import { copyOnClick } from "./clipboard";
import { Controls } from "./controls";
import { byId, html } from "./dom";
import { AddressBar } from "./history";
import { type Interval, panned } from "./interval";
import { Output, tableText } from "./output";
import { Solver } from "./solver";
import { initialState, linkOf, readLink, type State } from "./state";
import { domainOf, groupOf, SUBJECTS } from "./subjects";

/** A press on the picture that moves fewer pixels is no drag. */
const LEAST_DRAG = 4;

const picker = byId("subject") as HTMLSelectElement;
const addressBar = new AddressBar();
const output = new Output();
let state = initialState(SUBJECTS[0]);
let controls: Controls | undefined;

const solver = new Solver((solved, outcome, settled) => {
  if (solved.subject !== state.subject) return;
  output.show(solved, outcome);
  controls?.show(state, output.result?.fitted);
  byId("page").ariaBusy = String(!settled);
});

function show(next: State, problems: readonly string[] = []): void {
  state = next;
  if (controls?.subject !== state.subject) {
    controls = new Controls(state.subject, edit);
    byId("controls").replaceChildren(...controls.elements);
    picker.value = state.subject.name;
  }
  controls.show(state);
  byId("notice").textContent =
    problems.length > 0 ? `This link was not fully understood, so defaults fill in. ${problems.join(" ")}` : "";
  byId("page").ariaBusy = "true";
  solver.solve(state);
}

function edit(next: State, source: string, done: boolean): void {
  if (linkOf(next) === linkOf(state)) controls?.show(state);
  else show(next);
  if (done) addressBar.record(linkOf(next), source);
}

function openLink(): void {
  addressBar.forget();
  const link = readLink(location.hash);
  show(link.state, link.problems);
}

function panOnDrag(chart: HTMLElement): void {
  let grip: { x: number; interval: Interval; pixel: number; moved: boolean } | undefined;
  chart.addEventListener("pointerdown", ({ button, clientX, pointerId }) => {
    if (button !== 0 || !controls || !chart.classList.contains("pannable")) return;
    grip = { x: clientX, interval: controls.interval, pixel: output.pixel, moved: false };
    chart.setPointerCapture(pointerId);
  });
  chart.addEventListener("pointermove", ({ clientX }) => {
    if (!grip) return;
    grip.moved ||= Math.abs(clientX - grip.x) >= LEAST_DRAG;
    if (grip.moved)
      controls?.moveTo(panned(grip.interval, clientX - grip.x, grip.pixel, domainOf(state.subject)), "pan", false);
  });
  chart.addEventListener("lostpointercapture", () => {
    if (grip?.moved) edit(state, "pan", true);
    grip = undefined;
  });
}

for (const label of new Set(SUBJECTS.map(groupOf))) {
  const subjects = SUBJECTS.filter((subject) => groupOf(subject) === label);
  picker.append(
    html("optgroup", { label }, ...subjects.map(({ name, title }) => html("option", { value: name }, title))),
  );
}
picker.addEventListener("change", () => {
  edit(initialState(SUBJECTS.find(({ name }) => name === picker.value) ?? state.subject), "subject", true);
});
panOnDrag(byId("chart"));
copyOnClick("copy-csv", () => output.result && tableText(output.result, ","));
copyOnClick("copy-tsv", () => output.result && tableText(output.result, "\t"));
copyOnClick("copy-code", () => output.result?.code);
copyOnClick("copy-link", () => new URL(linkOf(state), location.href).href);
addEventListener("popstate", openLink);
openLink();

if (location.protocol !== "file:" && "serviceWorker" in navigator) {
  // Without it the page still works, but cannot be reloaded offline.
  navigator.serviceWorker.register("offline.js").catch(console.warn);
}
