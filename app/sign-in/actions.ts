"use server";

import { headers } from "next/headers";
import { redirect } from "next/navigation";
import type { AccountFormState } from "@/components/account/account-form";
import { auth } from "@/lib/server/auth/auth";

export async function signIn(_: AccountFormState, form: FormData): Promise<AccountFormState> {
  const [email, password] = [String(form.get("email")).trim(), String(form.get("password"))];
  try {
    await (await auth()).api.signInEmail({ body: { email, password }, headers: await headers() });
  } catch (error) {
    if (!(error instanceof Error) || error.name !== "APIError") throw error;
    return { email, error: "That email address and password do not match an account." };
  }
  redirect("/");
}

export async function signOut(): Promise<void> {
  await (await auth()).api.signOut({ headers: await headers() });
  redirect("/sign-in");
}
