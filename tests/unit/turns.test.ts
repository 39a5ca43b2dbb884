import { AsyncLocalStorage } from "node:async_hooks";
import { EventEmitter } from "node:events";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { inTurn } from "@/lib/server/runtime/turns";

let begun: string[];
beforeEach(() => {
  vi.useFakeTimers();
  begun = [];
});
afterEach(() => {
  vi.runAllTimers();
  vi.useRealTimers();
});

/** Returns the function that ends it. */
function ask(url: string, method = "GET") {
  const response = Object.assign(new EventEmitter(), { closed: false });
  inTurn({ method, url }, response, () => begun.push(url));
  return () => ((response.closed = true), response.emit("close"));
}

const askFor = (urls: string) => urls.split("").map((url) => ask(url));

test("pages are begun three at a time, in the order that they were asked for", () => {
  const [, endB] = askFor("abcde");
  expect(begun.join("")).toBe("abc");
  endB();
  expect(begun.join("")).toBe("abcd");
});

test("a slow page lets the next begin, and gives up its turn only once", () => {
  const [endA] = askFor("abcdefg");
  vi.advanceTimersByTime(100);
  expect(begun.join("")).toBe("abcdef");
  endA();
  expect(begun.join("")).toBe("abcdef");
});

test("a page that nobody waits for any longer is not drawn", () => {
  const [endA, , , endD] = askFor("abcde");
  endD();
  endA();
  expect(begun.join("")).toBe("abce");
});

test("a page that has waited sees nothing of the request that made way for it", () => {
  const person = new AsyncLocalStorage();
  const [endA] = askFor("abc");
  const seen = [];
  const response = new EventEmitter();
  inTurn({ method: "GET", url: "d" }, response, () => seen.push(person.getStore()));
  person.run("another client", endA);
  expect(seen).toStrictEqual([undefined]);
});

test("a save, a script and the health check do not wait", () => {
  askFor("abcd");
  ask("/save", "POST");
  ask("/_next/static/a.js");
  ask("/api/health");
  expect(begun.slice(3)).toEqual(["/save", "/_next/static/a.js", "/api/health"]);
});
