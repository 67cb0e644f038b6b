// Assembles dist/site from the three WebAssembly modules. Usage: node site.js STAGING_FOLDER SITE_FOLDER
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const assets = fileURLToPath(new URL("..", import.meta.url));
const [staging, site] = process.argv.slice(2);

/** @param {string | Uint8Array} content */
const digest = (content) => createHash("sha256").update(content).digest("hex").slice(0, 10);

/**
 * Writes a file under a name that changes with its content, and returns that name.
 * @param {string} name
 * @param {string | Uint8Array} content
 * @returns {string}
 */
function publish(name, content) {
  const hashed = `${basename(name, extname(name))}-${digest(content)}${extname(name)}`;
  writeFileSync(join(site, hashed), content);
  return hashed;
}

/** @type {Record<string, string>} */
const define = {};

/**
 * @param {string[]} entries
 * @returns {{ name: string, text: string }[]}
 */
function bundle(...entries) {
  const { outputFiles } = buildSync({
    entryPoints: entries.map((entry) => join(assets, entry)),
    ...{ bundle: true, minify: true, format: "esm", target: "es2022", write: false, outdir: site, legalComments: "none", charset: "utf8" },
    ...{ splitting: entries.length > 1, chunkNames: "solve-[hash]", external: ["node:*"], alias: { "go-runtime": join(staging, "wasm_exec.js") } },
    define,
  });
  return outputFiles.map((file) => ({ name: basename(file.path), text: file.text }));
}

rmSync(site, { recursive: true, force: true });
mkdirSync(site, { recursive: true });

define.READERS_WASM = JSON.stringify(publish("readers.wasm", readFileSync(join(staging, "readers.wasm"))));
const main = readFileSync(join(staging, "main.wasm"));
const files = {
  wasm: publish("main.wasm", main),
  worker: publish("worker.js", bundle("js/worker.js")[0].text),
  style: publish("style.css", bundle("css/style.css")[0].text),
  icon: publish("icon.svg", readFileSync(join(assets, "icon.svg"))),
  page: "",
  solve: "",
};
define.MAIN_WASM = JSON.stringify(files.wasm);
define.MAIN_WASM_BYTES = String(main.length);
define.WORKER_SCRIPT = JSON.stringify(files.worker);
define.WORKBOOK_WASM = JSON.stringify(publish("workbook.wasm", readFileSync(join(staging, "workbook.wasm"))));

let entry = "";
for (const { name, text } of bundle("js/page.js", "js/gaplab.js")) {
  if (name === "page.js") files.page = publish(name, text);
  else if (name === "gaplab.js") entry = text;
  else {
    files.solve = name;
    writeFileSync(join(site, name), text);
  }
}

const template = readFileSync(join(assets, "../index.html"), "utf8");
const release = digest(template + Object.values(files) + readFileSync(join(assets, "js/sw.js")));
/** @type {Record<string, string>} */
const blanks = { ...files, release };
define.RELEASE = JSON.stringify(release);
define.RELEASE_FILES = JSON.stringify(Object.values(files));

const page = template.replace(/\{\{(\w+)\}\}/g, (_, name) => blanks[name]);
writeFileSync(join(site, "index.html"), page);
writeFileSync(join(site, "gaplab.js"), `// GAP Lab ${release}\n${entry}`);
writeFileSync(join(site, "sw.js"), bundle("js/sw.js")[0].text);
// Tells Node.js that the scripts are modules.
writeFileSync(join(site, "package.json"), '{ "type": "module" }\n');
