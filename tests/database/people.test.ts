import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { database } from "@/lib/server/database/client";
import { Forbidden, NotFound } from "@/lib/server/errors";
import {
  beginTwoFactor,
  changePassword,
  confirmTwoFactor,
  endSessions,
  renewBackupCodes,
} from "@/lib/server/use-cases/change-account";
import { choosePassword } from "@/lib/server/use-cases/choose-password";
import { getImport } from "@/lib/server/use-cases/get-import";
import { invitePerson } from "@/lib/server/use-cases/invite-person";
import { listFirmHistory } from "@/lib/server/use-cases/list-firm-history";
import { openYear } from "@/lib/server/use-cases/open-year";
import { removePerson } from "@/lib/server/use-cases/remove-person";
import {
  resetFromCommandLine,
  resetPassword,
  resetTwoFactor,
} from "@/lib/server/use-cases/reset-sign-in";
import { setKind } from "@/lib/server/use-cases/set-kind";
import { setRole } from "@/lib/server/use-cases/set-role";
import { signIn } from "@/lib/server/use-cases/sign-in";
import { startImport } from "@/lib/server/use-cases/start-import";
import { company } from "../support/companies";
import { createActor, useDatabase } from "../support/database";
import { codeFor } from "../support/totp";

useDatabase();

const PASSWORD = "a long made-up password";
const WRONG = /do not match an account/;
const TOO_MANY = /too many wrong tries/;

const tokenOf = (link) => link.split("token=")[1];
const from = (address) => new Headers({ "x-forwarded-for": address });
const attempt = (email, given = {}) =>
  signIn({ email, password: PASSWORD, headers: from(email), ...given });
const sessionsOf = (userId) => database().session.findMany({ where: { userId } });

async function invited(roles = []) {
  const owner = await createActor("owner");
  const email = `${randomUUID()}@example.com`;
  const { userId, link } = await invitePerson({
    actor: owner,
    name: "Actuary",
    email,
    kind: "client",
    roles,
  });
  const actor = { id: userId, name: "Actuary" };
  return { email, link, actor, userId, byOwner: { actor: owner, userId } };
}

async function joined(roles = []) {
  const person = await invited(roles);
  await choosePassword({ token: tokenOf(person.link), password: PASSWORD });
  return person;
}

async function withTwoFactor() {
  const person = await joined();
  const proof = { actor: person.actor, password: PASSWORD, address: person.email };
  const { key } = await beginTwoFactor(proof);
  const first = codeFor(key);
  const { codes } = await confirmTwoFactor({ actor: person.actor, code: first });
  return { ...person, proof, key, first, codes };
}

