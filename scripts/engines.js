// Compares the Node versions that zerowalk claims with those that its dependencies claim.
import semver from "semver";

/** A line for each package in a lock file that users get, and that does not support all of a range of Node versions. */
export function stricterEngines(range, lock) {
  return Object.entries(lock.packages)
    .filter(([, { dev, engines }]) => !dev && !semver.subset(range, engines?.node ?? "*"))
    .map(([path, { engines }]) => `${path} needs Node ${engines.node}`);
}
