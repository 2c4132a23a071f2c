const { once } = require("node:events");
const fs = require("node:fs");
const http = require("node:http");
const net = require("node:net");
const path = require("node:path");
const { SITE } = require("../../scripts/paths");
const { startServer } = require("../../src/cli/server");
const { ivlfp, serve } = require("./command");

let server;
beforeAll(async () => (server = await serve()));
afterAll(() => server.stop());

const get = (name, options) => fetch(server.url + name, options);

test.each([
  ["", "text/html"],
  ["taskpane.html?_host_Info=Excel", "text/html"],
  ["functions.js", "text/javascript"],
  ["icons/icon-32.png", "image/png"],
  [`assets/${fs.readdirSync(path.join(SITE, "assets")).find((f) => f.endsWith("wasm"))}`, "wasm"],
])("/%s is served as %s", async (name, type) => {
  const response = await get(name, { method: "HEAD" });
  expect(response.status).toBe(200);
  expect(response.headers.get("content-type")).toContain(type);
});

test.each(["manifest.xml", "functions.json"])("%s has the server's own address", async (name) => {
  const text = await (await get(name)).text();
  expect(text).toContain(`${server.url}help.html`);
  expect(text).not.toContain("https://localhost:3000");
});

test.each(["GET", "OPTIONS"])("Excel on the web may %s functions.json", async (method) => {
  const response = await get("functions.json", { method });
  expect(response.ok).toBe(true);
  expect(response.headers.get("access-control-allow-origin")).toBe("*");
});

test("icons may be cached, as Office demands, and the code may not", async () => {
  const caching = async (name) => (await get(name)).headers.get("cache-control");
  expect(await caching("icons/icon-32.png")).toBeNull();
  expect(await caching("functions.js")).toBe("no-cache");
});

test("nothing can be sent to it", async () => {
  expect((await get("", { method: "POST", body: "a model" })).status).toBe(405);
});

test.each(["/missing", "/icons", "/../node/cli.js", "/%2e%2e/node/cli.js", "/..%5cnode", "/%"])(
  "%s is not found",
  async (target) => {
    const request = http.get({ host: "127.0.0.1", port: server.port, path: target });
    const [response] = await once(request, "response");
    expect(response.resume().statusCode).toBe(404);
  },
);

test("it listens on loopback alone", async () => {
  const listen = jest.spyOn(net.Server.prototype, "listen");
  const own = await startServer({ site: SITE, port: 0 });
  const { address } = listen.mock.contexts[0].address();
  await own.close();
  expect(address).toBe("127.0.0.1");
});

test("a port that is taken is refused with the fix", () => {
  const { status, stderr } = ivlfp("serve", "--port", String(server.port));
  expect(status).toBe(1);
  expect(stderr).toMatch(/is in use.*--port/);
});
