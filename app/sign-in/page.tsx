import type { ReactElement } from "react";
import { AccountForm } from "@/components/account/account-form";
import { AccountPage } from "@/components/account/account-page";
import { signIn } from "./actions";

export const metadata = { title: "Sign in" };

export default function SignInPage(): ReactElement {
  return (
    <AccountPage title="Sign in">
      <AccountForm action={signIn} submit="Sign in" />
      <p className="mt-6 text-sm text-muted">
        First time here? Use the link that Ballast printed when it started.
      </p>
    </AccountPage>
  );
}
