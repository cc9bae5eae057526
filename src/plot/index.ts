// The entry for Node, Deno and Bun, which have no document to draw in.
import { parseHTML } from "linkedom";
import { fallBackOn } from "./document";

fallBackOn(() => (parseHTML("<!doctype html><html></html>") as unknown as { document: unknown }).document);

export * from "./browser";
