import { LINK_DAYS } from "@/lib/server/auth/passwords";
import { publicUrl } from "@/lib/server/runtime/public-url";
import { resetFromCommandLine } from "@/lib/server/use-cases/reset-sign-in";
import { withDatabase } from "./with-database";

export async function resetPassword(
  email: string,
  { twoFactorOff = false }: { twoFactorOff?: boolean },
): Promise<void> {
  const url = publicUrl() ?? `http://127.0.0.1:${process.env.PORT || 3000}`;
  const path = await withDatabase(() => resetFromCommandLine({ email, twoFactorOff }));
  process.stderr.write(
    `The old password has ended. This link works once, for ${LINK_DAYS} days:\n`,
  );
  console.log(url + path);
}
