// Builds the page as one HTML file, which needs nothing beside it and so opens from a disk too.
import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const pathOf = (file) => fileURLToPath(new URL(file, import.meta.url));

async function bundle(file, define) {
  const { outputFiles } = await build({
    entryPoints: [pathOf(file)],
    bundle: true,
    minify: true,
    target: "es2022",
    write: false,
    define,
  });
  return outputFiles[0].text;
}

/** The site: each file's text by its name. */
export async function buildSite() {
  // A page from file:// may not load a worker from a file, so it carries the worker's source.
  const script = await bundle("src/main.ts", { WORKER_SOURCE: JSON.stringify(await bundle("src/worker.ts")) });
  const style = await bundle("style.css");
  const page = (await readFile(pathOf("page.html"), "utf8"))
    .replace("<!-- style -->", () => `<style>${style}</style>`)
    .replace("<!-- script -->", () => `<script>${script}</script>`);
  return { "index.html": page, "offline.js": await bundle("offline.js") };
}
