// Lets a script require the TypeScript source, which Node 20 cannot load by itself.
const { transformFileSync } = require("@swc/core");

/** @typedef {NodeJS.Module & { _compile(code: string, file: string): void }} CompilingModule */

/** @type {(module: NodeJS.Module, file: string) => void} */
const compile = (module, file) => {
  const { code } = transformFileSync(file, {
    jsc: { target: "es2022" },
    module: { type: "commonjs" },
  });
  /** @type {CompilingModule} */ (module)._compile(code, file);
};

require.extensions[".ts"] = compile;
