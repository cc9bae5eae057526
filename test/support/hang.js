/** The milliseconds after which a test is taken to hang. The slowest takes seconds, so a busy machine is no cause. */
export const HANG = 15 * 60_000;
