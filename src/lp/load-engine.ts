import type { Engine } from "./engine";

export interface LoadOptions {
  /** The URL or path of highs.wasm, where it is not beside the `highs` package. */
  readonly wasmLocation?: string;
}

/** Why HiGHS does not run: WebAssembly is switched off, or it works but HiGHS's file did not load. */
export type Fallback = "blocked" | "not-loaded";

export interface LoadedEngine {
  readonly engine: Engine;
  readonly fallback: Fallback | null;
}

/** The header of a module with nothing in it. */
const EMPTY_MODULE = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];

/** A content security policy leaves `WebAssembly` in place, and only refuses to compile. */
function canCompile(): boolean {
  try {
    return new WebAssembly.Module(new Uint8Array(EMPTY_MODULE)) instanceof WebAssembly.Module;
  } catch {
    return false;
  }
}

async function backup(fallback: Fallback): Promise<LoadedEngine> {
  return { engine: (await import("./javascript-engine")).javascriptEngine, fallback };
}

/** HiGHS, or else the JavaScript engine with the reason. */
export async function loadEngine({ wasmLocation }: LoadOptions = {}): Promise<LoadedEngine> {
  if (!canCompile()) return backup("blocked");
  try {
    const { loadHighsEngine } = await import("./highs-engine");
    return { engine: await loadHighsEngine(wasmLocation), fallback: null };
  } catch {
    return backup("not-loaded");
  }
}
