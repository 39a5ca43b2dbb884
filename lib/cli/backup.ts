import { mkdirSync } from "node:fs";
import { backUp, backupName } from "@/lib/server/backup/back-up";
import { checkFile, KINDS, type Header } from "@/lib/server/backup/file";
import { restore } from "@/lib/server/backup/restore";
import { backupFolder } from "@/lib/server/runtime/home";
import { existingFile, newFile, progressOf, reportSaved } from "./backup-files";
import { orRefuse } from "./refusal";
import { withDatabase } from "./with-database";

function described({ tables, release, madeAt }: Header): string {
  const count = tables.find(({ name }) => name === "Company")?.rows;
  return `${count} ${count === 1 ? "company" : "companies"}, as at ${madeAt}, from Ballast ${release}`;
}

function usualFolder(): string {
  const folder = backupFolder();
  orRefuse(`Cannot make ${folder}`, () => mkdirSync(folder, { recursive: true, mode: 0o700 }));
  return folder;
}

export function writeBackup(file: string | undefined): Promise<void> {
  return withDatabase(
    async (url) => {
      const path = newFile(file ?? usualFolder(), backupName("backup"));
      reportSaved(path, await backUp(url, path, progressOf("Writing")));
    },
    { asItIs: true },
  );
}

export async function checkBackup(path: string): Promise<void> {
  const header = await checkFile(existingFile(path), progressOf("Checking"));
  console.log(`${path} is whole: ${described(header)}. It is ${KINDS[header.ballast]}.`);
}

export async function restoreBackup(path: string): Promise<void> {
  const file = existingFile(path);
  const header = await withDatabase((url) => restore(url, file, progressOf("Restoring")), {
    create: true,
    asItIs: true,
  });
  console.log(`Restored ${described(header)}.`);
}
