// The build puts these in place: the files' names carry a hash of their content.
declare const MAIN_WASM: string;
declare const CHARTS_SCRIPT: string;
declare const PAGE_SCRIPT: string;
declare const READERS_WASM: string;
declare const WORKBOOK_WASM: string;
declare const WORKER_SCRIPT: string;
declare const RELEASE: string;
declare const RELEASE_FILES: string[];
/** The packed size of what the page needs to start. */
declare const OPENING_BYTES: number;
/** The options of the example's charts, by the root element's classes: see site/prerender. */
declare const EXAMPLE_CHARTS: Record<string, string[]>;

// What one of the page's scripts leaves for another.
declare const gaplabOpening: typeof import("./opening.js").opening;
declare const gaplabCharts: typeof import("./charts.js");

// Go's wasm_exec.js.
declare module "go-runtime";
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
