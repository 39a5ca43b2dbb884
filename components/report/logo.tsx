import type { ReactNode } from "react";
import { pictureUrl } from "@/components/exhibits/rich-text";
import type { Look } from "@/lib/report/model/report";

export function Logo({ look: { logo, firm } }: { look: Look }): ReactNode {
  return (
    logo && (
      // eslint-disable-next-line @next/next/no-img-element -- it is private, so it is not optimised
      <img
        src={pictureUrl(logo.picture)}
        alt={`${firm ?? "The firm"}’s logo`}
        className="max-h-14 max-w-48"
      />
    )
  );
}
