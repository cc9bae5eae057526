// One long list of zeros, split over worker threads. A zero has the same bits however it is asked for, so each worker
// takes a range by { first, count }, and the pieces join to the list that one call gives.
import { isMainThread } from "node:worker_threads";
import { Piscina } from "piscina";
import { besselJ, zerosOf } from "zerowalk";

/** A worker's task. Members are functions, which cannot be sent to a thread, so it gets the order. */
export default function piece({ order, first, count }) {
  // Moving the array hands it over without a copy.
  return Piscina.move(zerosOf(besselJ(order), { first, count }));
}

if (isMainThread) {
  const [order, total, pieces] = [2.5, 5e6, 7];
  const pool = new Piscina({ filename: import.meta.url });
  const zeros = new Float64Array(total);
  const size = Math.ceil(total / pieces);
  const tasks = Array.from({ length: pieces }, async (_, i) => {
    const start = i * size;
    zeros.set(await pool.run({ order, first: start + 1, count: Math.min(size, total - start) }), start);
  });
  await Promise.all(tasks);
  await pool.close();

  const whole = zerosOf(besselJ(order), { count: total });
  const same = zeros.filter((zero, i) => zero === whole[i]).length;
  console.log(`${total} zeros in ${pieces} pieces. The last is ${zeros.at(-1)}.`);
  console.log(`${same} have the same bits as from one call.`);
}
