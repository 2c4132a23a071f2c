/** Quoted text, escapes and brackets such as `[Red]` hold letters that mean nothing. */
const codesOf = (format = ""): string =>
  format.replace(/"[^"]*"|\[(?![hms]+\])[^\]]*\]|[\\_*].|general/gi, "");

/** A time of day or a duration is a number that can be meant as one, so it is no date here. */
export function isDateFormat(format: string | undefined): boolean {
  return /[dy]|mmm/i.test(codesOf(format));
}

export function isTimeFormat(format: string | undefined): boolean {
  return /[hs]/i.test(codesOf(format)) && !isDateFormat(format);
}
