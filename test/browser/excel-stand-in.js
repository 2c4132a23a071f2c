// Stands in for Excel on Windows underneath the real office.js, whose protocol with its host is
// private: hence the pinned version. It tests Microsoft's JavaScript and ours, not Excel.
const path = require("node:path");

const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const OFFICE_JS = path.dirname(require.resolve("@microsoft/office-js/dist/office.js"));

/** What the manifest asks for, and what every such Excel has. */
const REQUIREMENT_SETS = {
  excelapi: 1.12,
  customfunctions: 1.9,
  customfunctionsruntime: 1.3,
  sharedruntime: 1.1,
  delayforcelledit: 1.1,
};
const MESSAGE = { invoke: 1000, cancel: 1001 };
const INVOCATION_FLAGS = { cancelable: 1, errorsAllowed: 4, dataTypes: 8 };
const QUERY = 2;
const DELAY_FOR_CELL_EDIT = 64;
/** The stand-in's own flag. This office.js is older than the option, and does not send it on. */
const MERGE_UNDO_GROUP = 1 << 20;
const ERRORS = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 7: "#VALUE!", 8: "#NULL!" };

/** Runs in the page before office.js, and passes each batch to `window.answerOfficeBatch`. */
function installHost(requirementSets) {
  const [MESSAGE_EVENT, COMMAND_EVENT, EXECUTE_BATCH, COMPLETE_COMMAND] = [33, 39, 93, 94];
  const comArray = (items) => ({ toArray: () => items, dimensions: () => 1 });
  const handlers = new Map();
  let completeCommand;
  const acknowledge = (done) => setTimeout(() => done(comArray([0, null])));
  const facts = {
    AppType: 1,
    SolutionRef: "test",
    SolutionToken: "",
    AppVersionMajor: 16,
    AppVersionMinor: 1,
    AppUILocale: navigator.language,
    AppDataLocale: navigator.language,
    DocUrl: "",
    AppCapabilities: 0,
    ActivationMode: 1,
    ControlIntegrationLevel: 0,
    SupportedMatrix: JSON.stringify(requirementSets),
    Settings: { Read() {}, Write() {} },
  };
  const getters = Object.entries(facts).map(([name, value]) => [`Get${name}`, () => value]);

  window.external = {
    // The 3 at the end means a shared runtime with custom functions.
    GetHostInfo: () => `Excel$Win32$16.01$${navigator.language}$$$disableLogging$3`,
    GetLoggingAllowed: () => false,
    GetContext: () => Object.fromEntries(getters),
    RegisterEvent(id, _target, handler, done) {
      handlers.set(id, handler);
      acknowledge(done);
    },
    UnregisterEvent: (_id, _target, done) => acknowledge(done),
    async Execute(id, parameters, done) {
      if (id === COMPLETE_COMMAND) completeCommand(parameters[1]);
      if (id !== EXECUTE_BATCH) return acknowledge(done);
      const body = await window.answerOfficeBatch(parameters[0][4], parameters[0][6]);
      done(comArray([0, comArray([200, comArray([]), body])]));
    },
  };
  window.sendOfficeMessage = (category, type, target, body) => {
    const entry = comArray([category, type, target, JSON.stringify(body), "", false]);
    handlers.get(MESSAGE_EVENT)(MESSAGE_EVENT, comArray([entry]));
  };
  window.runOfficeCommand = (name) =>
    new Promise((resolve) => {
      completeCommand = resolve;
      handlers.get(COMMAND_EVENT)(COMMAND_EVENT, comArray(["command", name, "{}"]));
    });
}

/** Runs in the page, after office.js. */
function flagUndoGroups(flag) {
  const { run } = window.Excel;
  window.Excel.run = (options, batch) =>
    options.mergeUndoGroup
      ? run(options, (context) => ((context._requestFlagModifier |= flag), batch(context)))
      : run(...[options, batch].filter(Boolean));
}

/** A workbook that takes event handlers, but in which nothing can be read. */
function noWorkbook({ Actions }) {
  if (Actions.every((action) => action.ActionType !== QUERY)) return { Results: [] };
  return { Error: { Code: "GeneralException", Message: "This stand-in has no workbook." } };
}

/** The host sends an error or a data type as JSON within an object. */
function toWire(value) {
  if (Array.isArray(value)) return value.map(toWire);
  return value !== null && typeof value === "object" ? { value: JSON.stringify(value) } : value;
}

function toAnswer([, succeeded, value, errorCode]) {
  if (succeeded) return { cells: value };
  return { error: ERRORS[errorCode] ?? `code ${errorCode}`, message: value };
}

