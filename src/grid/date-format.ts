/** A time of day or a duration is a number that can be meant as one, so it is no date here. */
export function isDateFormat(format: string | undefined): boolean {
  // Quoted text, escapes and brackets such as `[Red]` hold letters that mean nothing.
  return /[dy]|mmm/i.test(format?.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, "") ?? "");
}
