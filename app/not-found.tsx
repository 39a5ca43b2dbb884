import Link from "next/link";
import type { ReactElement } from "react";
import { AccountPage } from "@/components/account/account-page";

export default function NotFoundPage(): ReactElement {
  return (
    <AccountPage title="There is no such page">
      <p className="mb-6 text-sm">The company or year may not exist, or may not be yours to see.</p>
      <Link className="button" href="/">
        Go to your companies
      </Link>
    </AccountPage>
  );
}
