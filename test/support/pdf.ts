/** A one-page PDF with each [text, x, y] set in ten-point Helvetica. */
export function pdfOf(fragments) {
  const stream = fragments
    .map(([text, x, y]) => `BT /F1 10 Tf ${x} ${y} Td (${text}) Tj ET`)
    .join("\n");
  const objects = [
    "<< /Type /Catalog /Pages 2 0 R >>",
    "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
    "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 600 800] /Contents 4 0 R /Resources << /Font << /F1 5 0 R >> >> >>",
    `<< /Length ${stream.length} >>\nstream\n${stream}\nendstream`,
    "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>",
  ];
  let body = "%PDF-1.4\n";
  let offsets = "";
  objects.forEach((object, at) => {
    offsets += `${String(body.length).padStart(10, "0")} 00000 n \n`;
    body += `${at + 1} 0 obj\n${object}\nendobj\n`;
  });
  const trailer = `xref\n0 6\n0000000000 65535 f \n${offsets}trailer\n<< /Size 6 /Root 1 0 R >>\nstartxref\n${body.length}\n%%EOF`;
  return new TextEncoder().encode(body + trailer);
}

/** A titled table, a hundred points to a column. */
export const pdfTable = (title, rows) =>
  pdfOf([
    [title, 50, 760],
    ...rows.flatMap((cells, row) =>
      cells.map((cell, column) => [cell, 50 + column * 100, 720 - row * 16]),
    ),
  ]);
