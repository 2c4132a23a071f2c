// The shape of a role's descriptor.
import type { Cell, Position } from "../../grid/cells";
import type { Fix } from "../../grid/fix";
import type { Interval } from "../../solver/model/interval";
import type { VariableType } from "../../solver/model/model";
import type { Reading } from "../read/parse/parse-cell";

export interface Role {
  /** Its written form: the label that names it, and the prefix that states it. */
  readonly title: string;
  /** What it means, for who chooses among roles. */
  readonly help: string;
  /** Whether a whole label names it. `key` is the label as the vocabulary spells it, less any unit. */
  readonly isNamedBy?: (key: string, label: string) => boolean;
  /** Whether the words before a colon state it. By default, those that name it do. */
  readonly isStatedBy?: (key: string, label: string) => boolean;
  /** The label that gives it to a name, where that is not the title and a colon before it. */
  readonly write?: (name: string) => string;
}

/** What the columns with a role can say about one item. */
export interface ItemFacts {
  readonly min: number;
  readonly max: number;
  readonly type: VariableType;
  /** Whether its Min holds only if it is used. */
  readonly isSemi: boolean;
  /** The least of it, if it is used at all. */
  readonly least: number;
  /** The places of the items that it needs. */
  readonly requires: readonly number[];
  /** The units before this row's tier. */
  readonly from: number;
}

/** A role for a column that says one thing about each item. */
export interface ItemRole extends Role {
  /** Null where the cell says nothing, or is refused. */
  readonly read: (cell: ItemCell) => Partial<ItemFacts> | null;
}

/** One item's cell in such a column. */
export interface ItemCell {
  readonly header: Position & { readonly label: string };
  /** "column", or "row" where the variables run across. */
  readonly columnWord: string;
  readonly value: Cell;
  readonly reading: Reading;
  /** As typed, and as the vocabulary spells it. */
  readonly text: string;
  readonly key: string;
  /** The names of all the items, and the place of its own. */
  readonly items: readonly { readonly label: string }[];
  readonly item: number;
  /** Whether it is a 0 in a range whose empty cells may arrive as 0. */
  mayBeEmpty(): boolean;
  /** These refuse what is no figure, and what is not one number. */
  interval(): Interval;
  number(): number;
  /** A fix that types a word here, and wherever else the column holds the same. */
  retype(label: string, word: string): Fix;
  /** `cause` continues a sentence that begins with the cell's name. */
  refuse(id: string, cause: string, advice: string, fixes?: readonly Fix[]): null;
}
