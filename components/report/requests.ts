/** The server answered, and said no. Trying again would not help. */
export class Declined extends Error {}

export const messageOf = (error: unknown): string =>
  error instanceof Declined ? error.message : "The server could not be reached.";

export async function send<Answer>(url: string, method = "GET", body?: object): Promise<Answer> {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const answer = await response.json();
  if (!response.ok) throw new Declined(answer.problems[0].message);
  return answer;
}

/** Each open editor's way to save now. A PDF waits for them all, so that it has every word. */
export const openEditors = new Set<() => Promise<boolean>>();

export async function saveAll(): Promise<void> {
  const saved = await Promise.all([...openEditors].map((save) => save()));
  if (saved.includes(false))
    throw new Declined("Some text is not saved. See the message beside it.");
}
