// Writes links to the address bar, one step of the history for each gesture.

/** Edits from one control that are closer than this, such as a held arrow key's, are one gesture. */
const GESTURE_MS = 1000;
/** Browsers ignore or refuse a page that rewrites its address some ten times a second. */
const REWRITE_MS = 200;

export class AddressBar {
  private source = "";
  private time = -Infinity;
  private pending: string | undefined;
  private timer: number | undefined;

  record(link: string, source: string): void {
    const continues = source === this.source && performance.now() - this.time < GESTURE_MS;
    if (continues) {
      this.pending = link;
      clearTimeout(this.timer);
      this.timer = setTimeout(() => {
        this.flush();
      }, REWRITE_MS);
    } else {
      this.flush();
      if (link === location.hash) return;
      history.pushState(null, "", link);
    }
    this.source = source;
    this.time = performance.now();
  }

  /** Drops the link that is waiting to be written, since the reader has gone back or forward. */
  forget(): void {
    this.pending = undefined;
    this.source = "";
  }

  private flush(): void {
    if (this.pending) history.replaceState(null, "", this.pending);
    this.pending = undefined;
  }
}
