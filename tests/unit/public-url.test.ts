import { afterEach, expect, test, vi } from "vitest";
import { publicUrl } from "@/lib/server/runtime/public-url";

afterEach(() => void vi.unstubAllEnvs());

const given = (value: string) => (vi.stubEnv("BALLAST_URL", value), publicUrl());

test("a slash at the end of the public address does not reach a link", () => {
  expect(given("HTTPS://Ballast.example.com:8443/")).toBe("https://ballast.example.com:8443");
  expect(given("")).toBeUndefined();
});

test.each(["ballast.example.com", "ballast.example.com:443", "https://example.com/ballast"])(
  "%s is refused as the public address",
  (value) => expect(() => given(value)).toThrow(/BALLAST_URL is .* Expected/),
);
