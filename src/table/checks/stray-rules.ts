// Figures and names that look like a rule, but stand where nothing reads them as one.
import type { Position } from "../../grid/cells";
import type { CellEdit, Fix } from "../../grid/fix";
import { type Doubts, edit, leaveOut } from "../findings";
import type { FullReading } from "../read/full-reading";
import { namedColumn } from "../read/layout/column-labels";
import { stateColumn } from "../read/layout/fixes";
import type { Field } from "../read/layout/header";
import { impliedBy } from "../read/layout/limit-labels";
import { isFigure, isKind } from "../read/layout/oriented-grid";
import type { QuantityColumns } from "../read/layout/pair-ends";
import { fieldsOf } from "../read/layout/quantities";
import { isLimited } from "../read/objective/setting";
import { hasWord, isBenefit, kindOf, phrasesIn, relationOfNoun } from "../read/parse/labels";
import { readCell } from "../read/parse/parse-cell";
import { keyOf, shorten } from "../read/parse/text";
import { estimated, type Structure } from "../read/structure";
import { cellOf } from "../read/values/cell-values";
import { namesItems } from "../roles/requires";
import { isOverhead, relationOf, roleOfLabel, ROW_ROLES, statedLabel } from "../roles/roles";
import { anyOf, fold } from "../vocabulary/spelling";
import * as known from "../vocabulary/words";

/** A relation and a number, in text without spaces. */
const RULE = new RegExp(
  `(?:${anyOf([...known.RELATIONS.keys(), ...known.BOUND_HEADERS.keys()].filter((word) => !word.startsWith("=") && !/^[lu]b$/.test(word)))})\\P{L}?\\d`,
  "u",
);
const LABEL_AND_FIGURE = /^(\P{N}*?\p{L}\)?) ?([:：=] ?| )(\p{Sc}? ?\p{N}.*)$/u;
const REMARKS = /[([][^()[\]]*[)\]]|[,;] [^,;()]+$/g;
const RECENT_YEAR = /\b20[1-4]\d\b/;
const MOST_FIXES = 6;

export const holdsRule = (text: string): boolean => RULE.test(fold(text).replaceAll(" ", ""));

/** A button for each quantity that a limit may be on, likeliest first. `limit` moves it there. */
function limitFixes(table: Structure, name: string, limit: (column: Field) => CellEdit[]): Fix[] {
  const isBudget = hasWord(name, known.BUDGETS);
  const fit = ({ name: own, high }: QuantityColumns): number =>
    namedColumn([high], name) ? 2 : Number(isBudget && kindOf(own) === "cost");
  const open = table.choice.quantities.filter(
    (each) => each.name && each.low.content === "figures",
  );
  const rank = (each: QuantityColumns): number => 2 * fit(each) - Number(isLimited(table, each));
  const likely = open.sort((a, b) => rank(b) - rank(a)).slice(0, MOST_FIXES);
  return likely.map(({ name, high }) => ({
    label: `It limits ${shorten(name)}`,
    edits: limit(high),
  }));
}

function asLimitRow(at: Position, name: string): CellEdit {
  const role = impliedBy(name) === ">=" ? ">=" : "<=";
  const isPrefix = relationOf(roleOfLabel(`${name}:`));
  return edit(at, statedLabel(ROW_ROLES[isPrefix ?? role], isPrefix ? "" : name));
}

/** "Budget" with its figure in the next cell, which only happens to be under Revenue. */
export function* limitsBesideLabels(table: Structure): Doubts {
  const { view, header, limits, fields, rows, choice } = table;
  const [first] = fields;
  for (const row of [...limits.rows, ...rows.variables]) {
    const named = header.labels[row];
    if (view.rows.figures[row] !== 1 || named.isStated || !isFigure(view.read(row, first.column)))
      continue;
    const under = choice.quantities.find((each) =>
      fieldsOf(each).some(({ column }) => column === first.column),
    );
    const [meant, isLimit] = [namedColumn(fields, named.label), limits.rows.includes(row)];
    const isAlone = fields.every((each) => each === first || view.read(row, each.column) === null);
    const isCeiling = relationOfNoun(named.label) === "<=";
    const isBudget = (text: string): boolean =>
      hasWord(text, known.BUDGETS) || kindOf(text) === "cost";
    const isForCost =
      isBudget(named.label) &&
      !isBudget(first.label) &&
      fields.some(({ label }) => isBudget(label));
    const capsGain = isBenefit(kindOf(first.label)) && table.goal === "max";
    const isMisplaced = meant
      ? meant !== first && !meant.role
      : isCeiling && (isForCost || capsGain);
    if (!under || !isMisplaced || !(isLimit || isAlone)) continue;
    const at = cellOf(first, row);
    const cell = view.cell(row, at.column);
    const figure = typeof cell === "number" ? cell : view.label(row, at.column);
    const move = (to: Field): CellEdit[] => [
      asLimitRow(named, named.label),
      ...(to === under.high ? [] : [edit(at, ""), edit(cellOf(to, row), figure)]),
    ];
    const problem = `${view.subject(named)} has its figure under ${shorten(under.name)}, but may be meant to limit something else.`;
    const advice = `Put the figure under what it limits, and begin the label with "At most:" or "At least:".`;
    const fixes = [...limitFixes(table, named.label, move), leaveOut(named)];
    yield { problem, advice, at: [named, at], fixes };
  }
}

