"use client";

import type { ReactElement } from "react";
import { AccountPage } from "@/components/account/account-page";

export default function ErrorPage(): ReactElement {
  return (
    <AccountPage title="This page could not be shown">
      <p className="mb-6 text-sm">What you saved is safe. The server’s log has the cause.</p>
      <button className="button" onClick={() => location.reload()}>
        Try again
      </button>
    </AccountPage>
  );
}
