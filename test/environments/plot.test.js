// The plots in Chromium, loaded as docs/notebooks.md says, and in Deno and Bun.
import assert from "node:assert/strict";
import { execFileSync, execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { after, before, test } from "node:test";
import { fileURLToPath } from "node:url";
import { besselJ, gaussKronrod, hermite } from "../../dist/index.js";
import { plotRule, plotWalk, plotZeros } from "../../dist/plot.js";
import { launchBrowser } from "./browser.js";

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const docs = readFileSync(inProject("docs/notebooks.md"), "utf8");
const [globalPage, modulePage] = [...docs.matchAll(/^```html\n(.*?)^```/gms)].map(([, html]) => html);
const TITLE = '<b onclick="x">a</b> &amp;\u00a0]]>\u0001';

let browser, server, origin, bundle;

before(async () => {
  const [command] = /^echo .*esbuild.*(?= > zerowalk\.js$)/m.exec(docs);
  bundle = execSync(command, { cwd: inProject(""), encoding: "utf8", maxBuffer: 1e8 });
  const files = {
    "/global.html": globalPage,
    "/module.html": modulePage,
    "/zerowalk.js": bundle,
    "/zerowalk.global.js": readFileSync(inProject("dist/zerowalk.global.js")),
  };
  server = createServer(({ url }, response) => {
    const type = url.endsWith(".js") ? "text/javascript" : "text/html";
    response.writeHead(url in files ? 200 : 404, { "content-type": `${type}; charset=utf-8` }).end(files[url]);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  origin = `http://127.0.0.1:${server.address().port}`;
  browser = await launchBrowser();
});

after(async () => {
  await browser?.close();
  server?.close();
});

async function open(path) {
  const page = await browser.newPage();
  await page.goto(origin + path);
  return page;
}

test("the script tag of the docs finds a zero", async () => {
  assert.equal(await (await open("/global.html")).title(), "2.404825557695773");
});

test("the module of the docs draws in the page, without linkedom", async () => {
  const page = await open("/module.html");
  assert.equal(await page.locator('svg [aria-description="zeros"] circle').count(), 8);
  const { width, height } = await page.locator("svg").boundingBox();
  assert.deepEqual([width, height], [640, 300]);
  assert.doesNotMatch(bundle, /linkedom/);
});

test("imported from a file's URL as in Observable, a plot is a loose element of the page", async () => {
  const page = await open("/global.html");
  const result = await page.evaluate(async (code) => {
    const zerowalk = await import(URL.createObjectURL(new Blob([code], { type: "text/javascript" })));
    const plot = zerowalk.plotWalk(zerowalk.besselJ(2.5), [0, 20]);
    return [plot instanceof SVGSVGElement, plot.parentNode, String(plot) === plot.outerHTML];
  }, bundle);
  assert.deepEqual(result, [true, null, true]);
});

test("the text from Node and from the page is well-formed SVG, with its title as text and every label in the frame", async () => {
  const page = await open("/global.html");
  const own = await page.evaluate(async (title) => {
    const { gaussKronrod, plotRule } = await import("/zerowalk.js");
    return String(plotRule(gaussKronrod(7), { title }));
  }, TITLE);
  const options = { title: TITLE };
  const plots = [
    plotZeros(hermite(200), [-21, 21], options),
    plotZeros(besselJ(0), [0, 1e12], options),
    plotRule(gaussKronrod(7), options),
    plotWalk(hermite(9), [-4, 4], options),
  ];
  for (const svg of [own, ...plots.map(String)]) {
    const result = await page.evaluate((text) => {
      const parsed = new DOMParser().parseFromString(text, "image/svg+xml");
      const error = parsed.querySelector("parsererror")?.textContent ?? null;
      const root = document.body.appendChild(parsed.documentElement);
      const frame = root.getBoundingClientRect();
      const labels = [...root.querySelectorAll("text")];
      const outside = labels.filter((label) => {
        const { left, right, top, bottom } = label.getBoundingClientRect();
        return left < frame.left || right > frame.right || top < frame.top || bottom > frame.bottom;
      });
      const [title, ...cut] = [labels[0], ...outside].map((label) => label.textContent);
      return { error, isSvg: root instanceof SVGSVGElement, title, cut };
    }, svg);
    assert.deepEqual(result, { error: null, isSvg: true, title: '<b onclick="x">a</b> &amp; ]]>', cut: [] });
  }
});

test("as an image on a dark page, a plot has dark ink on its own white paper", async () => {
  const page = await open("/global.html");
  const [paper, ink] = await page.evaluate(
    async (svg) => {
      const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
      await image.decode();
      const context = new OffscreenCanvas(640, 300).getContext("2d");
      context.fillRect(0, 0, 640, 300);
      context.drawImage(image, 0, 0);
      const reds = (...area) => context.getImageData(...area).data.filter((_, i) => i % 4 === 0);
      return [Math.min(...reds(400, 10, 100, 20)), Math.min(...reds(10, 10, 100, 15))];
    },
    String(plotZeros(besselJ(2.5), [0, 30])),
  );
  assert.equal(paper, 255);
  assert.ok(ink < 80);
});

for (const [runtime, flag] of [
  ["deno", "eval"],
  ["bun", "--eval"],
]) {
  test(`${runtime} prints a family by name, and draws what Node draws`, () => {
    const code = `import { besselJ } from "zerowalk"; import { plotWalk } from "zerowalk/plot";
      console.log(besselJ(2.5)); console.log(String(plotWalk(besselJ(2.5), [0, 20])));`;
    const output = execFileSync(inProject(`test/environments/node_modules/.bin/${runtime}`), [flag, code], {
      cwd: inProject(""),
      env: { ...process.env, DENO_NO_UPDATE_CHECK: "1" },
      encoding: "utf8",
    });
    assert.equal(output, `besselJ(2.5)\n${plotWalk(besselJ(2.5), [0, 20])}\n`);
  });
}
