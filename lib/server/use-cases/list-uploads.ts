import { companyAccess, type Actor } from "../access";
import { database } from "../database/client";

export interface UploadListing {
  id: string;
  name: string;
  actorName: string;
  createdAt: Date;
}

/** Newest first. */
export function listUploads({
  actor,
  companyId,
}: {
  actor: Actor;
  companyId: string;
}): Promise<UploadListing[]> {
  return database().upload.findMany({
    where: { companyId, company: companyAccess(actor) },
    select: { id: true, name: true, actorName: true, createdAt: true },
    orderBy: { createdAt: "desc" },
  });
}
