// Where figures are drawn, and the little that they need of the DOM. TypeScript's DOM lib would leak into the core.

export interface DomElement {
  readonly outerHTML: string;
  readonly children: Iterable<DomElement>;
  append(...nodes: DomElement[]): void;
  getAttribute(name: string): string | null;
  setAttribute(name: string, value: string): void;
  querySelectorAll(selector: string): Iterable<DomElement>;
}

let makeDocument: (() => unknown) | undefined;

/** Says how to make a document where there is no page. */
export function fallBackOn(make: () => unknown): void {
  makeDocument = make;
}

export function documentFor(caller: string): unknown {
  const document = (globalThis as { document?: unknown }).document ?? makeDocument?.();
  if (document) return document;
  throw new TypeError(`${caller}: this is the build for browsers, and it needs a page's document; call it in the page`);
}