describe("a password link", () => {
  test("works once, outlives a password that is too short, and is not stored", async () => {
    const { email, link } = await invited();
    const token = tokenOf(link);
    expect(JSON.stringify(await database().passwordLink.findMany())).not.toContain(token);
    await expect(attempt(email)).rejects.toThrow(WRONG);
    await expect(choosePassword({ token, password: "short" })).rejects.toThrow(/10 characters/);
    const both = await Promise.allSettled(
      [1, 2].map(() => choosePassword({ token, password: PASSWORD })),
    );
    expect(both.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
    expect(await attempt(` ${email.toUpperCase()} `)).toBe("signed-in");
  });

  test("expires, and gives way to a newer one", async () => {
    const { link, userId, byOwner } = await invited();
    const newer = await resetPassword(byOwner);
    const use = (given) => choosePassword({ token: tokenOf(given), password: PASSWORD });
    await expect(use(link)).rejects.toThrow(/no longer works/);
    await database().passwordLink.update({ where: { userId }, data: { expiresAt: new Date() } });
    await expect(use(newer.link)).rejects.toThrow(/no longer works/);
  });

  test("ends the old password and every sign-in when it is made", async () => {
    const { email, userId, byOwner } = await joined();
    await attempt(email);
    expect(await sessionsOf(userId)).toHaveLength(1);
    await resetPassword(byOwner);
    expect(await sessionsOf(userId)).toEqual([]);
    await expect(attempt(email)).rejects.toThrow(WRONG);
  });
});

describe("wrong tries", () => {
  const guesses = async (email, count, address = email) => {
    const tries = Array.from({ length: count }, () =>
      attempt(email, { password: "a guess", headers: from(address) }).catch(
        (error) => error.message,
      ),
    );
    return (await Promise.all(tries)).sort();
  };

  test("stop at ten even when made at once, in the same words with or without an account", async () => {
    const { email } = await joined();
    const answers = await guesses(email, 13);
    expect(answers.filter((answer) => WRONG.test(answer))).toHaveLength(10);
    expect(await guesses("nobody@example.com", 13)).toEqual(answers);
    await expect(attempt(email)).rejects.toThrow(TOO_MANY);
    expect(await attempt(email, { headers: from("elsewhere") })).toBe("signed-in");

    await database().signInAttempts.updateMany({
      data: { since: new Date(Date.now() - 16 * 60_000) },
    });
    expect(await attempt(email)).toBe("signed-in");
  });

  test("stop at thirty from any number of places, until a new password is chosen", async () => {
    const { email, byOwner } = await joined();
    for (const place of ["one", "two", "three"]) await guesses(email, 10, place);
    await expect(attempt(email)).rejects.toThrow(TOO_MANY);
    await choosePassword({
      token: tokenOf((await resetPassword(byOwner)).link),
      password: PASSWORD,
    });
    expect(await attempt(email)).toBe("signed-in");
  });

  test("include wrong codes, which the right password does not wipe out", async () => {
    const { email, codes } = await withTwoFactor();
    for (let count = 0; count < 10; count++) {
      expect(await attempt(email)).toBe("code-wanted");
      await expect(attempt(email, { code: "guess" })).rejects.toThrow(/code is wrong/);
    }
    await expect(attempt(email, { code: codes[0] })).rejects.toThrow(TOO_MANY);
  });
});

describe("two-factor sign-in", () => {
  test("is checked against an app that gives RFC 6238's own example", () => {
    expect(codeFor("GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ", 59_000)).toBe("287082");
  });

  test("is not asked for until a first code is given", async () => {
    const { email, actor } = await joined();
    await expect(beginTwoFactor({ actor, password: "a guess", address: "" })).rejects.toThrow(
      /not your password/,
    );
    await beginTwoFactor({ actor, password: PASSWORD, address: "" });
    await expect(confirmTwoFactor({ actor, code: "" })).rejects.toThrow(/not the code/);
    expect(await attempt(email)).toBe("signed-in");
  });

  test("takes each code once, and no old one", async () => {
    const { email, userId, key, first, codes, proof } = await withTwoFactor();
    expect(await attempt(email)).toBe("code-wanted");
    await expect(attempt(email, { password: "a guess", code: codes[0] })).rejects.toThrow(WRONG);
    for (const code of [first, codeFor(key, Date.now() + 120_000)])
      await expect(attempt(email, { code })).rejects.toThrow(/code is wrong/);
    expect(await sessionsOf(userId)).toEqual([]);
    for (const code of [codeFor(key, Date.now() + 30_000), codes[0].toLowerCase()]) {
      expect(await attempt(email, { code })).toBe("signed-in");
      await expect(attempt(email, { code })).rejects.toThrow(/code is wrong/);
    }
    await renewBackupCodes(proof);
    await expect(attempt(email, { code: codes[1] })).rejects.toThrow(/code is wrong/);
  });

  test("outlasts a reset, unless the owner or the command line turns it off", async () => {
    const [one, other] = [await withTwoFactor(), await withTwoFactor()];
    const reset = async ({ email }, twoFactorOff) => {
      const token = tokenOf(await resetFromCommandLine({ email, twoFactorOff }));
      await choosePassword({ token, password: PASSWORD });
      return attempt(email);
    };
    expect(await reset(one, false)).toBe("code-wanted");
    expect(await reset(one, true)).toBe("signed-in");
    await resetTwoFactor(other.byOwner);
    expect(await attempt(other.email)).toBe("signed-in");
  });
});

test("a new password ends the other sign-ins, and nobody can end another's", async () => {
  const { email, userId, actor } = await joined();
  for (let count = 0; count < 2; count++) await attempt(email);
  const [own, other] = await sessionsOf(userId);
  await endSessions({ actor: await createActor("owner"), id: other.id });
  expect(await sessionsOf(userId)).toHaveLength(2);
  const newPassword = "another made-up password";
  await changePassword({
    actor: { ...actor, sessionId: own.id },
    password: PASSWORD,
    newPassword,
    address: "",
  });
  expect(await sessionsOf(userId)).toEqual([own]);
  await expect(attempt(email)).rejects.toThrow(WRONG);
  expect(await attempt(email, { password: newPassword })).toBe("signed-in");
});

describe("a change of role", () => {
  test.each(["reviewer", null] as const)(
    "to %s stops that company's imports and PDFs, and no other's",
    async (role) => {
      const [{ companyId }, { companyId: otherId }] = [await company(), await company()];
      const { actor, byOwner } = await joined(
        [companyId, otherId].map((id) => ({ companyId: id, role: "actuary" })),
      );
      const begin = async (id) => ({
        ...(await startImport({ actor, companyId: id })),
        job: await database().pdfJob.create({
          data: {
            companyId: id,
            date: new Date(),
            actorId: actor.id,
            actorName: actor.name,
            final: true,
            document: {},
            documentHash: "",
          },
        }),
      });
      const [here, there] = [await begin(companyId), await begin(otherId)];
      await setRole({ ...byOwner, companyId, role });

      const stateOf = async ({ job: { id } }) =>
        (await database().pdfJob.findUnique({ where: { id } })).state;
      expect([await stateOf(here), await stateOf(there)]).toEqual(["cancelled", "queued"]);
      await expect(getImport({ actor: byOwner.actor, importId: here.importId })).rejects.toThrow(
        NotFound,
      );
      expect((await getImport({ actor, importId: there.importId })).state).toBe("open");
      await expect(openYear({ actor, companyId, period: "2025" }, "write")).rejects.toThrow(
        NotFound,
      );
    },
  );

  test("is in the history with its values, through to the person's removal", async () => {
    const { companyId } = await company();
    const { email, userId, byOwner } = await joined([{ companyId, role: "finance" }]);
    await attempt(email);
    await setRole({ ...byOwner, companyId, role: "board" });
    await removePerson(byOwner);
    expect(await sessionsOf(userId)).toEqual([]);
    const changes = await database().historyEntry.findMany({
      where: { companyId, action: "set-role" },
      orderBy: { id: "asc" },
    });
    expect(changes).toMatchObject(
      [
        ["None", "Finance"],
        ["Finance", "Board"],
        ["Board", "None"],
      ].map(([was, is]) => ({
        actorName: "Owner",
        before: { role: was },
        after: { role: is },
      })),
    );
    const { entries } = await listFirmHistory({ actor: byOwner.actor });
    expect(
      entries
        .slice(0, 6)
        .map(({ summary }) => summary.split(" ")[0])
        .sort(),
    ).toEqual(["Actuary", "Gave", "Gave", "Invited", "Removed", "Took"]);
  });

  test("leaves neither a person nor a history when it fails", async () => {
    const { companyId } = await company();
    const counts = () =>
      Promise.all([
        database().peopleChange.count(),
        database().historyEntry.count(),
        database().membership.count(),
      ]);
    const before = await counts();
    const roles = [companyId, randomUUID()].map((id) => ({ companyId: id, role: "board" }));
    await expect(invited(roles)).rejects.toThrow(NotFound);
    expect(await counts()).toEqual(before);
  });
});

test("the firm cannot be left without an owner", async () => {
  const [one, other] = [await createActor("owner"), await createActor("owner")];
  await expect(removePerson({ actor: one, userId: one.id })).rejects.toThrow(/your own account/);
  const outcomes = await Promise.allSettled([
    setKind({ actor: one, userId: other.id, kind: "staff" }),
    setKind({ actor: other, userId: one.id, kind: "staff" }),
  ]);
  expect(outcomes.filter(({ status }) => status === "rejected")).toEqual([
    { status: "rejected", reason: expect.any(Forbidden) },
  ]);
});
