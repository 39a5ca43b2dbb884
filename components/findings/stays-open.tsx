"use client";

import { useState, type ReactElement, type ReactNode } from "react";

/** `open` opens it, but only the reader closes it, since the keyboard's focus may be inside. */
export function StaysOpen({
  open,
  children,
}: {
  open: boolean;
  children: ReactNode;
}): ReactElement {
  const [opened, setOpened] = useState(open);
  if (open && !opened) setOpened(true);
  return <details open={opened}>{children}</details>;
}
