/** The least whole i from 0 to count − 1 at which a test holds, or count. Once true, the test must stay true. */
export function firstWhere(count: number, test: (i: number) => boolean): number {
  let lo = 0;
  for (let hi = count; lo < hi;) {
    const middle = lo + Math.floor((hi - lo) / 2);
    if (test(middle)) hi = middle;
    else lo = middle + 1;
  }
  return lo;
}
