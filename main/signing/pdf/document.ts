import { MalformedPdf, PdfString, Ref, type PdfValue } from './objects.ts';
import type { PdfFile } from './pdf-file.ts';

const MAX_ATTACHMENTS = 16;

export function asRef(value: PdfValue | undefined): Ref {
  if (value instanceof Ref) return value;
  throw new MalformedPdf('Expected a reference');
}

export function textOf(file: PdfFile, value: PdfValue | undefined): string {
  const object = file.resolve(value);
  return object instanceof PdfString ? object.text : '';
}

/** pdfmake lists all pages directly under the root of the page tree. */
export function pageRef(file: PdfFile, index: number): Ref {
  return asRef(file.array(file.dict(file.catalog.get('Pages')).get('Kids'))[index]);
}

/** The embedded files, by name. */
export function embeddedFiles(file: PdfFile): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  const names = file.catalog.get('Names');
  const tree = names === undefined ? undefined : file.dict(names).get('EmbeddedFiles');
  const pairs = tree === undefined ? [] : file.array(file.dict(tree).get('Names'));
  if (pairs.length > 2 * MAX_ATTACHMENTS) throw new MalformedPdf('Too many attachments');
  for (let index = 0; index < pairs.length; index += 2) {
    const name = textOf(file, pairs[index]);
    if (files.has(name)) throw new MalformedPdf('Two attachments have one name');
    files.set(name, file.unpack(file.stream(file.dict(file.dict(pairs[index + 1]).get('EF')).get('F'))));
  }
  return files;
}
