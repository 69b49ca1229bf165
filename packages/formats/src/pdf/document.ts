import PDFDocument from 'pdfkit';
import { joined } from '../pictures/bytes';

/** The same drawing always gives the same bytes. */
export async function pdfOf(
  title: string,
  draw: (pdf: PDFKit.PDFDocument) => void,
): Promise<Uint8Array> {
  const pdf = new PDFDocument({
    autoFirstPage: false,
    pdfVersion: '1.7',
    // No standard font, whose metrics would have to be loaded.
    font: '',
    displayTitle: true,
    // The file's id is made from these.
    info: { Title: title, Creator: 'Armature', CreationDate: new Date(0) },
  });
  // pdfkit would write that date twice: among the properties, and again in a block of XMP.
  delete pdf.info.CreationDate;
  Object.assign(pdf, { endMetadata() {} });

  const chunks: Uint8Array[] = [];
  pdf.on('data', (chunk: Uint8Array) => chunks.push(chunk));
  await new Promise((resolve, reject) => {
    pdf.on('end', resolve).on('error', reject);
    draw(pdf);
    pdf.end();
  });
  return joined(chunks);
}
