import { InvalidArgumentError, type Command } from "commander";
import type { VerifyOptions } from "../verify";

function hash(text: string): string {
  const digits = text.replace(/\s/g, "").toLowerCase();
  if (/^[0-9a-f]{64}$/.test(digits)) return digits;
  throw new InvalidArgumentError("Expected 64 characters, each 0 to 9 or a to f.");
}

export function register(program: Command): void {
  program
    .command("verify")
    .description(
      "check a signed archive against its hash and recompute it; exit with status 1 if anything differs",
    )
    .argument("<archive>", "the zip file that was downloaded with a signed report, or its folder")
    .option("--hash <hash>", "the content hash printed in the report that you hold", hash)
    .option("--pdf-hash <hash>", "the PDF's hash, as Ballast shows it beside the report", hash)
    .option("--json", "print the result as JSON")
    .action(async (archive: string, options: VerifyOptions) => {
      const { verify } = await import("../verify");
      if (!(await verify(archive, options))) process.exitCode = 1;
    });
}
