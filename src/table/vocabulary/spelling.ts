const NOT_ASCII = /[^ -~]/;
const ACCENTED = /[\u00c0-\u024f]/g;

export const HAN = /\p{sc=Han}/u;

/** Without capitals or accents, and one character for one, so that places in the text still hold. */
export function fold(text: string): string {
  const plain = NOT_ASCII.test(text)
    ? text.replace(ACCENTED, (letter) => letter.normalize("NFD")[0])
    : text;
  return plain.toLowerCase();
}

/** A pattern for any of the words, the longest first. */
export function anyOf(words: Iterable<string>): string {
  return [...words]
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&"))
    .join("|");
}
