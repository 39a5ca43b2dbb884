import type { ReactElement, ReactNode } from "react";

export function AccountPage({
  title,
  children,
}: {
  title: string;
  children: ReactNode;
}): ReactElement {
  return (
    <main className="mx-auto max-w-md px-6 pt-[14vh]">
      <p className="font-serif text-3xl font-semibold text-accent">Ballast</p>
      <p className="mt-1 mb-8 text-sm text-muted">
        Financial Condition Reports in which no figure is typed
      </p>
      <div className="card p-8">
        <h1 className="section-title mb-5">{title}</h1>
        {children}
      </div>
    </main>
  );
}
