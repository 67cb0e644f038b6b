// The build puts these in place: the files' names carry a hash of their content.
declare const MAIN_WASM: string;
declare const MAIN_WASM_BYTES: number;
declare const READERS_WASM: string;
declare const WORKBOOK_WASM: string;
declare const WORKER_SCRIPT: string;
declare const RELEASE: string;
declare const RELEASE_FILES: string[];

// Go's wasm_exec.js.
declare module "go-runtime";
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
