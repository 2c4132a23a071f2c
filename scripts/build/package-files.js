const fs = require("node:fs");
const path = require("node:path");
const ts = require("typescript");
const { CLI, NODE, ROOT } = require("../paths");

const TYPES = path.join(NODE, "types");

/** Declarations for the package's entry point, and for no more than they refer to. */
function writeTypes() {
  const source = path.join(ROOT, "src");
  const pending = new Set(["package/index"]);
  for (const name of pending) {
    const fileName = path.join(source, `${name}.ts`);
    const { outputText, diagnostics = [] } = ts.transpileDeclaration(
      fs.readFileSync(fileName, "utf8"),
      {
        fileName,
        compilerOptions: { stripInternal: true },
      },
    );
    if (diagnostics.length > 0) {
      throw new Error(
        `${name}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, "")}`,
      );
    }
    const target = path.join(TYPES, `${name}.d.ts`);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, outputText);
    for (const imported of ts.preProcessFile(outputText).importedFiles) {
      pending.add(path.posix.join(name, "..", imported.fileName));
    }
  }
}

/** What the npm package needs beside its bundles. */
function writePackageFiles() {
  writeTypes();
  fs.writeFileSync(CLI, `#!/usr/bin/env node\n${fs.readFileSync(CLI, "utf8")}`);
  fs.chmodSync(CLI, 0o755);
}

module.exports = { writePackageFiles };