/** "Budget: 3000" in one cell. */
export function* limitsInLabels(table: Structure): Doubts {
  const { view, header, rows, fields } = table;
  const titles = view.across ? [] : header.titles.map((row) => header.labels[row]);
  const empty = [...rows.notes, ...rows.fixed, ...titles].filter(
    ({ row }) => view.rows.figures[row] === 0,
  );
  for (const at of empty) {
    const [, name, sign, figure] = LABEL_AND_FIGURE.exec(at.label.slice(0, 200)) ?? [];
    if (!name || at.role === "note") continue;
    const isYear = /^(19|20)\d\d\b/.test(figure) && (sign === " " || titles.includes(at));
    const reading = readCell(figure);
    const isConstant =
      roleOfLabel(name) === "fixed" || isOverhead(name) || hasWord(name, known.OVERHEAD_WORDS);
    const isLimit =
      impliedBy(name) !== null || relationOf(at.role) !== null || namedColumn(fields, name);
    if (
      isYear ||
      !(isConstant || isLimit) ||
      (isKind(reading, "word") && !/^\S+( \S+)?$/.test(figure))
    )
      continue;
    const value = typeof reading === "number" ? reading : figure;
    const label = isConstant ? edit(at, statedLabel(ROW_ROLES.fixed, name)) : asLimitRow(at, name);
    const fixes = limitFixes(table, isConstant ? "budget" : name, (to) => [
      label,
      edit(cellOf(to, at.row), value),
    ]);
    const problem = `"${shorten(at.label)}"${view.at(at)} has its figure in its label, so it counts for nothing.`;
    const advice = `Type the figure under the ${view.columnWord} that it belongs to.`;
    const worded = fixes.map((fix) =>
      isConstant ? { ...fix, label: fix.label.replace("limits", "adds to") } : fix,
    );
    yield { problem, advice, at, fixes: [...worded, leaveOut(at)] };
  }
}

/** A word for a limit and then a number, in a remark such as "(max 10)" or ", budget 300". */
function figureOfRule(remark: string): number | null {
  const figure = readCell(/\d[\d.]*(?:,\d{3})*/.exec(remark)?.[0].replaceAll(",", ""));
  const isRule =
    holdsRule(remark) || (hasWord(remark, known.LIMIT_NOUNS) && !RECENT_YEAR.test(remark));
  return isRule && typeof figure === "number" ? figure : null;
}

/** "Chairs (max 10)" and "Maximize Profit, budget 300" restrict nothing. */
export function* rulesInNames(table: FullReading): Doubts {
  const { view, rows, target, statement } = table;
  const isUsed = (figure: number): boolean =>
    statement.limits.some(({ limit }) => limit.low === figure || limit.high === figure) ||
    statement.variables.some(({ min, max }) => min === figure || max === figure);
  const names = [...rows.items, ...estimated(table).map(({ low }) => low)].filter(
    ({ isStated }) => !isStated,
  );
  const corner = target.from === "corner" ? [{ ...target, label: target.text }] : [];
  for (const at of [...corner, ...names]) {
    const remark = at.label.match(REMARKS)?.find((each) => {
      const figure = figureOfRule(each);
      return figure !== null && !isUsed(figure);
    });
    if (!remark) continue;
    const problem = `"${shorten(remark.replace(/^\W+|\W+$/g, ""))}" in ${view.subject(at)} is only a part of that label, so it restricts nothing.`;
    const advice = "Put the figure under Max or Min, or make it a limit. Or reword the label.";
    yield { problem, advice, at };
  }
}

/** Where empty cells arrive as 0, a row of limits that are all 0 looks like an empty one. */
export function* limitsOfZero({ view, rows, fields }: Structure): Doubts {
  for (const at of rows.notes) {
    const relation = impliedBy(at.label);
    const isAllZero = fields.every(({ column }) => view.cell(at.row, column) === 0);
    if (!relation || relation === "unclear" || !isAllZero) continue;
    const problem = `${view.subject(at)} is 0 or empty throughout, so it limits nothing.`;
    yield { problem, advice: `For a limit of 0, type "${relation} 0".`, at, fixes: [leaveOut(at)] };
  }
}

/** "only if Platform" in a column that is not marked as notes, or nothing but other items' names. */
export function* linksInText({ view, rows, columns }: Structure): Doubts {
  const keys = columns.texts.length > 0 ? rows.items.map(({ label }) => keyOf(label)) : [];
  const isName = new Set(keys);
  for (const field of columns.texts) {
    const filled = rows.items.flatMap(({ row }, j) => {
      const text = view.label(row, field.column);
      return text ? { row, text, own: keys[j] } : [];
    });
    const isList = filled.every(({ text, own }) =>
      text
        .split(/[,;，、]/)
        .map(keyOf)
        .every((key) => key !== own && isName.has(key)),
    );
    const isOneOf = field.label.split(/[()]/).some((part) => known.TIES.has(keyOf(part)));
    const found = filled.find(({ row, text, own }) => {
      if (isOneOf && filled.some((other) => other.row !== row && other.text === text)) return true;
      const isTied =
        isList ||
        [known.REQUIRES_WORDS, known.TIES].some(
          (words) => phrasesIn(`${field.label} ${text}`, words).length > 0,
        );
      return isTied && phrasesIn(text, keys).some((key) => key !== own && key !== "");
    });
    if (!found) continue;
    const at = cellOf(field, found.row);
    const problem = `"${shorten(found.text)}"${at.label && ` under ${shorten(at.label)}`} at ${view.place(at)} looks like a rule between items, but is passed over.`;
    const advice = `For an item that needs others, list their names under Requires. For one of several, use Group. Or call the ${view.columnWord} Notes.`;
    const areNeeded = filled.every(({ text }) =>
      isList ? !hasWord(field.label, known.TIES) : namesItems(text) !== text,
    );
    const asRule =
      areNeeded && !columns.byRole.requires
        ? [stateColumn("They are required", field, "requires")]
        : [];
    yield { problem, advice, at, fixes: [...asRule, leaveOut(field)] };
  }
}
