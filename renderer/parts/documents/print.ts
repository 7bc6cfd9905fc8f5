import type { PDFPageProxy } from 'pdfjs-dist';
import type { FileRef } from '../../../shared/api/method.ts';
import { bridge } from '../../services/bridge.ts';
import { saveFile } from '../../services/files.ts';
import { t } from '../../services/language.svelte.ts';
import { toast } from '../../services/toasts.svelte.ts';
import { drawPage, openPdf } from './pdf-document.ts';
import { words } from './words.ts';
import './print.css';

const PRINT_DPI = 300;
const POINTS_PER_INCH = 72;

async function pictureOf(page: PDFPageProxy): Promise<HTMLImageElement> {
  const { width, height } = page.getViewport({ scale: 1 });
  // The system's dialog ignores a landscape `@page` (electron/electron#9868), so a wide page lies on its side.
  const turn = width > height ? 270 : 0;
  const [canvas, drawing] = drawPage(page, PRINT_DPI / POINTS_PER_INCH, { intent: 'print', turn });
  await drawing.promise;
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error('A page could not be drawn for printing');
  const picture = new Image();
  picture.alt = '';
  await new Promise((resolve, reject) => {
    Object.assign(picture, { onload: resolve, onerror: reject, src: URL.createObjectURL(blob) });
  });
  return picture;
}

function clearPrintout(): void {
  for (const picture of document.querySelectorAll<HTMLImageElement>('.printout img')) URL.revokeObjectURL(picture.src);
  document.querySelector('.printout')?.remove();
}

/** Prints the pages as pictures through the system's dialog, which works alike in both hosts. */
export async function printPdf(file: FileRef): Promise<void> {
  const pdf = await openPdf(file);
  const printout = Object.assign(document.createElement('div'), { className: 'printout' });
  try {
    for (const page of pdf.pages) printout.append(await pictureOf(page));
  } finally {
    await pdf.close();
  }
  clearPrintout();
  document.body.append(printout);
  const answer = await bridge.print();
  if (printout.isConnected) clearPrintout();
  if (answer.ok) return;
  toast(t(answer.failure.text), { tone: 'warning', action: { label: t(words.save), run: () => saveFile(file) } });
}
