/** Input that cannot be used. The message is printed as it is, and the exit status is 2. */
export class Refusal extends Error {}

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  ENOSPC: "the disk is full",
};

/** Runs a file operation, and turns its failure into a refusal that starts with `doing`. */
export function orRefuse<Result>(doing: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new Refusal(`${doing}: ${CAUSES[code ?? ""] ?? message}.`);
  }
}
