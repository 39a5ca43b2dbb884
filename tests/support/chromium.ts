import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

/** Chromium from CHROMIUM or the PATH, or else the one that ships inside an npm package. */
export async function launchOptions(): Promise<{ executablePath: string; args: string[] }> {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const found = process.env.CHROMIUM ?? [...onPath, MAC_CHROME].find((path) => existsSync(path));
  const args = ["--disable-gpu", "--disable-quic"];
  if (found) return { executablePath: found, args };
  // The package unpacks the system libraries that it carries only when it takes this for Lambda.
  process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
  const { default: chromium } = await import("@sparticuz/chromium");
  return { executablePath: await chromium.executablePath(), args };
}
