"use client";

import { useActionState, type ComponentProps, type ReactElement } from "react";

/** What was typed comes back with an error, so that it need not be typed again. */
export interface AccountFormState {
  name?: string;
  email?: string;
  error?: string;
}

function Field({ label, ...input }: { label: string } & ComponentProps<"input">): ReactElement {
  return (
    <label className="block text-sm font-medium">
      {label}
      <input className="field mt-1 block w-full" required {...input} />
    </label>
  );
}

export function AccountForm({
  action,
  submit,
  setupToken,
}: {
  action: (state: AccountFormState, form: FormData) => Promise<AccountFormState>;
  submit: string;
  setupToken?: string;
}): ReactElement {
  const [state, send, pending] = useActionState(action, {});
  return (
    <form action={send} className="space-y-4">
      {setupToken && <input type="hidden" name="token" value={setupToken} />}
      {setupToken && (
        <Field label="Name" name="name" autoComplete="name" defaultValue={state.name} />
      )}
      <Field
        label="Email"
        name="email"
        type="email"
        autoComplete="username"
        defaultValue={state.email}
      />
      <Field
        label={setupToken ? "Password (at least 10 characters)" : "Password"}
        name="password"
        type="password"
        autoComplete={setupToken ? "new-password" : "current-password"}
      />
      {state.error && (
        <p role="alert" className="text-sm text-breached">
          {state.error}
        </p>
      )}
      <button className="button button-primary" disabled={pending}>
        {submit}
      </button>
    </form>
  );
}
