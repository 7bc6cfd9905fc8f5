import type { PDFDocumentLoadingTask, PDFPageProxy, RenderTask } from 'pdfjs-dist';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';
import type { FileRef } from '../../../shared/api/method.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { readFile } from '../../services/files.ts';
import { words } from './words.ts';

export interface PdfDocument {
  pages: PDFPageProxy[];
  close(): Promise<void>;
}

async function startReading(data: Uint8Array): Promise<PDFDocumentLoadingTask> {
  // The legacy build also runs in an office's older browser.
  const { getDocument, GlobalWorkerOptions, VerbosityLevel } = await import('pdfjs-dist/legacy/build/pdf.mjs');
  GlobalWorkerOptions.workerSrc = workerUrl;
  return getDocument({ data, useWasm: false, disableWorkerRendering: true, verbosity: VerbosityLevel.ERRORS });
}

export async function openPdf(file: FileRef): Promise<PdfDocument> {
  const reading = await startReading(await readFile(file));
  try {
    const pdf = await reading.promise;
    const pages = await Promise.all(Array.from({ length: pdf.numPages }, (_, index) => pdf.getPage(index + 1)));
    return { pages, close: () => reading.destroy() };
  } catch (cause) {
    await reading.destroy();
    throw new UserError('pdf-unreadable', words.unreadable, { cause });
  }
}

/** `scale` is in pixels to a PDF point, and `turn` in degrees clockwise. */
export function drawPage(
  page: PDFPageProxy,
  scale: number,
  { intent = 'display', turn = 0 } = {},
): [HTMLCanvasElement, RenderTask] {
  const viewport = page.getViewport({ scale, rotation: page.rotate + turn });
  const canvas = document.createElement('canvas');
  canvas.width = Math.round(viewport.width);
  canvas.height = Math.round(viewport.height);
  return [canvas, page.render({ canvas, viewport, intent })];
}