class ExcelStandIn {
  #lastId = 0;
  #waiting = new Map();
  #answerBatch;
  #becomeReady;
  ready = new Promise((resolve) => (this.#becomeReady = resolve));
  /** What each call was answered with, by its id. */
  answers = new Map();

  constructor(page, answerBatch) {
    this.page = page;
    this.#answerBatch = answerBatch;
  }

  /** The results of an action of the functions' runtime, or undefined for any other action. */
  #answerRuntime({ Id, Name, ArgumentInfo }) {
    switch (Name) {
      case "_SetOsfControlContainerReadyForCustomFunctions":
        this.#becomeReady();
        return [];
      case "_GetEnabledFeatures":
        return [{ ActionId: Id, Value: [] }];
      case "SetInvocationArrayResults":
        for (const entry of ArgumentInfo.Arguments[0]) {
          this.answers.set(entry[0], toAnswer(entry));
          this.#waiting.get(entry[0])?.(toAnswer(entry));
        }
        return [];
    }
  }

  async answer(json, flags) {
    const batch = JSON.parse(json);
    const own = batch.Actions.map((action) => this.#answerRuntime(action)).filter(Boolean);
    return JSON.stringify(
      own.length > 0
        ? { Results: own.flat() }
        : await this.#answerBatch(batch, {
            waitsForCellEdit: (flags & DELAY_FOR_CELL_EDIT) !== 0,
            isGrouped: (flags & MERGE_UNDO_GROUP) !== 0,
          }),
    );
  }

  /** Sends an event, as Excel does for a change of selection or of a cell. */
  send(category, type, target, body) {
    const message = [category, type, target, body];
    return this.page.evaluate((parts) => window.sendOfficeMessage(...parts), message);
  }

  /** Runs a function that the manifest names. Resolves to 0 when it has completed. */
  command(name) {
    return this.page.evaluate((name) => window.runOfficeCommand(name), name);
  }

  /** Starts calls, each `[name, args, addressOfFirstArgument]`, at once, as a recalculation does. */
  async start(calls) {
    const flags = Object.values(INVOCATION_FLAGS).reduce((all, flag) => all | flag);
    const bodies = calls.map(([name, args, address = ""]) => {
      const addresses = args.map((_, index) => (index === 0 ? address : ""));
      return [++this.#lastId, name, toWire(args), null, flags, addresses];
    });
    const started = bodies.map(([id]) => ({
      id,
      answer: new Promise((resolve) => this.#waiting.set(id, resolve)),
      cancel: () => this.send(1, MESSAGE.cancel, "", { invocationId: id }),
    }));
    await this.page.evaluate(
      ([type, json]) => JSON.parse(json).forEach((b) => window.sendOfficeMessage(1, type, "", b)),
      [MESSAGE.invoke, JSON.stringify(bodies)],
    );
    return started;
  }

  /** Resolves to `{ cells }` or `{ error, message }`. */
  async call(name, args, address) {
    const [{ answer }] = await this.start([[name, args, address]]);
    return answer;
  }
}

/**
 * Opens the add-in's page, and waits until it is ready for calls.
 *
 * `answerBatch({ Actions, ObjectPaths }, { waitsForCellEdit, isGrouped })` plays the workbook: it
 * gets each batch that is not the functions' own, and gives `{ Results: [{ ActionId, Value }] }` or
 * `{ Error: { Code, Message } }`.
 * `beforeLoad(page)` can add routes and scripts. Other options go to the browser's context.
 */
async function openAddIn(session, options = {}) {
  const { answerBatch = noWorkbook, requirementSets, beforeLoad, url, ...contextOptions } = options;
  const page = await session.newPage(contextOptions);
  const excel = new ExcelStandIn(page, answerBatch);
  await page.route(`${CDN}**`, (route) => {
    const name = route.request().url().slice(CDN.length).split("?")[0];
    // Megabytes pass much quicker by HTTP than through Playwright.
    const location = session.officeJsUrl && session.officeJsUrl + name;
    return route.fulfill(
      location ? { status: 307, headers: { location } } : { path: path.join(OFFICE_JS, name) },
    );
  });
  await page.exposeFunction("answerOfficeBatch", (json, flags) => excel.answer(json, flags));
  await page.addInitScript(installHost, { ...REQUIREMENT_SETS, ...requirementSets });
  await beforeLoad?.(page);
  await page.goto(url ?? `${session.url}taskpane.html`);
  await excel.ready;
  await page.evaluate(flagUndoGroups, MERGE_UNDO_GROUP);
  return excel;
}

module.exports = { OFFICE_JS, openAddIn };
