import { requireOwner, type Actor } from "../access";
import { database } from "../database/client";
import { kindOf } from "../people";
import type { Kind, Role } from "../roles";

export interface Named {
  id: string;
  name: string;
}

export interface Person extends Named {
  email: string;
  kind: Kind;
  roles: { company: Named; role: Role }[];
  twoFactor: boolean;
  /** Given until they have used their link to choose a password. */
  linkExpires: Date | null;
}

/** Everyone, with the companies at which they could be given a role. */
export async function listPeople({
  actor,
}: {
  actor: Actor;
}): Promise<{ people: Person[]; companies: Named[] }> {
  requireOwner(actor);
  const select = { id: true, name: true };
  const users = await database().user.findMany({
    include: {
      passwordLink: true,
      twoFactor: { select: { confirmed: true } },
      memberships: {
        select: { role: true, company: { select } },
        orderBy: { company: { name: "asc" } },
      },
    },
    orderBy: { name: "asc" },
  });
  const people = users.map((user) => ({
    id: user.id,
    name: user.name,
    email: user.email,
    kind: kindOf(user),
    roles: user.memberships as Person["roles"],
    twoFactor: user.twoFactor?.confirmed ?? false,
    linkExpires: user.passwordLink?.expiresAt ?? null,
  }));
  return {
    people,
    companies: await database().company.findMany({ select, orderBy: { name: "asc" } }),
  };
}
