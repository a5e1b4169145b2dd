import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { getHttpsServerOptions } from "office-addin-dev-certs";
import path from "node:path";
import { localhostCertificate } from "../../src/cli/certificate";
import { sideload } from "../../src/cli/sideload";
import { temporaryFolder } from "../support/command";

// Neither the registry nor the certificate store of the machine that runs the tests is touched.
jest.mock("node:child_process");
jest.mock("office-addin-dev-certs", () => ({ getHttpsServerOptions: jest.fn() }));

const MANIFEST = Buffer.from("<OfficeApp><Id>1234-abcd</Id></OfficeApp>");

afterEach(() => jest.resetAllMocks());

test("on Windows the manifest goes into the user's developer key", () => {
  const home = temporaryFolder();
  const steps = sideload(MANIFEST, { platform: "win32", home });
  const key = String.raw`HKCU\Software\Microsoft\Office\16.0\Wef\Developer`;
  const file = path.join(home, ".shelflife", "manifest.xml");
  expect(execFileSync.mock.calls).toMatchObject([
    ["reg", ["add", key, "/v", "1234-abcd", "/t", "REG_SZ", "/d", file, "/f"], {}],
  ]);
  expect(readFileSync(file)).toEqual(MANIFEST);
  expect(steps).toContain(`To remove it later: reg delete ${key} /v 1234-abcd /f`);
  expect(steps).toMatch(/clear its cache[^]*%LOCALAPPDATA%\\Microsoft\\Office\\16.0\\Wef/);
});

test("on a Mac the manifest goes into Excel's wef folder", () => {
  const home = temporaryFolder();
  const steps = sideload(MANIFEST, { platform: "darwin", home });
  const folder = "Library/Containers/com.microsoft.Excel/Data/Documents/wef";
  expect(readFileSync(path.join(home, folder, "shelflife.xml"))).toEqual(MANIFEST);
  expect(steps).toMatch(/Restart Excel[^]*To remove it later: rm[^]*clear its cache[^]*OsfWebHost/);
});

test("elsewhere only the steps for the web are given", () => {
  const home = temporaryFolder();
  expect(sideload(MANIFEST, { platform: "linux", home })).toMatch(/^In Excel on the web/);
  expect(existsSync(path.join(home, "Library"))).toBe(false);
});

test("a registration that fails says so, and leaves the web as the way out", () => {
  execFileSync.mockImplementation(() => {
    throw new Error("Access is denied.");
  });
  expect(sideload(MANIFEST, { platform: "win32", home: temporaryFolder() })).toMatch(
    /could not be registered with desktop Excel: Access is denied[^]*In Excel on the web/,
  );
});

test.each(["win32", "darwin"])("on %s the certificate is Microsoft's", async (platform) => {
  const certificate = { cert: "certificate", key: "key" };
  getHttpsServerOptions.mockResolvedValue(certificate);
  expect(await localhostCertificate({ platform, home: temporaryFolder() })).toBe(certificate);
});
