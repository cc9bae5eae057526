// All calls of the library run here, off the page's thread.
import { messageOf, type Reply } from "./result";
import { solveRule } from "./solve-rule";
import { solveZeros } from "./solve-zeros";
import type { State } from "./state";

const send: (reply: Reply) => void = postMessage;

addEventListener("message", ({ data: state }: MessageEvent<State>) => {
  try {
    send({ outcome: (state.subject.kind === "rule" ? solveRule : solveZeros)(state, send), final: true });
  } catch (error) {
    send({ outcome: { error: messageOf(error) }, final: true });
  }
});
