import type { ReactNode } from "react";
import { longDate } from "@/lib/dataset/dates";
import type { UploadListing } from "@/lib/server/use-cases/list-uploads";

export function UploadList({
  companyId,
  uploads,
}: {
  companyId: string;
  uploads: UploadListing[];
}): ReactNode {
  if (uploads.length === 0)
    return (
      <p className="border-y border-rule py-6 text-center text-sm text-muted">
        No file has been uploaded.
      </p>
    );
  return (
    <ul className="border-t border-rule text-sm">
      {uploads.map(({ id, name, actorName, createdAt }) => (
        <li key={id} className="flex justify-between gap-6 border-b border-rule py-2">
          <a
            className="break-all text-accent underline"
            href={`/api/companies/${companyId}/uploads/${id}`}
          >
            {name}
          </a>
          <span className="shrink-0 text-muted">
            {actorName}, {longDate(createdAt.toISOString().slice(0, 10))}
          </span>
        </li>
      ))}
    </ul>
  );
}
