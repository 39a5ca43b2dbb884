import type { ReactElement } from "react";
import type { PdfJob } from "./use-pdf-job";

export function PdfProgress({ job: { running, error } }: { job: PdfJob }): ReactElement {
  return (
    <>
      {running && (
        <p className="flex items-center gap-2 text-sm">
          <span aria-hidden className="whitespace-nowrap text-muted">
            Drawing the PDF
          </span>
          <progress
            aria-label="Drawing the PDF"
            className="w-20 grow accent-accent"
            value={running.progress || undefined}
          />
          <button type="button" className="button-quiet" onClick={running.cancel}>
            Cancel
          </button>
        </p>
      )}
      {error && (
        <p role="alert" className="font-semibold text-breached">
          {error}
        </p>
      )}
    </>
  );
}
