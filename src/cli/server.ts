import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { listFiles, readFileFor } from "./build-files";

export interface Server {
  /** Ends in a slash. */
  readonly url: string;
  close(): void;
}

export type Certificate = Pick<https.ServerOptions, "cert" | "key">;

const CONTENT_TYPES: Partial<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".xml": "application/xml",
};

const NO_IPV6 = ["EADDRNOTAVAIL", "EAFNOSUPPORT", "EPROTONOSUPPORT"];

/** Serves a build to this machine alone: over HTTPS with a certificate, on any free port with 0. */
export async function startServer(
  buildFolder: string,
  port: number,
  certificate?: Certificate,
): Promise<Server> {
  const create = (): http.Server =>
    certificate ? https.createServer(certificate) : http.createServer();
  const servers = await listenAsLocalhost(create, port);
  const scheme = certificate ? "https" : "http";
  const url = `${scheme}://localhost:${portOf(servers[0])}/`;
  for (const server of servers) server.on("request", fileHandler(buildFolder, url));
  return {
    url,
    close: (): void => {
      for (const server of servers) server.close().closeAllConnections();
    },
  };
}

/** A browser tries localhost at either address, so another program must not hold the port at one. */
async function listenAsLocalhost(create: () => http.Server, port: number): Promise<http.Server[]> {
  const [first, second] = [create(), create()];
  try {
    await once(first.listen(port, "127.0.0.1"), "listening");
    await once(second.listen(portOf(first), "::1"), "listening");
    return [first, second];
  } catch (caught) {
    const error = caught as NodeJS.ErrnoException;
    const isHalfOpen = first.listening;
    if (isHalfOpen && NO_IPV6.includes(error.code ?? "")) return [first];
    first.close();
    if (port === 0 && isHalfOpen && error.code === "EADDRINUSE")
      return listenAsLocalhost(create, 0);
    throw explain(error, port);
  }
}

function portOf(server: http.Server): number {
  return (server.address() as AddressInfo).port;
}

function fileHandler(buildFolder: string, siteUrl: string): http.RequestListener {
  return (request, response) => {
    const name = request.url?.replace(/^\/|\?.*/g, "") || "index.html";
    try {
      // Only names from the listing reach the disk, so no request can leave the folder.
      if (listFiles(buildFolder).includes(name)) {
        const content = readFileFor(siteUrl, buildFolder, name);
        response.writeHead(200, headersFor(name)).end(content);
      } else {
        response.writeHead(404).end("Not found");
      }
    } catch {
      response.writeHead(500).end("The build cannot be read. Is it being rebuilt?");
    }
  };
}

function headersFor(name: string): http.OutgoingHttpHeaders {
  const extension = path.extname(name);
  return {
    "Content-Type": CONTENT_TYPES[extension] ?? "application/octet-stream",
    // Excel on the web fetches functions.json from its own origin.
    "Access-Control-Allow-Origin": "*",
    // Office may not show an icon that it is not allowed to keep.
    "Cache-Control": extension === ".png" ? "max-age=3600" : "no-cache",
  };
}

function explain(error: NodeJS.ErrnoException, port: number): Error {
  const wayOut = `choose another, such as --port ${port === 3001 ? 3002 : 3001}`;
  if (error.code === "EADDRINUSE") {
    return new Error(`Port ${port} is in use. Stop the program that uses it, or ${wayOut}.`);
  }
  if (error.code === "EACCES") return new Error(`You may not use port ${port} here: ${wayOut}.`);
  return error;
}
