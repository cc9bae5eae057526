// The bound on the memory that values keep. What a cache holds can always be worked out again, to the same bits.

export interface Cache {
  /** An estimate, on the high side. */
  bytes: number;
  clear(): void;
}

/** A cache this small is not listed, so that it is freed with its member. */
const UNLISTED = 2e3;
/** A member draws on three tables at most, and the library keeps some small members too. */
const MAX_BYTES_EACH = 5e6;
const MAX_BYTES_IN_ALL = 48e6;

let listed: Cache[] = [];
let total = 0;

/** Notes that a cache has grown. Past a bound, all are cleared. */
export function charge(cache: Cache, bytes: number): void {
  const isListed = cache.bytes > UNLISTED;
  if ((cache.bytes += bytes) <= UNLISTED) return;
  if (!isListed) listed.push(cache);
  total += isListed ? bytes : cache.bytes;
  if (cache.bytes <= MAX_BYTES_EACH && total <= MAX_BYTES_IN_ALL) return;
  for (const each of listed) {
    each.clear();
    each.bytes = 0;
  }
  [listed, total] = [[], 0];
}
