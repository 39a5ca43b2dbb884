// What is done for every request before the app sees it, so that no page, route or action can miss it.
import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { publicUrl } from "./runtime/public-url";

/** Ballast itself speaks plain HTTP, so an https address means that a proxy is in front of it. */
const isBehindProxy = (): boolean => publicUrl()?.startsWith("https:") ?? false;

function contentPolicy(): string {
  const nonce = randomBytes(16).toString("base64");
  const forDevelopment = process.env.NODE_ENV === "development" ? " 'unsafe-eval'" : "";
  return [
    "default-src 'self'",
    `script-src 'nonce-${nonce}' 'strict-dynamic'${forDevelopment}`,
    // The charts, the grids and the editor all set styles inline.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}

/** A browser sends at least one of the two headers. A script sends neither, and has nobody's cookie. */
function isCrossSite({ method, headers }: IncomingMessage): boolean {
  if (method === "GET" || method === "HEAD") return false;
  const { origin, "sec-fetch-site": site } = headers;
  if (site !== undefined) return site !== "same-origin" && site !== "none";
  if (origin === undefined) return false;
  const host = headers["x-forwarded-host"] ?? headers.host;
  return !URL.canParse(origin) || new URL(origin).host !== host;
}

/** Only the entry that our own proxy added can be believed. */
function clientAddress({ headers, socket }: IncomingMessage): string {
  const forwarded = isBehindProxy() && headers["x-forwarded-for"]?.toString().split(",").at(-1);
  return (forwarded || socket.remoteAddress || "").trim();
}

/** Sets the protective headers. Returns false when it has answered the request with a refusal. */
export function admit(request: IncomingMessage, response: ServerResponse): boolean {
  // Next reads the nonce from the request, and puts it on its own scripts.
  const policy = (request.headers["content-security-policy"] = contentPolicy());
  request.headers["x-forwarded-for"] = clientAddress(request);
  // After a form, Next fetches the next page from this server, and would try that over TLS.
  delete request.headers["x-forwarded-proto"];
  response.setHeaders(
    new Map([
      ["Content-Security-Policy", policy],
      ["Cross-Origin-Opener-Policy", "same-origin"],
      ["Cross-Origin-Resource-Policy", "same-origin"],
      ["Referrer-Policy", "same-origin"],
      ["X-Content-Type-Options", "nosniff"],
      ["X-Frame-Options", "DENY"],
    ]),
  );
  if (isBehindProxy()) response.setHeader("Strict-Transport-Security", "max-age=31536000");
  if (request.url?.startsWith("/api/")) response.setHeader("Cache-Control", "no-store");
  if (!isCrossSite(request)) return true;
  response.writeHead(403, { "Content-Type": "application/json" });
  response.end(JSON.stringify({ problems: [{ message: "The request came from another site." }] }));
  return false;
}
