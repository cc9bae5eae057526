// Starts the playground's server, and works the page as a reader does.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const SERVE = fileURLToPath(new URL("../../../playground/serve.js", import.meta.url));

export async function startServer(port = 0) {
  const child = spawn(process.execPath, [SERVE, "--port", String(port)], { stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(child, "exit");
  const stop = () => (child.kill(), ended);
  let printed = "";
  for await (const line of createInterface(child.stdout)) {
    printed += `${line}\n`;
    const [url] = /http:\S+/.exec(line) ?? [];
    if (url) return { url, printed, stop };
  }
  throw new Error(`The server ended without a URL:\n${printed}`);
}

export class Reader {
  /** Uncaught errors, and what Chromium says of bad SVG. */
  faults = [];
  requests = [];

  static async open(browser, url, options = {}) {
    const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
    const reader = new Reader(await context.newPage());
    await reader.page.goto(url);
    await reader.settle();
    return reader;
  }

  constructor(page) {
    this.page = page;
    page.on("pageerror", (error) => this.faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && this.faults.push(message.text()));
    page.context().on("request", (request) => this.requests.push(request.url()));
  }

  async settle() {
    await this.page.waitForSelector('main[aria-busy="false"]');
  }

  /** As when a link is pasted in the address bar. */
  async follow(link) {
    await this.page.evaluate((link) => void (location.hash = link), link);
    await this.settle();
  }

  async type(label, text) {
    const field = this.page.getByRole("textbox", { name: label });
    await field.fill(text);
    await field.press("Enter");
  }

  /** Drags across an element, between shares of its width, and keeps the button down. */
  async drag(locator, from, to) {
    const { x, y, width, height } = await locator.boundingBox();
    await this.page.mouse.move(x + from * width, y + height / 2);
    await this.page.mouse.down();
    await this.page.mouse.move(x + to * width, y + height / 2, { steps: 20 });
  }

  async text(id) {
    await this.settle();
    return this.page.locator(`#${id}`).textContent();
  }

  async copy(what) {
    await this.settle();
    await this.page.evaluate(() => navigator.clipboard.writeText(""));
    await this.page.getByRole("button", { name: `Copy ${what}` }).press("Enter");
    return this.clipboard();
  }

  async clipboard() {
    await this.page.waitForSelector("button[data-outcome]:focus");
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  /** The copied table, without its head and its first column. */
  async columns() {
    const rows = (await this.copy("CSV"))
      .trimEnd()
      .split("\n")
      .map((row) => row.split(",").slice(1));
    return rows[0].map((_, i) => rows.slice(1).map((row) => Number(row[i])));
  }

  link() {
    return this.page.evaluate(() => location.hash);
  }

  steps() {
    return this.page.evaluate(() => history.length);
  }
}
