import type { FWorksheet } from "@univerjs/preset-sheets-core";

/** The file that a sheet came from. It is part of saved work, and goes when the sheet does. */
export interface Origin {
  readonly fileName: string;
  /** What that file has and the playground does not, in words. */
  readonly dropped: readonly string[];
}

export function originOf(sheet: FWorksheet): Origin | undefined {
  return sheet.getCustomMetadata()?.origin as Origin | undefined;
}
