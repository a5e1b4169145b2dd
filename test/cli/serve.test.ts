import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import http from "node:http";
import https from "node:https";
import { networkInterfaces } from "node:os";
import path from "node:path";
import { text } from "node:stream/consumers";
import { startServer } from "../../src/cli/server";
import { DIST } from "../support/build";
import { serve, shelflife, temporaryFolder } from "../support/command";

/** Unlike `fetch`, it sends the path as given, and can trust a certificate. */
function get(url, options = {}) {
  return new Promise((resolve, reject) => {
    const client = url.startsWith("https") ? https : http;
    client.get(url, { agent: false, ...options }, resolve).on("error", reject);
  });
}

describe("serve", () => {
  test("prints the address of the preview", async () => {
    const { url } = await serve();
    expect(url).toMatch(/^http:\/\/localhost:\d+\/$/);
    const response = await fetch(`${url}?from=a-link`);
    expect(response.headers.get("content-type")).toBe("text/html; charset=utf-8");
    expect(await response.text()).toContain("preview.js");
  });

  test("lets Excel on the web read the metadata, and keep the icons", async () => {
    const { url } = await serve();
    const response = await fetch(`${url}functions.json`);
    expect(response.headers.get("access-control-allow-origin")).toBe("*");
    expect((await response.json()).functions[0].helpUrl).toContain(`${url}help.html#`);
    const { headers } = await get(`${url}assets/icon-32.png`);
    expect(headers).toMatchObject({ "content-type": "image/png", "cache-control": "max-age=3600" });
  });

  test("serves the site's files and no others", async () => {
    const { url } = await serve();
    for (const name of ["/none.js", "/assets", "/cli.js", "/../package.json", "/%2e%2e/LICENSE"]) {
      expect([name, (await get(url, { path: name })).statusCode]).toEqual([name, 404]);
    }
  });

  test("listens on the loopback addresses alone", async () => {
    const listen = jest.spyOn(http.Server.prototype, "listen");
    const server = await startServer(DIST, 0);
    expect(listen.mock.calls.map(([, address]) => address)).toEqual(["127.0.0.1", "::1"]);
    server.close();
    listen.mockRestore();
  });

  test("says what to do when the port is taken", async () => {
    const { port } = new URL((await serve()).url);
    const { status, stderr } = shelflife(["serve", "--port", port]);
    expect(stderr).toMatch(new RegExp(`^Error: Port ${port} is in use.*--port \\d+\\.\\n$`));
    expect(status).toBe(1);
  });

  const hasIpv6 = Object.values(networkInterfaces())
    .flat()
    .some(({ address }) => address === "::1");
  (hasIpv6 ? test : test.skip)("notices another program on the port at [::1]", async () => {
    const other = http.createServer().listen(0, "::1");
    await once(other, "listening");
    const { port } = other.address();
    await expect(startServer(DIST, port)).rejects.toThrow(`Port ${port} is in use`);
    await once(other.close(), "close");
    const server = await startServer(DIST, port);
    expect((await get(`http://[::1]:${port}/`)).statusCode).toBe(200);
    server.close();
  });

  test.each(["http", "-1", "65536", "80.5"])("refuses the port %s", (port) => {
    const { status, stderr } = shelflife(["serve", `--port=${port}`]);
    expect(stderr).toMatch(/^error: .*A port is a whole number from 0 to 65535\.\n$/);
    expect(status).toBe(1);
  });
});

describe("serve --excel", () => {
  /** On Windows and Mac the command would change the real certificate store, so it is told Linux. */
  function onLinux(home) {
    const pretend = path.join(home, "linux.js");
    writeFileSync(pretend, `Object.defineProperty(process, "platform", { value: "linux" });`);
    const NODE_OPTIONS = `--require ${JSON.stringify(pretend)}`;
    return { env: { ...process.env, HOME: home, USERPROFILE: home, NODE_OPTIONS } };
  }

  test("serves over HTTPS the manifest that it says to upload", async () => {
    const { url, output } = await serve(["--excel"], onLinux(temporaryFolder()));
    expect(output).toContain("Upload My Add-in");
    const ca = readFileSync(/trust (.*ca\.crt)/.exec(output)[1]);
    const manifest = readFileSync(/Upload (.*manifest\.xml)/.exec(output)[1], "utf8");
    expect(url).toMatch(/^https:\/\/localhost:\d+\/$/);
    expect(manifest).toContain(`"${url}taskpane.html"`);
    expect(await text(await get(`${url}manifest.xml`, { ca }))).toBe(manifest);
  });

  test("keeps the certificate that the browser has been told to trust", async () => {
    const computer = onLinux(temporaryFolder());
    const { output } = await serve(["--excel"], computer);
    const ca = readFileSync(/trust (.*ca\.crt)/.exec(output)[1]);
    const { url } = await serve(["--excel"], computer);
    expect((await get(`${url}taskpane.html`, { ca })).statusCode).toBe(200);
  });
});

test("the help names every command, and a misspelt one gets a suggestion", () => {
  expect(shelflife(["--help"]).stdout).toMatch(/serve[^]*site/);
  expect(shelflife(["serv"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Did you mean serve?"),
  });
});
