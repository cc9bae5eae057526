// A boundary-value problem by spectral collocation: u″ = exp(4x) on [−1, 1], with u(−1) = u(1) = 0.
// The unknowns are the values of u at the Lobatto nodes. The barycentric weights differentiate and interpolate them.
import { gaussLobatto } from "zerowalk";

const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);

/** The matrix that takes a polynomial's values at the nodes x to its slopes there. */
function differentiation(x, v) {
  return Array.from(x, (_, i) => {
    const row = x.map((_, j) => (j === i ? 0 : v[j] / v[i] / (x[i] - x[j])));
    // A constant has no slope, so each row sums to 0.
    row[i] = -row.reduce((sum, entry) => sum + entry);
    return row;
  });
}

/** Solves A·u = b by Gauss–Jordan elimination with partial pivoting. */
function solve(A, b) {
  const rows = A.map((row, i) => [...row, b[i]]);
  for (let k = 0; k < rows.length; k++) {
    const pivot = rows.reduce((best, row, i) => (i > k && Math.abs(row[k]) > Math.abs(rows[best][k]) ? i : best), k);
    [rows[k], rows[pivot]] = [rows[pivot], rows[k]];
    for (const [i, row] of rows.entries()) {
      if (i !== k) rows[i] = row.map((entry, j) => entry - (row[k] / rows[k][k]) * rows[k][j]);
    }
  }
  return rows.map((row, i) => row.at(-1) / row[i]);
}

/** The solution on n nodes, as a function. */
function collocate(f, n) {
  const { nodes: x, barycentricWeights: v } = gaussLobatto(n, { barycentric: true });
  const D = differentiation(x, v);
  const column = (j) => D.map((row) => row[j]);
  const isEnd = (i) => i === 0 || i === n - 1;
  // The equation holds at each inner node, and the boundary condition at each end.
  const A = D.map((row, i) => x.map((_, j) => (isEnd(i) ? Number(i === j) : dot(row, column(j)))));
  const b = x.map((node, i) => (isEnd(i) ? 0 : f(node)));
  const u = solve(A, b);
  return (t) => {
    if (x.includes(t)) return u[x.indexOf(t)];
    const terms = v.map((weight, j) => weight / (t - x[j]));
    return dot(terms, u) / terms.reduce((sum, term) => sum + term);
  };
}

const exact = (x) => (Math.exp(4 * x) - x * Math.sinh(4) - Math.cosh(4)) / 16;
const grid = Array.from({ length: 201 }, (_, i) => i / 100 - 1);

console.log("nodes  u(0.5)             largest error");
for (const n of [6, 12, 18, 24]) {
  const u = collocate((x) => Math.exp(4 * x), n);
  const error = Math.max(...grid.map((x) => Math.abs(u(x) - exact(x))));
  console.log(`${String(n).padEnd(7)}${u(0.5).toFixed(14)}  ${error.toExponential(1)}`);
}
