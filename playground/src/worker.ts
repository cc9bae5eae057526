// All calls of the library run here, off the page's thread.
import { messageOf, type Reply } from "./result";
import { solveRule } from "./solve-rule";
import { solveZeros } from "./solve-zeros";
import type { State } from "./state";

function reply(outcome: Reply["outcome"], final: boolean): void {
  postMessage({ outcome, final } satisfies Reply);
}

addEventListener("message", ({ data: state }: MessageEvent<State>) => {
  const { subject } = state;
  const sendAhead = (outcome: Reply["outcome"]): void => {
    reply(outcome, false);
  };
  try {
    reply(subject.kind === "rule" ? solveRule(state) : solveZeros(state, subject.spread, sendAhead), true);
  } catch (error) {
    reply({ error: messageOf(error) }, true);
  }
});
