import { asBook } from "../../files/as-book";
import type { FileBook, FileName } from "../../files/file-book";
import type { Book } from "../../formula/book";
import { isMoving, type Place, resolveReference } from "../../formula/references";
import { absoluteAddress } from "../../grid/address";
import { translateFormula } from "./translate-formula";

/** What the playground already holds, which a file's sheets and names must keep clear of. */
export interface Destination {
  readonly sheetNames: readonly string[];
  readonly definedNames: readonly string[];
  hasFunction(name: string): boolean;
  /** Whether the grid would take this as a new defined name. */
  acceptsName(name: string): boolean;
}

export interface DefinedName {
  readonly name: string;
  readonly formula: string;
}

const MOST_RENAMINGS = 100;
/** Print areas, filters and Solver's settings, which no formula uses. */
const BOOKKEEPING = /^(_xl|solver_)/i;

const isSame = (a: string | null, b: string | null): boolean =>
  a?.toLowerCase() === b?.toLowerCase();

/** Puts a file's formulas in terms of the names that its sheets and defined names get here. */
export class BookTranslator {
  /** The defined names to add. Those of one sheet become the workbook's, under a name of their own. */
  readonly names: DefinedName[] = [];
  private readonly renamed = new Map<FileName, string | null>();
  private readonly contents: Book;

  constructor(
    private readonly book: FileBook,
    private readonly sheetNames: readonly string[],
    private readonly destination: Destination,
  ) {
    this.contents = asBook(book);
    for (const name of book.names) if (!BOOKKEEPING.test(name.name)) this.newNameOf(name);
  }

  /** Null if the formula cannot work here. `row` is null for a defined name's formula. */
  translate(formula: string, home: string | null, row: number | null): string | null {
    // A file always names the table of `[@Cost]`, so the column does not matter.
    const cell = row === null ? null : { row, column: 0 };
    return translateFormula(formula, {
      sheet: (name) => this.sheet(name),
      word: (word, sheet) => this.word(word, sheet ?? home),
      tablePart: (reference) => this.tablePart(reference, { sheet: home, cell }),
      hasFunction: (name) => this.destination.hasFunction(name),
    });
  }

  private sheet(name: string): string | null {
    return this.sheetNames[this.book.sheets.findIndex((sheet) => isSame(sheet.name, name))] ?? null;
  }

  private word(word: string, home: string | null): string | null {
    const named = this.book.names.filter(({ name }) => isSame(name, word));
    const found =
      named.find(({ sheet }) => isSame(sheet, home)) ?? named.find(({ sheet }) => !sheet);
    if (found) return this.newNameOf(found);
    // It must not come to mean a name of the user's other work.
    const isTaken = this.destination.definedNames.some((name) => isSame(name, word));
    const table = this.tablePart(`${word}[]`, { sheet: home, cell: null });
    return table ?? (isTaken || named.length > 0 ? null : word);
  }

  private tablePart(reference: string, place: Place): string | null {
    const meaning = resolveReference(this.contents, reference, place);
    if (meaning.kind !== "cells") return null;
    const [area] = meaning.areas;
    return absoluteAddress({ ...area, sheet: this.sheet(area.sheet) });
  }

  private newNameOf(definition: FileName): string | null {
    if (!this.renamed.has(definition)) {
      // A name that refers to itself meets this on the way.
      this.renamed.set(definition, null);
      const formula = this.translate(definition.formula, definition.sheet, null);
      const name = formula && !isMoving(formula) ? this.freeName(definition.name) : null;
      if (name && formula) this.names.push({ name, formula });
      this.renamed.set(definition, name);
    }
    return this.renamed.get(definition) ?? null;
  }

  private freeName(wanted: string): string | null {
    const taken = [...this.sheetNames, ...this.names.map(({ name }) => name)];
    for (let copy = 1; copy <= MOST_RENAMINGS; copy++) {
      const name = copy === 1 ? wanted : `${wanted}_${copy}`;
      const isFree = !taken.some((other) => isSame(other, name));
      if (isFree && this.destination.acceptsName(name)) return name;
    }
    return null;
  }
}
