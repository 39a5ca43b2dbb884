// How long a running server takes to answer.
import type { Visitor } from "@/tests/support/visitor";
import type { Step } from "./visits";

const LONGEST_REQUEST_MS = 60_000;

export interface Timing {
  name: string;
  ms: number;
  error?: string;
}

/** To the last byte, through any redirection. */
export async function timed(
  { url, cookie }: Visitor,
  { name, path, body }: Step,
): Promise<Timing & { at?: string }> {
  const start = performance.now();
  try {
    const response = await fetch(url + path, {
      headers: { cookie },
      signal: AbortSignal.timeout(LONGEST_REQUEST_MS),
      ...(body && { method: "POST", body: JSON.stringify(body) }),
    });
    // A page that fails after its first bytes still has the status 200.
    const broken = /\\"digest\\":\\"\d+\\"/.test(await response.text());
    if (!response.ok || broken || response.url.endsWith("/sign-in"))
      throw new Error(`answered ${response.status}${broken ? ", with an error inside" : ""}`);
    return { name, ms: performance.now() - start, at: response.url };
  } catch (error) {
    return { name, ms: performance.now() - start, error: `${path}: ${error}` };
  }
}

export function percentile(timings: Timing[], share: number): number {
  const sorted = timings.map(({ ms }) => ms).sort((a, b) => a - b);
  return Math.round(sorted[Math.ceil(share * sorted.length) - 1] ?? NaN);
}
