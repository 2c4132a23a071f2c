// As much of Playwright's Page as the Excel stand-in needs, for any browser that can open a URL.
// Playwright drives only its own builds of WebKit and Firefox, and WebKit's driver can hang.
// Here the page itself asks the test's server for scripts to run, and posts their results back.
const { once } = require("node:events");
const fs = require("node:fs");
const http = require("node:http");
const { json } = require("node:stream/consumers");
const { SITE } = require("../../scripts/paths");
const { startServer } = require("../../src/cli/server");

/** Runs in the page, before its own scripts. */
function obey(exposed) {
  const { fetch } = window;
  const post = async (name, body = null) =>
    (await fetch(`/remote/${name}`, { method: "POST", body: JSON.stringify(body) })).json();
  for (const name of exposed) window[name] = (argument) => post(name, argument);
  const report = (error) => post("uncaught", `${error}\n${error?.stack}`);
  addEventListener("error", (event) => report(event.error ?? event.message));
  addEventListener("unhandledrejection", (event) => report(event.reason));
  void (async () => {
    for (;;) {
      const script = await post("next");
      const outcome = await (async () => ({ value: await (0, eval)(script) }))().catch((error) => ({
        error: String(error),
      }));
      await post("done", outcome);
    }
  })();
}

const callOf = (task, argument) => `(${task})(${JSON.stringify(argument)})`;

class RemotePage {
  uncaught = [];
  requested = [];
  #routes = [];
  #initScripts = [];
  #exposed = {};
  #turn = Promise.resolve();
  #asked = deferred();
  #done = deferred();

  /** `launch(url)` opens the browser, and gives a function that closes it. */
  static async open(launch) {
    const page = new RemotePage();
    page.launch = launch;
    page.site = await startServer({ site: SITE, port: 0 });
    page.server = http.createServer((request, response) => page.#answer(request, response));
    await once(page.server.listen(0, "127.0.0.1"), "listening");
    page.url = `http://localhost:${page.server.address().port}/`;
    return page;
  }

  /** For a pattern that ends in `**`. The page is made to ask this server in its place. */
  route(pattern, handler) {
    this.#routes.push({ prefix: pattern.replace(/\*\*$/, ""), handler });
  }

  exposeFunction(name, task) {
    this.#exposed[name] = task;
  }

  addInitScript(task, argument) {
    this.#initScripts.push(callOf(task, argument));
  }

  goto(url) {
    this.quit = this.launch(url);
  }

  evaluate(task, argument) {
    const run = async () => {
      const sendScript = await this.#asked.promise;
      [this.#asked, this.#done] = [deferred(), deferred()];
      sendScript(callOf(task, argument));
      const { value, error } = await this.#done.promise;
      if (error) throw new Error(error);
      return value;
    };
    return (this.#turn = this.#turn.then(run, run));
  }

  async close() {
    await this.quit?.();
    this.server.close();
    this.server.closeAllConnections();
    await this.site.close();
  }

  async #answer(request, response) {
    const [, kind, name, rest] = request.url.match(/^\/(remote|route)\/(\w+)\/?(.*)/) ?? [];
    if (kind === "remote")
      return response.end(JSON.stringify((await this.#hear(name, await json(request))) ?? null));
    if (kind === "route") {
      const { prefix, handler } = this.#routes[name];
      const fulfill = ({ path }) => fs.readFile(path, (_, body) => response.end(body));
      response.setHeader("Content-Type", "text/javascript");
      return handler({ request: () => ({ url: () => prefix + rest }), fulfill });
    }
    // The browser has this server as its proxy, so a request for any other host ends here.
    if (!request.url.startsWith("/")) return response.writeHead(403).end();
    this.requested.push(request.url);
    const file = await fetch(this.site.url + request.url);
    const type = file.headers.get("content-type");
    const body = Buffer.from(await file.arrayBuffer());
    response.writeHead(file.status, { "Content-Type": type });
    response.end(type.startsWith("text/html") ? this.#prepare(body.toString()) : body);
  }

  #hear(name, body) {
    if (name === "next") return new Promise(this.#asked.resolve);
    if (name === "done") return this.#done.resolve(body);
    return name === "uncaught" ? this.uncaught.push(body) : this.#exposed[name](body);
  }

  #prepare(html) {
    const scripts = [callOf(obey, Object.keys(this.#exposed)), ...this.#initScripts].join(";\n");
    return this.#routes
      .reduce((text, { prefix }, index) => text.replaceAll(prefix, `/route/${index}/`), html)
      .replace("<title>", () => `<script>${scripts}</script><title>`);
  }
}

function deferred() {
  let resolve;
  const promise = new Promise((settle) => (resolve = settle));
  return { promise, resolve };
}

module.exports = { RemotePage };
