// Twenty pages drawn together all finish late, and fill the heap meanwhile. So a busy server draws a
// few at a time, in the order that they were asked for.
import { AsyncResource } from "node:async_hooks";
import type { IncomingMessage, ServerResponse } from "node:http";

/** Enough that one can be drawn while the others wait on Postgres. */
const MOST_AT_ONCE = 3;
/** A request that waits on something slow goes on waiting, but lets the next begin. */
const LONGEST_TURN_MS = 100;

const waiting: (() => void)[] = [];
let inHand = 0;

/** A save must not be held up, and scripts, fonts and the health check cost next to nothing. */
const goesAtOnce = ({ method, url = "" }: IncomingMessage): boolean =>
  method !== "GET" || url.startsWith("/_next/") || url.startsWith("/api/health");

function beginNext(): void {
  while (inHand < MOST_AT_ONCE && waiting.length) waiting.shift()!();
}

export function inTurn(
  request: IncomingMessage,
  response: ServerResponse,
  answer: () => void,
): void {
  if (goesAtOnce(request)) return answer();
  const begin = (): void => {
    if (response.closed) return;
    const end = (): void => {
      clearTimeout(timer);
      response.off("close", end);
      inHand--;
      beginNext();
    };
    const timer = setTimeout(end, LONGEST_TURN_MS);
    response.on("close", end);
    inHand++;
    answer();
  };
  // Unbound, it would begin within the request that made way for it, and could read that one's stores.
  waiting.push(AsyncResource.bind(begin));
  beginNext();
}
