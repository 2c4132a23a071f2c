const fs = require("node:fs");
const path = require("node:path");
const { generateCustomFunctionsMetadata } = require("custom-functions-metadata");
const { ROOT, SITE } = require("../paths");

/** @param {string} helpUrl */
async function functionsMetadata(helpUrl) {
  const source = path.join(ROOT, "src/functions/functions.ts");
  const { errors, metadataJson } = await generateCustomFunctionsMetadata(source);
  if (errors.length > 0) throw new Error(errors.join("\n"));
  /** @type {{ functions: { id: string }[] }} */
  const { functions, ...flags } = JSON.parse(metadataJson);
  return {
    ...flags,
    // The generator cannot set this. With it, a message can name the cell that holds an error.
    allowErrorForDataTypeAny: true,
    functions: functions.map((f) => ({ ...f, helpUrl: `${helpUrl}#${f.id.toLowerCase()}` })),
  };
}

/** What Excel needs beside the add-in's bundles. */
async function writeSiteFiles() {
  const manifest = fs.readFileSync(path.join(ROOT, "manifest.xml"), "utf8");
  const helpUrl = manifest.match(/<SupportUrl DefaultValue="([^"]+)"/)?.[1];
  if (!helpUrl) throw new Error("manifest.xml has no SupportUrl.");
  const metadata = await functionsMetadata(helpUrl);
  fs.cpSync(path.join(ROOT, "assets"), SITE, { recursive: true });
  fs.copyFileSync(path.join(ROOT, "LICENSE"), path.join(SITE, "license.txt"));
  fs.writeFileSync(path.join(SITE, "manifest.xml"), manifest);
  fs.writeFileSync(path.join(SITE, "functions.json"), JSON.stringify(metadata, null, 2));
}

module.exports = { writeSiteFiles };
