// Passwords, and the one-time links by which a person chooses one.
import { randomBytes, randomUUID } from "node:crypto";
import { hashPassword, verifyPassword } from "better-auth/crypto";
import * as z from "zod";
import { DAY_MS } from "@/lib/dataset/day";
import { sha256 } from "@/lib/report/sha256";
import { database, type Transaction } from "../database/client";
import { Refused } from "../errors";
import { limited } from "./attempts";

export const LINK_DAYS = 7;

export const PERSON = z.object({
  name: z
    .string()
    .trim()
    .regex(/^[^\p{Cc}\p{Cs}]{1,100}$/u, "Give a name, in up to 100 characters."),
  email: z.string().trim().toLowerCase().pipe(z.email("Give a valid email address.").max(254)),
});

export const NEW_PASSWORD = z
  .string()
  .min(10, "The password needs at least 10 characters.")
  .max(128, "The password can have at most 128 characters.");

/** What a person typed in a form, or a refusal in the schema's own words. */
export function readForm<Value>(schema: z.ZodType<Value>, typed: unknown): Value {
  const { data, error } = schema.safeParse(typed);
  if (error) throw new Refused(error.issues.map(({ message }) => ({ message })));
  return data;
}

export async function storePassword(tx: Transaction, userId: string, typed: string): Promise<void> {
  const password = await hashPassword(readForm(NEW_PASSWORD, typed));
  await tx.account.deleteMany({ where: { userId } });
  await tx.account.create({
    data: { id: randomUUID(), userId, accountId: userId, providerId: "credential", password },
  });
}

/** Takes as long for an address with no account, so that the time gives nothing away. */
export async function isPassword(email: string, password: string): Promise<boolean> {
  const hash = (await database().account.findFirst({ where: { user: { email } } }))?.password;
  if (hash) return verifyPassword({ hash, password });
  await hashPassword(password);
  return false;
}

/** For a change to one's own account, which an unattended screen must not be enough for. */
export async function requirePassword(
  userId: string,
  password: string,
  address: string,
): Promise<void> {
  const { email } = await database().user.findUniqueOrThrow({ where: { id: userId } });
  await limited(email, address, async () => {
    if (!(await isPassword(email, password))) throw new Refused("That is not your password.");
  });
}

/** Ends the person's password, sign-ins and earlier link. Returns the path of the new link. */
export async function issuePasswordLink(tx: Transaction, userId: string): Promise<string> {
  const where = { userId };
  await tx.account.deleteMany({ where });
  await tx.session.deleteMany({ where });
  const token = randomBytes(24).toString("base64url");
  const link = {
    tokenHash: sha256(token),
    expiresAt: new Date(Date.now() + LINK_DAYS * DAY_MS),
  };
  await tx.passwordLink.upsert({ where, create: { userId, ...link }, update: link });
  return `/password?token=${token}`;
}

/** Whose link this is, while it still works. */
export function holderOf(
  token: string,
): Promise<{ id: string; name: string; email: string } | null> {
  return database().user.findFirst({
    where: { passwordLink: { tokenHash: sha256(token), expiresAt: { gt: new Date() } } },
    select: { id: true, name: true, email: true },
  });
}
