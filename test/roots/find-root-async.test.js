import { getEventListeners } from "node:events";
import { expect, test, vi } from "vitest";
import { ConvergenceError, findRoot, findRootAsync } from "zerowalk";

const f = (x) => Math.cos(x) - x;

test("gives what findRoot gives, from promises or plain numbers", async () => {
  expect(await findRootAsync(async (x) => f(x), [0, 1])).toEqual(findRoot(f, [0, 1]));
  expect(await findRootAsync(f, [1, 0], { method: "brent" })).toEqual(findRoot(f, [0, 1], { method: "brent" }));
});

test("every error is a rejection", async () => {
  await expect(findRootAsync(f, [0])).rejects.toThrow(TypeError);
  await expect(findRootAsync(f, [0, 1], { signal: new AbortController() })).rejects.toThrow("must be an AbortSignal");
  await expect(findRootAsync(async () => "1", [0, 1])).rejects.toThrow(
    'findRootAsync: f(0) must be a number, but got "1"',
  );
  await expect(findRootAsync(Math.tan, [1, 2])).rejects.toThrow(ConvergenceError);
  await expect(findRootAsync(() => Promise.reject(new Error("offline")), [0, 1])).rejects.toThrow("offline");
});

test("an aborted signal keeps f from being called", async () => {
  const spy = vi.fn(f);
  await expect(findRootAsync(spy, [0, 1], { signal: AbortSignal.abort("enough") })).rejects.toBe("enough");
  expect(spy).not.toHaveBeenCalled();
});

test("an abort ends the wait for f, whose late failure is not left unhandled", async () => {
  const controller = new AbortController();
  let fail;
  const pending = findRootAsync(() => new Promise((_, reject) => (fail = reject)), [0, 1], {
    signal: controller.signal,
  });
  controller.abort();
  await expect(pending).rejects.toMatchObject({ name: "AbortError" });
  fail(new Error("late"));
  await new Promise((resolve) => setImmediate(resolve));
  expect(getEventListeners(controller.signal, "abort")).toEqual([]);
});

test("an abort from onStep stops the search there", async () => {
  const controller = new AbortController();
  const spy = vi.fn(f);
  const onStep = ({ evaluations }) => evaluations === 3 && controller.abort("three");
  await expect(findRootAsync(spy, [0, 1], { signal: controller.signal, onStep })).rejects.toBe("three");
  expect(spy).toHaveBeenCalledTimes(3);
});

test("no listener is left on a signal that is never aborted", async () => {
  const { signal } = new AbortController();
  expect(await findRootAsync(f, [0, 1], { signal })).toEqual(findRoot(f, [0, 1]));
  expect(getEventListeners(signal, "abort")).toEqual([]);
});
