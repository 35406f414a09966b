import { SourceFault } from "../../shared/source-fault.ts";
import { assertWithin, type Block, DOCUMENT_LIMITS, type SourceDocument } from "./document.ts";
import { type Fragment, layOut } from "./pdf-layout.ts";

type Matrix = readonly number[];

function toFragment(text: string, width: number, glyphs: Matrix, page: Matrix): Fragment {
  const [a = 1, b = 0, c = 0, d = 1, x = 0, y = 0] = glyphs;
  const [pa = 1, pb = 0, pc = 0, pd = 1, px = 0, py = 0] = page;
  const size = Math.hypot(c, d) || 1;
  const left = pa * x + pc * y + px;
  const upright = Math.abs(pa * a + pc * b) >= Math.abs(pb * a + pd * b);
  // Column headers are often set on their side, and then take up one line's height across.
  const across = upright ? { left, right: left + width } : { left: left - size, right: left };
  return { text, ...across, y: pb * x + pd * y + py, size };
}

function creationDayOf(info: object): string | undefined {
  const written = String(Reflect.get(info, "CreationDate"));
  return /^D:(\d{4})(\d\d)(\d\d)/.exec(written)?.slice(1).join("-");
}

export async function parsePdf(
  bytes: Uint8Array,
): Promise<Pick<SourceDocument, "blocks" | "created">> {
  // PDF.js is most of the bundle, so it loads on first use.
  const { getDocumentProxy } = await import("unpdf");
  let pdf: Awaited<ReturnType<typeof getDocumentProxy>> | undefined;
  try {
    pdf = await getDocumentProxy(bytes, { verbosity: 0 });
    assertWithin(pdf.numPages, DOCUMENT_LIMITS.pdfPages, "PDF pages");
    let blocks: Block[] = [];
    let runs = 0;
    for (let number = 1; number <= pdf.numPages; number++) {
      const page = await pdf.getPage(number);
      const { transform } = page.getViewport({ scale: 1 });
      const { items } = await page.getTextContent();
      runs += items.length;
      assertWithin(runs, DOCUMENT_LIMITS.blocks, "runs of text");
      const fragments = items.flatMap((item) =>
        "str" in item && item.str.trim()
          ? toFragment(item.str, item.width, item.transform, transform)
          : [],
      );
      blocks = blocks.concat(layOut(fragments));
    }
    return { blocks, created: creationDayOf((await pdf.getMetadata()).info) };
  } catch (error) {
    if (error instanceof SourceFault) throw error;
    throw new SourceFault("MALFORMED", "is a damaged or password-protected PDF");
  } finally {
    await pdf?.loadingTask.destroy();
  }
}
