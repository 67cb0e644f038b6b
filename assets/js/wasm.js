// Loads a WebAssembly module that lies beside this script, in a browser or under Node.js.

export const underNode = typeof Worker === "undefined";

/**
 * @param {string} name
 * @param {(bytes: number) => void} [onBytes]
 * @returns {Promise<WebAssembly.Module>}
 */
export async function compile(name, onBytes) {
  const url = new URL(name, import.meta.url);
  if (url.protocol === "file:" && underNode) {
    return WebAssembly.compile(await (await import("node:fs/promises")).readFile(url));
  }
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok || !response.body) {
    throw new Error(`${name} could not be loaded: check the connection and reload the page`);
  }
  let bytes = 0;
  const counter = new TransformStream({
    transform(chunk, controller) {
      bytes += chunk.length;
      onBytes?.(bytes);
      controller.enqueue(chunk);
    },
  });
  // Not every static host names the type that streaming needs.
  return WebAssembly.compileStreaming(new Response(response.body.pipeThrough(counter), { headers: { "Content-Type": "application/wasm" } }));
}
