#!/usr/bin/env node
import { run } from "./run";
import type { Terminal } from "./terminal";

// Only what is used, since Node's own types would leak into the rest of the library.
declare const process: Terminal & { readonly argv: readonly string[]; exitCode?: number };

process.exitCode = await run(process.argv.slice(2), process);
