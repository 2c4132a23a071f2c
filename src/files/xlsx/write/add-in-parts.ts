// The parts by which a workbook marks its dynamic arrays and names the add-in that it uses.
import { linkId, type Part, partType } from "./package";
import { DRAWING, element, MAIN, RELATIONSHIPS, text } from "./xml";

/** As in manifest.xml. */
const ADD_IN = { id: "8290cc6f-1c9d-4525-82df-0b317b0f76d8", version: "1.2.0.0" };
/** The id of the reference itself, which is not the add-in's. */
const REFERENCE_ID = "{5B1F0C52-7A0E-4D39-9C66-2E8B41D7A3F4}";
const OFFICE = "http://schemas.microsoft.com/office";
const METADATA_FLAGS = `copy pasteAll pasteValues merge splitFirst rowColShift clearFormats
  clearComments assign coerce cellMeta`.split(/\s+/);

/** A cell marks its array formula as dynamic with `cm="1"`, which points at this. */
export const DYNAMIC_ARRAYS: Part = {
  path: "metadata.xml",
  ...partType("spreadsheetml.sheetMetadata"),
  xml: element(
    "metadata",
    { xmlns: MAIN, "xmlns:xda": `${OFFICE}/spreadsheetml/2017/dynamicarray` },
    element(
      "metadataTypes",
      { count: 1 },
      element("metadataType", {
        name: "XLDAPR",
        minSupportedVersion: 120000,
        ...Object.fromEntries(METADATA_FLAGS.map((flag) => [flag, true])),
      }),
    ),
    '<futureMetadata name="XLDAPR" count="1"><bk><extLst>',
    '<ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}">',
    '<xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/>',
    "</ext></extLst></bk></futureMetadata>",
    '<cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata>',
  ),
};

function webExtension(storedNames: readonly string[]): Part {
  const extension = (uri: string, content: string): string =>
    element("a:ext", { "xmlns:a": `${DRAWING}/main`, uri }, content);
  const ids = storedNames.map((name) => element("we:customFunctionIds", {}, text(name)));
  return {
    path: "webextensions/webextension1.xml",
    contentType: "application/vnd.ms-office.webextension+xml",
    relationship: `${OFFICE}/2011/relationships/webextension`,
    xml: element(
      "we:webextension",
      { "xmlns:we": `${OFFICE}/webextensions/webextension/2010/11`, id: REFERENCE_ID },
      element("we:reference", { ...ADD_IN, store: "developer", storeType: "Registry" }),
      "<we:alternateReferences/><we:properties/><we:bindings/>",
      element("we:snapshot", { "xmlns:r": RELATIONSHIPS }),
      element(
        "we:extLst",
        {},
        extension(
          "{D87F86FE-615C-45B5-9D79-34F1136793EB}",
          '<we:containsCustomFunctions val="1"/>',
        ),
        extension(
          "{7C84B067-C214-45C3-A712-C9D94CD141B2}",
          element("we:customFunctionIdList", {}, ids),
        ),
      ),
    ),
  };
}

/**
 * Refers to the add-in as sideloaded, the way `npm run excel` installs it. `storedNames` are the
 * functions in use, such as `_xldudf_IVLFP_SOLVE`.
 */
export function addInReference(storedNames: readonly string[]): Part {
  return {
    path: "webextensions/taskpanes.xml",
    contentType: "application/vnd.ms-office.webextensiontaskpanes+xml",
    relationship: `${OFFICE}/2011/relationships/webextensiontaskpanes`,
    links: [webExtension(storedNames)],
    xml: element(
      "wetp:taskpanes",
      { "xmlns:wetp": `${OFFICE}/webextensions/taskpanes/2010/11` },
      element(
        "wetp:taskpane",
        { dockstate: "right", visibility: 0, width: 350, row: 0 },
        element("wetp:webextensionref", { "xmlns:r": RELATIONSHIPS, "r:id": linkId(0) }),
      ),
    ),
  };
}
