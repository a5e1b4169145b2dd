import { X509Certificate } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { type Computer, keptFile } from "./computer";
import type { Certificate } from "./server";

/** A certificate for https://localhost, which is where Excel insists on loading an add-in from. */
export async function localhostCertificate(computer: Computer): Promise<Certificate> {
  // Loaded late, so that the other commands do not wait for it.
  const certificates = await import(/* webpackMode: "eager" */ "office-addin-dev-certs");
  if (computer.platform === "win32" || computer.platform === "darwin") {
    return certificates.getHttpsServerOptions();
  }

  // Elsewhere the package would use sudo on a system store that browsers do not read.
  const folder = keptFile(computer, "certificates");
  const [authority, cert, key] = ["ca.crt", "localhost.crt", "localhost.key"].map((name) =>
    keptFile(computer, "certificates", name),
  );
  if (![authority, cert, key].every(existsSync) || hasExpired(cert)) {
    for (const file of [authority, cert, key]) rmSync(file, { force: true });
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    await certificates.generateCertificates(authority, cert, key);
  }
  console.log(`Have your browser trust ${authority} (Settings > Certificates > Authorities).`);
  return { cert: readFileSync(cert), key: readFileSync(key) };
}

function hasExpired(file: string): boolean {
  return Date.parse(new X509Certificate(readFileSync(file)).validTo) < Date.now();
}
