import Link from "next/link";
import type { ReactElement } from "react";
import { InviteForm } from "@/components/people/invite-form";
import { signInState } from "@/components/people/sign-in-state";
import { AppHeader } from "@/components/ui/app-header";
import { Card } from "@/components/ui/card";
import { orNotFound } from "@/components/ui/or-not-found";
import { requireActor } from "@/lib/server/auth/session";
import { KINDS, ROLES } from "@/lib/server/roles";
import { listPeople, type Person } from "@/lib/server/use-cases/list-people";

export const metadata = { title: "People" };

const MOST_NAMED = 3;

function Roles({ kind, roles }: Person): ReactElement {
  if (kind === "owner") return <>Every company</>;
  return (
    <>
      {roles.slice(0, MOST_NAMED).map(({ company, role }) => (
        <div key={company.id}>
          {ROLES[role]} at {company.name}
        </div>
      ))}
      {roles.length > MOST_NAMED && `and ${roles.length - MOST_NAMED} more`}
      {roles.length === 0 && "None"}
    </>
  );
}

export default async function PeoplePage(): Promise<ReactElement> {
  const actor = await requireActor();
  const { people, companies } = await listPeople({ actor }).catch(orNotFound);
  return (
    <>
      <AppHeader />
      <main className="screen space-y-5 py-8">
        <h1 className="page-title">People</h1>
        <div className="grid items-start gap-5 lg:grid-cols-[minmax(0,1fr)_30rem]">
          <div className="min-w-0 space-y-5">
            <Card title="Accounts">
              <div className="overflow-x-auto">
                <table className="ledger min-w-lg table-fixed break-words">
                  <thead>
                    <tr>
                      <th scope="col">Name</th>
                      <th scope="col" className="w-24">
                        Kind
                      </th>
                      <th scope="col">Roles</th>
                      <th scope="col" className="w-1/5">
                        Sign-in
                      </th>
                    </tr>
                  </thead>
                  <tbody>
                    {people.map((person) => (
                      <tr key={person.id}>
                        <th scope="row">
                          <Link
                            prefetch={false}
                            className="link font-semibold"
                            href={person.id === actor.id ? "/account" : `/people/${person.id}`}
                          >
                            {person.name}
                          </Link>
                          {person.id === actor.id && " (you)"}
                          <span className="block text-xs text-muted">{person.email}</span>
                        </th>
                        <td>{KINDS[person.kind]}</td>
                        <td>
                          <Roles {...person} />
                        </td>
                        <td>{signInState(person)}</td>
                      </tr>
                    ))}
                  </tbody>
                </table>
              </div>
            </Card>
            <Link className="link text-sm" href="/firm/history?kind=people" prefetch={false}>
              Every change to people and their roles
            </Link>
          </div>
          <Card title="Invite someone">
            <InviteForm companies={companies} />
          </Card>
        </div>
      </main>
    </>
  );
}
