import { once } from "node:events";
import { mkdir, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { buildSite } from "./build.js";

const HOST = "127.0.0.1";
const USAGE = `npm run playground                   serves the page to this machine alone
npm run playground -- --port 3000    on another port
npm run playground -- --out site     writes the static files to a folder, for hosting`;

const ROUTES = new Map([
  ["/", ["index.html", "text/html"]],
  ["/index.html", ["index.html", "text/html"]],
  ["/offline.js", ["offline.js", "text/javascript"]],
]);

/** Builds anew for each request, so that a reload shows an edit. */
async function respond(request, response) {
  const send = (status, type, text) =>
    response.writeHead(status, { "Content-Type": `${type}; charset=utf-8`, "Cache-Control": "no-cache" }).end(text);
  const [file, type] = ROUTES.get(request.url.split("?")[0]) ?? [];
  if (!file) return send(404, "text/plain", "Not found. The playground is at /");
  try {
    send(200, type, (await buildSite())[file]);
  } catch (error) {
    send(500, "text/plain", error.message);
  }
}

async function serve(port) {
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new RangeError(`--port must be a whole number from 0 to 65535, but got "${port}"`);
  }
  const server = createServer(respond);
  try {
    await once(server.listen(Number(port), HOST), "listening");
  } catch (error) {
    if (error.code !== "EADDRINUSE") throw error;
    console.log(`Port ${port} is busy, so a free one is used.`);
    await once(server.listen(0, HOST), "listening");
  }
  console.log(`The playground is at http://${HOST}:${server.address().port}/ (Ctrl+C stops it)`);
}

async function write(folder) {
  await mkdir(folder, { recursive: true });
  for (const [file, text] of Object.entries(await buildSite())) {
    await writeFile(join(folder, file), text);
    console.log(`Wrote ${join(folder, file)}`);
  }
}

try {
  const { values } = parseArgs({
    options: { port: { type: "string" }, out: { type: "string" }, help: { type: "boolean", short: "h" } },
  });
  if (values.help) console.log(USAGE);
  else if (values.out !== undefined) await write(values.out);
  // The port is the start of J₀'s first zero.
  else await serve(values.port ?? "2404");
} catch (error) {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exitCode = 1;
}
