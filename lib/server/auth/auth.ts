import { randomBytes } from "node:crypto";
import { betterAuth } from "better-auth";
import { prismaAdapter } from "better-auth/adapters/prisma";
import { nextCookies } from "better-auth/next-js";
import type { Actor } from "../access";
import { database } from "../database/client";
import { publicUrl } from "../runtime/public-url";

/** Kept in the database, so that sign-ins survive a restart and servers share it. */
async function cookieSecret(): Promise<string> {
  const key = "cookie-secret";
  await database().setting.createMany({
    data: { key, value: randomBytes(32).toString("hex") },
    skipDuplicates: true,
  });
  return (await database().setting.findUniqueOrThrow({ where: { key } })).value;
}

// Only server actions call this. None of the library's own HTTP routes is mounted.
const create = (secret: string) =>
  betterAuth({
    secret,
    // An https address here is what makes the cookie Secure.
    baseURL: publicUrl() ?? "http://localhost",
    database: prismaAdapter(database(), { provider: "postgresql" }),
    emailAndPassword: { enabled: true, disableSignUp: true },
    user: {
      additionalFields: {
        owner: { type: "boolean", input: false },
        staff: { type: "boolean", input: false },
      },
    },
    advanced: { cookiePrefix: "ballast" },
    telemetry: { enabled: false },
    logger: { disabled: true },
    plugins: [nextCookies()],
  });

let instance: ReturnType<typeof create> | undefined;

export async function auth(): Promise<ReturnType<typeof create>> {
  return (instance ??= create(await cookieSecret()));
}

export async function actorOf(headers: Headers): Promise<Actor | null> {
  const session = await (await auth()).api.getSession({ headers });
  if (!session) return null;
  const { id, name, owner, staff } = session.user;
  return { id, name, owner: owner === true, staff: staff === true, sessionId: session.session.id };
}
