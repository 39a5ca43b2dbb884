import chardet from "chardet";
import iconv from "iconv-lite";

/** A file's text. `guessed` names the code page when nothing in the file states one. */
export function decode(bytes: Uint8Array): { text: string; guessed?: string; damaged?: boolean } {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe) {
    return { text: iconv.decode(buffer, third === 0 && fourth === 0 ? "utf-32le" : "utf-16le") };
  }
  if (first === 0xfe && second === 0xff) return { text: iconv.decode(buffer, "utf-16be") };
  if (first && second === 0) return { text: iconv.decode(buffer, "utf-16le") };
  if (first === 0 && second) return { text: iconv.decode(buffer, "utf-16be") };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    // UTF-8 with a stray byte: no code page would give whole UTF-8 characters more often than not.
    const loose = new TextDecoder().decode(bytes);
    const stray = loose.match(/\ufffd/g)?.length ?? 0;
    if ((loose.match(/[^\p{ASCII}\ufffd]/gu)?.length ?? 0) > stray)
      return { text: loose, damaged: true };
    // Detection is poor on a few accents among figures, where Windows' Western page is likeliest.
    const [best] = chardet.analyse(buffer.subarray(0, 65_536));
    const sure = best && best.confidence >= 60 && !/^(ISO-8859|UTF)/.test(best.name);
    const guessed = sure && iconv.encodingExists(best.name) ? best.name : "windows-1252";
    return { text: iconv.decode(buffer, guessed), guessed };
  }
}
