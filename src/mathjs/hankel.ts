// The discrete Hankel transform.
import * as core from "../index";
import { call, type Description, REAL, withOptions } from "./define";
import { asDoubles } from "./values";

export const discreteHankel: Description = {
  name: "discreteHankel",
  category: "Quadrature",
  syntax: ["discreteHankel(nu, n)", "discreteHankel(nu, n, {radius})"],
  description:
    "The discrete Hankel transform of order nu on n points, as {radii, frequencies, forward, inverse}, in double precision.",
  examples: ["dht = discreteHankel(0, 8, {radius: 5})", "dht.forward([8, 7, 5, 3, 2, 1, 0, 0])"],
  seealso: ["besselJ", "zerosOf", "integrate"],
  signatures: withOptions(`${REAL}, ${REAL}`),
  run(host, args) {
    const given = args.map((argument) => asDoubles("discreteHankel", argument));
    const transform = call(core.discreteHankel, given);
    const onVectors = (name: "forward" | "inverse") => (values: unknown) =>
      host.present(call(transform[name], [asDoubles(name, values)]), [values]);
    return host.present({ ...transform, forward: onVectors("forward"), inverse: onVectors("inverse") });
  },
};
