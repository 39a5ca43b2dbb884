"use client";

import type { ReactElement, ReactNode } from "react";
import type { FigureRef } from "@/lib/figures/types";
import { useTrace } from "./trace-context";

export function FigureButton({
  figure,
  className = "",
  children,
}: {
  figure?: FigureRef;
  className?: string;
  children: ReactNode;
}): ReactElement {
  const trace = useTrace();
  if (!figure) return <>{children}</>;
  return (
    <button
      type="button"
      className={`rounded-sm hover:bg-accent-tint ${className}`}
      onClick={(event) => {
        event.stopPropagation();
        trace(figure);
      }}
    >
      {children}
    </button>
  );
}
