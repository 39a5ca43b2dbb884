/** The address that people use, when it is not the one that Ballast listens on. */
export function publicUrl(): string | undefined {
  const given = process.env.BALLAST_URL;
  if (!given) return undefined;
  const url = URL.canParse(given) ? new URL(given) : undefined;
  // Anything else would quietly leave cookies insecure, or give links that lead nowhere.
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== `${url.origin}/`)
    throw new Error(
      `BALLAST_URL is “${given}”. Expected an address with no path, such as https://ballast.example.com.`,
    );
  return url.origin;
}
