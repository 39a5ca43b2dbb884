import { database } from "../database/client";

export function checkHealth(): Promise<boolean> {
  return database().$queryRaw`SELECT 1`.then(
    () => true,
    () => false,
  );
}
