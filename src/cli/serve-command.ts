import { readFile } from "node:fs/promises";
import { parseArgs } from "node:util";
import { reasonOf } from "../worker/messages";
import { type RunningServer, type ServerOptions, startServer } from "./server";
import { BUILT_SITE } from "./site-files";

const DEFAULT_PORTS = [3000, 3001, 3002, 3003, 3004, 0];

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new Error(`--port takes a whole number from 0 to 65535, not "${text}".`);
}

async function readTls(cert?: string, key?: string): Promise<ServerOptions["tls"]> {
  if (cert === undefined && key === undefined) return undefined;
  if (!cert || !key) throw new Error("HTTPS needs both --cert and --key.");
  return { cert: await readFile(cert), key: await readFile(key) };
}

async function startOnFirstFree(
  ports: number[],
  tls: ServerOptions["tls"],
): Promise<RunningServer> {
  const [port, ...others] = ports;
  try {
    return await startServer({ site: BUILT_SITE, port, tls });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall !== "listen") {
      throw new Error(`The certificate and key cannot be used (${reasonOf(error)}).`);
    }
    if (others.length > 0) return startOnFirstFree(others, tls);
    const cause = code === "EADDRINUSE" ? "is in use" : `cannot be used (${code})`;
    throw new Error(`Port ${port} ${cause}. Stop what is using it, or choose another with --port.`);
  }
}

/** Gives the text to print once the server is up; it then runs until the process is stopped. */
export async function serveCommand(args: string[]): Promise<string> {
  const { values } = parseArgs({
    args,
    options: { port: { type: "string" }, cert: { type: "string" }, key: { type: "string" } },
  });
  const ports = values.port === undefined ? DEFAULT_PORTS : [parsePort(values.port)];
  const { url } = await startOnFirstFree(ports, await readTls(values.cert, values.key));
  return [
    `IVLFP is running, for this computer only. Press Ctrl+C to stop it.`,
    `  Playground       ${url}/`,
    `  Help             ${url}/help-start.html`,
    `  Add-in manifest  ${url}/manifest.xml`,
  ].join("\n");
}
