import { once } from "node:events";
import { readFile } from "node:fs/promises";
import * as http from "node:http";
import * as https from "node:https";
import type { AddressInfo } from "node:net";
import * as path from "node:path";

export interface Server {
  /** Ends with a slash. */
  readonly url: string;
  close(): Promise<void>;
}

export interface Site {
  /** The folder served under each URL prefix; the first prefix that matches counts. */
  readonly folders: Readonly<Record<string, string>>;
  /** Changes each HTML page on its way out. */
  readonly rewritePage?: (html: string) => string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly tls?: https.ServerOptions;
}

const TYPES: Record<string, string> = {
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

/** Another name would be a web page that has pointed its own domain at this machine. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;
/** Built files have plain names, so nothing is decoded, and no name can lead out of its folder. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;

function fileAt(site: Site, url: string): string | null {
  const pathname = url.split("?")[0].replace(/\/$/, "/index.html");
  const prefix = Object.keys(site.folders).find((prefix) => pathname.startsWith(prefix));
  return prefix && PLAIN_PATH.test(pathname) ? path.join(site.folders[prefix], pathname.slice(prefix.length)) : null;
}

async function answer(site: Site, request: http.IncomingMessage, response: http.ServerResponse): Promise<unknown> {
  if (!LOOPBACK_HOST.test(request.headers.host ?? "")) return response.writeHead(403).end();
  if (request.method !== "GET" && request.method !== "HEAD") return response.writeHead(405).end();
  const file = fileAt(site, request.url ?? "");
  const body = file && (await readFile(file).catch(() => null));
  if (!file || !body) return response.writeHead(404).end();
  const extension = path.extname(file);
  response.writeHead(200, {
    "Content-Type": TYPES[extension] ?? "application/octet-stream",
    // Excel shows a ribbon icon only if it may cache it.
    "Cache-Control": extension === ".png" ? "max-age=3600" : "no-cache",
    "X-Content-Type-Options": "nosniff",
    ...site.headers,
  });
  return response.end(extension === ".html" && site.rewritePage ? site.rewritePage(body.toString()) : body);
}

/** Serves files on the loopback address. Port 0 is any free port. */
export async function serve(site: Site, port = 0): Promise<Server> {
  const server = site.tls ? https.createServer(site.tls) : http.createServer();
  server.on("request", (request, response) => void answer(site, request, response));
  await once(server.listen(port, "127.0.0.1"), "listening").catch(({ code }: NodeJS.ErrnoException) => {
    throw new Error(
      `Port ${port} ${code === "EADDRINUSE" ? "is in use" : `cannot be opened (${code})`}. Choose another with --port.`,
    );
  });
  return {
    url: `${site.tls ? "https://localhost" : "http://127.0.0.1"}:${(server.address() as AddressInfo).port}/`,
    async close() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}
