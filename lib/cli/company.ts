import { saveFile } from "@/lib/server/backup/save-file";
import { deleteCompany } from "@/lib/server/use-cases/delete-company";
import { exportCompany, exportName } from "@/lib/server/use-cases/export-company";
import { importCompany } from "@/lib/server/use-cases/import-company";
import { listCompanies, type Listed } from "@/lib/server/use-cases/list-companies";
import { existingFile, newFile, progressOf, reportSaved } from "./backup-files";
import { Refusal } from "./refusal";
import { withDatabase } from "./with-database";

/** Whoever can reach the database can do all that an owner can. */
const actor = { id: "", name: "The command line", owner: true };

const line = ({ id, name }: Pick<Listed, "id" | "name">): string => `${id}  ${name}`;

async function named(given: string): Promise<Listed> {
  const all = await listCompanies({ actor });
  const found = all.filter(({ id, name }) => id === given || name === given);
  if (found.length === 1) return found[0]!;
  throw new Refusal(
    found.length
      ? `Several companies have that name. Give an id:\n${found.map(line).join("\n")}`
      : `There is no company “${given}”. \`ballast company list\` prints them all.`,
  );
}

export const list = (): Promise<void> =>
  withDatabase(async () => {
    for (const company of await listCompanies({ actor })) console.log(line(company));
  });

export const exportTo = (company: string, file: string): Promise<void> =>
  withDatabase(async () => {
    const { id: companyId, name } = await named(company);
    const path = newFile(file, exportName(name));
    const { content } = await exportCompany({ actor, companyId, progress: progressOf("Writing") });
    reportSaved(path, await saveFile(path, content));
  });

export async function importFrom(path: string): Promise<void> {
  const file = existingFile(path);
  const { companyId, name } = await withDatabase(
    () => importCompany({ actor, file, progress: progressOf("Reading") }),
    { create: true },
  );
  process.stderr.write("Imported. Only owners can see it until it is given its people.\n");
  console.log(line({ id: companyId, name }));
}

export const remove = (company: string, confirm: string): Promise<void> =>
  withDatabase(async () => {
    const { id: companyId, name } = await named(company);
    await deleteCompany({ actor, companyId, name: confirm });
    console.log(`Deleted ${name}.`);
  });
