"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactElement } from "react";
import { messageOf, send } from "./requests";

export function ReopenButton({ api }: { api: string }): ReactElement {
  const router = useRouter();
  const [error, setError] = useState("");
  const reopen = (): Promise<void> =>
    send(`${api}/reopen`, "POST").then(
      () => router.refresh(),
      (cause) => setError(messageOf(cause)),
    );
  return (
    <>
      <button className="button" onClick={reopen}>
        Reopen as a draft
      </button>
      {error && (
        <span role="alert" className="text-breached">
          {error}
        </span>
      )}
    </>
  );
}
