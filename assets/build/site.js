// Assembles dist/site from the three WebAssembly modules and the example. Usage: node site.js STAGING_FOLDER SITE_FOLDER
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { writeTwin } from "../js/twin.js";
import { xz } from "./xz.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const [staging, site] = process.argv.slice(2);

/** The sources that say which messages a module speaks. While they stay the same, it can stand in for an earlier release's. */
const MESSAGES = {
  readers: ["wasm/readers/main.go", "core/format/internal/cut/cut.go", "core/format/internal/heading/role.go"],
  workbook: ["wasm/workbook/main.go", "core/format/parts.go"],
};

/** Stands for the release's name in the page's script, until that is known. */
const UNNAMED = "release-to-be-named";

/** @param {string} path */
const source = (path) => readFileSync(join(root, path), "utf8");

/** @param {string} name */
const staged = (name) => readFileSync(join(staging, name));

/** @param {string | Uint8Array} content */
const digest = (content) => createHash("sha256").update(content).digest("hex").slice(0, 10);

/**
 * How the content security policy names a script or a style.
 * @param {string} text
 */
const policyHash = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/**
 * @param {string} name
 * @param {string | Uint8Array} content
 */
const write = (name, content) => writeFileSync(join(site, name), content);

/**
 * Writes a file under a name that changes with its content, and returns that name.
 * @param {string} name
 * @param {string | Uint8Array} content
 * @returns {string}
 */
function publish(name, content) {
  const hashed = name.replace(".", `-${digest(content)}.`);
  write(hashed, content);
  return hashed;
}

/**
 * Also writes the file's twin, for pages that cannot fetch.
 * @param {string} name
 * @param {string | Buffer} content
 * @returns {string}
 */
function publishWithTwin(name, content) {
  const hashed = publish(name, content);
  write(`${hashed}.js`, writeTwin(Buffer.from(content)));
  return hashed;
}

/**
 * Every host serves the ending .bin, and none takes it for an encoding.
 * @param {string} name
 * @param {string | Buffer} content
 * @returns {Promise<string>}
 */
const publishPacked = async (name, content) => publishWithTwin(`${name}.bin`, await xz(content, join(staging, "xz", name.split(/\W/)[0])));

/** @param {keyof typeof MESSAGES} name */
function publishLateModule(name) {
  const messages = digest(staged("wasm_exec.js") + MESSAGES[name].map(source).join());
  return publishPacked(`${name}-${messages}.wasm`, staged(`${name}.wasm`));
}

/**
 * The values of assets/js/globals.d.ts.
 * @type {Record<string, unknown>}
 */
const constants = {};

/**
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} [options]
 * @returns {string}
 */
function bundle(entry, options = {}) {
  const define = Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]));
  const { outputFiles } = buildSync({
    entryPoints: [join(root, "assets", entry)],
    ...{ bundle: true, minify: true, format: "esm", target: "es2022", legalComments: "none" },
    ...{ external: ["node:*"], alias: { "go-runtime": join(staging, "wasm_exec.js") } },
    ...options,
    define: { ...define, ...options.define },
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * Bundles a script that is no module, but may await at its top level.
 * @param {string} entry
 */
const bundleScript = (entry) => `(async()=>{"use strict";${bundle(entry, { define: { "import.meta.url": "document.baseURI" } })}})()`;

rmSync(site, { recursive: true, force: true });
mkdirSync(site, { recursive: true });

const example = JSON.parse(staged("example.json").toString());
const charts = bundle("js/charts.js", { format: "iife", globalName: "gaplabCharts" });
const packed = [await publishPacked("main.wasm", staged("main.wasm")), await publishPacked("charts.js", charts)];
const late = [await publishLateModule("readers"), await publishLateModule("workbook")];
const worker = publishWithTwin("worker.js", bundleScript("js/worker.js"));
const icon = publish("icon.svg", source("assets/icon.svg"));
Object.assign(constants, {
  ...{ MAIN_WASM: packed[0], CHARTS_SCRIPT: packed[1], READERS_WASM: late[0], WORKBOOK_WASM: late[1], WORKER_SCRIPT: worker },
  OPENING_BYTES: packed.reduce((sum, name) => sum + readFileSync(join(site, name)).length, 0),
  ...{ EXAMPLE_CHARTS: example.charts, RELEASE: UNNAMED },
});

const template = source("index.html");
const style = bundle("css/style.css") + example.css;
// Old browsers must get as far as saying that they are too old.
const bundleBoot = () => bundle("js/boot.js", { format: "iife", target: "es2018" });
const unnamedPage = bundleScript("js/page.js");
const release = digest([template, example.html, style, icon, unnamedPage, bundleBoot(), bundleScript("js/sw.js")].join());
const page = unnamedPage.replaceAll(UNNAMED, release);
const pageName = publish("page.js", page);
Object.assign(constants, { RELEASE: release, PAGE_SCRIPT: pageName, RELEASE_FILES: [...packed, worker, icon, pageName] });
const boot = bundleBoot();

/** @type {Record<string, string>} */
const blanks = {
  ...{ release, icon, boot, style, example: example.html },
  ...{ scriptHashes: [boot, page, charts].map(policyHash).join(" "), styleHash: policyHash(style) },
};
write(
  "index.html",
  template.replace(/\{\{(\w+)\}\}/g, (_, name) => blanks[name]),
);
write("gaplab.js", `// GAP Lab ${release}\n${bundle("js/gaplab.js")}`);
write("sw.js", bundle("js/sw.js", { format: "iife" }));
write("modules.json", JSON.stringify(late));
// Tells Node.js that the scripts are modules.
write("package.json", '{ "type": "module" }\n');
