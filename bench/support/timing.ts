// How long a running server takes to answer.
import { request } from "node:http";
import { gunzipSync } from "node:zlib";
import type { Visitor } from "@/tests/support/visitor";
import type { Step } from "./visits";

const LONGEST_REQUEST_MS = 60_000;

export interface Timing {
  name: string;
  ms: number;
  error?: string;
}

interface Answer {
  url: string;
  status: number;
  content: Buffer;
}

/** Not `fetch`, which takes twice the CPU, from the same cores as the server. */
function exchange(url: string, cookie: string, body?: object): Promise<Answer> {
  const options = {
    method: body ? "POST" : "GET",
    headers: { cookie, "accept-encoding": "gzip" },
    signal: AbortSignal.timeout(LONGEST_REQUEST_MS),
  };
  return new Promise((resolve, reject) => {
    request(url, options, (response) => {
      const { statusCode: status = 0, headers } = response;
      const parts: Buffer[] = [];
      response.on("data", (part: Buffer) => parts.push(part)).on("error", reject);
      response.on("end", () => {
        if (headers.location) return resolve(exchange(new URL(headers.location, url).href, cookie));
        const sent = Buffer.concat(parts);
        resolve({ url, status, content: headers["content-encoding"] ? gunzipSync(sent) : sent });
      });
    })
      .on("error", reject)
      .end(body && JSON.stringify(body));
  });
}

/** To the last byte, compressed as for a browser, and through any redirection. */
export async function timed(
  { url, cookie }: Visitor,
  { name, path, body }: Step,
): Promise<Timing & { at?: string }> {
  const start = performance.now();
  try {
    const { url: at, status, content } = await exchange(url + path, cookie, body);
    // A page that fails after its first bytes still has the status 200.
    const broken = /\\"digest\\":\\"\d+\\"/.test(content.toString("latin1"));
    if (status >= 300 || broken || at.endsWith("/sign-in"))
      throw new Error(`answered ${status}${broken ? ", with an error inside" : ""}`);
    return { name, ms: performance.now() - start, at };
  } catch (error) {
    return { name, ms: performance.now() - start, error: `${path}: ${error}` };
  }
}

export function percentile(timings: Timing[], share: number): number {
  const sorted = timings.map(({ ms }) => ms).sort((a, b) => a - b);
  return Math.round(sorted[Math.ceil(share * sorted.length) - 1] ?? NaN);
}
