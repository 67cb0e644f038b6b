// Compresses with xz. That takes seconds for a module, so the last outcome for each name is kept.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { initModule, LZMA_CHECK_CRC32, xzAsync } from "node-liblzma/wasm";
import createEncoder from "node-liblzma/wasm/liblzma.js";

/** A higher preset saves under a kilobyte, and makes the browser set aside more memory. */
const OPTIONS = { preset: 6, check: LZMA_CHECK_CRC32 };

const wasmBinary = readFileSync(createRequire(import.meta.url).resolve("node-liblzma/wasm/liblzma.wasm"));
await initModule(() => createEncoder({ wasmBinary }));

/**
 * @param {string | Uint8Array} content
 * @param {string} folder Where to keep the outcome.
 * @returns {Promise<Buffer>}
 */
export async function xz(content, folder) {
  const kept = join(folder, createHash("sha256").update(wasmBinary).update(JSON.stringify(OPTIONS)).update(content).digest("hex"));
  if (!existsSync(kept)) {
    const packed = await xzAsync(Buffer.from(content), OPTIONS);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    writeFileSync(kept, packed);
  }
  return readFileSync(kept);
}
