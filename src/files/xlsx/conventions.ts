/** A workbook measures columns in digits of its body font, and rows in points. */
export const PIXELS_PER_CHARACTER = 7;
export const PIXELS_PER_POINT = 4 / 3;
/** The font of a saved workbook's cells, unless they name another. */
export const BODY_FONT = { fontName: "Calibri", fontSize: 11 } as const;
/** Starts the name of each chart that is saved, by which the reader knows it as a Report's. */
export const CHART_NAME = "IVLFP chart";
/** The name under which a sheet's print area is stored. */
export const PRINT_AREA = "_xlnm.Print_Area";
