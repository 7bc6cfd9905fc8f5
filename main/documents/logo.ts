import { inflateSync } from 'node:zlib';
import type { Text } from '../../shared/wording/text.ts';
import { PdfDocument } from './pdf/pdfmake-parts.ts';

const MAX_PIXELS = 16_000_000;
/** Four channels of two bytes, and each row's filter byte. */
const MAX_BYTES_PER_PIXEL = 9;

export interface Logo {
  bytes: Uint8Array;
  width: number;
  height: number;
}

interface OpenedImage {
  width: number;
  height: number;
  /** A PNG's packed pixels. */
  imgData?: Uint8Array;
  colorSpace?: string;
  embed(document: PDFKit.PDFDocument): void;
}

const BROKEN: Text = { ru: 'файл повреждён или это не PNG и не JPEG', en: 'it is damaged, or is neither PNG nor JPEG' };
const TOO_LARGE: Text = { ru: 'в нём больше 16 мегапикселей', en: 'it has more than 16 megapixels' };
const CMYK: Text = { ru: 'он сохранён в цветах CMYK, а нужен RGB', en: 'its colours are CMYK, and RGB is needed' };

/** Tries an image out. A fault ends a sentence about why it cannot stand on a sheet. */
export function readLogo(bytes: Uint8Array): { logo?: Logo; fault?: Text } {
  try {
    const document = new PdfDocument({}, {}, {}, {}, { autoFirstPage: false, font: null, pdfVersion: '1.7' });
    const image = (document as unknown as { openImage(bytes: Uint8Array): OpenedImage }).openImage(Buffer.from(bytes));
    const pixels = image.width * image.height;
    if (!(pixels > 0)) return { fault: BROKEN };
    if (pixels > MAX_PIXELS) return { fault: TOO_LARGE };
    // PDF/A allows only the colours of the document's own profile.
    if (image.colorSpace === 'DeviceCMYK') return { fault: CMYK };
    // Opaque PNG data goes into the PDF unread, so damage would show only in a viewer.
    if (image.imgData) inflateSync(image.imgData, { maxOutputLength: pixels * MAX_BYTES_PER_PIXEL + 1024 });
    else if (Buffer.from(bytes).lastIndexOf('ffd9', undefined, 'hex') < 0) return { fault: BROKEN };
    image.embed(document);
    return { logo: { bytes, width: image.width, height: image.height } };
  } catch {
    return { fault: BROKEN };
  }
}
