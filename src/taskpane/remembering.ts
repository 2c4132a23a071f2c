import type { Contents } from "./workbook";

const MOST_REMEMBERED = 200;

function remember<Args extends unknown[], Answer>(
  ask: (...args: Args) => Promise<Answer>,
): (...args: Args) => Promise<Answer> {
  const answers = new Map<string, Answer>();
  return async (...args) => {
    const key = JSON.stringify(args, (_, part) => (part instanceof RegExp ? part.source : part));
    if (!answers.has(key)) {
      const answer = await ask(...args);
      if (answers.size >= MOST_REMEMBERED) answers.clear();
      answers.set(key, answer);
    }
    return answers.get(key)!;
  };
}

/** The workbook as it stands until its next edit, so that moving the selection rereads nothing. */
export function remembering(workbook: Contents): Contents {
  return {
    sheetNames: remember(workbook.sheetNames.bind(workbook)),
    regionAround: remember(workbook.regionAround.bind(workbook)),
    usedArea: remember(workbook.usedArea.bind(workbook)),
    values: remember(workbook.values.bind(workbook)),
    hasHiddenRows: remember(workbook.hasHiddenRows.bind(workbook)),
    formulas: remember(workbook.formulas.bind(workbook)),
    spill: remember(workbook.spill.bind(workbook)),
    names: remember(workbook.names.bind(workbook)),
    tablesOn: remember(workbook.tablesOn.bind(workbook)),
    table: remember(workbook.table.bind(workbook)),
  };
}
