"use server";

import type { AccountFormState } from "@/components/account/account-form";
import { createOwner } from "@/lib/server/auth/setup";
import { Refused } from "@/lib/server/errors";
import { signIn } from "../sign-in/actions";

export async function setUpOwner(
  state: AccountFormState,
  form: FormData,
): Promise<AccountFormState> {
  const field = (name: string): string => String(form.get(name) ?? "");
  const typed = { name: field("name"), email: field("email") };
  try {
    await createOwner({ ...typed, token: field("token"), password: field("password") });
  } catch (error) {
    if (error instanceof Refused) return { ...typed, error: error.message };
    throw error;
  }
  return signIn(state, form);
}
