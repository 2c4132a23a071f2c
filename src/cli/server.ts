import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { readSiteFile } from "./site-files";

const CONTENT_TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".xml": "application/xml",
};

const HEADERS = {
  // Excel on the web fetches functions.json from its own, public, origin.
  "Access-Control-Allow-Origin": "*",
  "Access-Control-Allow-Private-Network": "true",
  "X-Content-Type-Options": "nosniff",
};

/** Office shows a default icon in place of one that comes with any Cache-Control header. */
function cachingOf(name: string): object {
  return name.startsWith("icons/") ? {} : { "Cache-Control": "no-cache" };
}

export interface ServerOptions {
  readonly site: string;
  /** 0 takes any free port. */
  readonly port: number;
  readonly tls?: { readonly cert: Buffer; readonly key: Buffer };
}

export interface RunningServer {
  /** Without a slash at its end. */
  readonly url: string;
  close(): Promise<void>;
}

/** Throws where the path could lead out of the site. */
function fileNameOf(target: string): string {
  const path = decodeURIComponent(target.split("?")[0]).slice(1);
  if (/[\\:]|(^|\/)\./.test(path)) throw new Error("Not a file of the site");
  return path === "" || path.endsWith("/") ? `${path}index.html` : path;
}

/** Serves a folder to this machine alone. */
export async function startServer({ site, port, tls }: ServerOptions): Promise<RunningServer> {
  const server = tls ? https.createServer(tls) : http.createServer();
  await once(server.listen(port, "127.0.0.1"), "listening");
  const url = `${tls ? "https" : "http"}://localhost:${(server.address() as AddressInfo).port}`;

  server.on("request", async (request: http.IncomingMessage, response: http.ServerResponse) => {
    const reply = (status: number, headers: object, body?: Buffer | string): void =>
      void response.writeHead(status, { ...HEADERS, ...headers }).end(body);
    if (request.method === "OPTIONS") return reply(204, { "Access-Control-Allow-Headers": "*" });
    if (request.method !== "GET" && request.method !== "HEAD") {
      return reply(405, { Allow: "GET, HEAD, OPTIONS" });
    }
    try {
      const name = fileNameOf(request.url ?? "/");
      const body = await readSiteFile(site, name, url);
      const type = CONTENT_TYPES[extname(name)] ?? "application/octet-stream";
      reply(200, { "Content-Type": type, "Content-Length": body.length, ...cachingOf(name) }, body);
    } catch {
      reply(404, { "Content-Type": CONTENT_TYPES[".txt"] }, "Not found\n");
    }
  });

  const close = async (): Promise<void> => {
    server.close();
    server.closeAllConnections();
    await once(server, "close");
  };
  return { url, close };
}
