import { dot } from "./panel-rule";

/** Solves a system whose rows end with their right sides, by Gaussian elimination. It writes into the rows. */
export function solve(rows: number[][]): number[] {
  const m = rows.length;
  for (let j = 0; j < m; j++) {
    for (let i = j + 1; i < m; i++) {
      if (Math.abs(rows[i][j]) > Math.abs(rows[j][j])) [rows[i], rows[j]] = [rows[j], rows[i]];
    }
    for (let i = j + 1; i < m; i++) {
      const factor = rows[i][j] / rows[j][j];
      for (let k = j; k <= m; k++) rows[i][k] -= factor * rows[j][k];
    }
  }
  const c = new Array<number>(m).fill(0);
  for (let j = m - 1; j >= 0; j--) c[j] = (rows[j][m] - dot(rows[j], c)) / rows[j][j];
  return c;
}
