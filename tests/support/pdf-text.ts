import { extractText } from "unpdf";

/** The words on each page of a PDF, with every run of white space as one space. */
export async function pdfPages(bytes: Uint8Array): Promise<string[]> {
  // The reader takes over the buffer that it is given, so it gets a copy.
  const { text } = await extractText(new Uint8Array(bytes));
  return text.map((page) => page.replace(/\s+/g, " "));
}
