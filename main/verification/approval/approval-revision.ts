import type { ApprovalAnswer } from '../../../shared/issuing/quote.ts';
import { APPROVAL_PLACE } from '../../documents/sign-pdf.ts';
import { asRef } from '../../signing/pdf/document.ts';
import { dict, MalformedPdf, PdfString, Ref, Stream, type Dict, type PdfValue } from '../../signing/pdf/objects.ts';
import type { PdfFile } from '../../signing/pdf/pdf-file.ts';
import { Revision } from '../../signing/pdf/revision.ts';
import { addSignatureField, layOut, type Gap, type Rectangle } from '../../signing/pdf/signature-slot.ts';

// The one revision that may follow a sheet's first signature. The approver's PC writes it with this code, and the
// verifier writes it again and compares bytes, so its shape is a stored format and must never change.

/** In the second signature's dictionary: `approved` or `declined`. The comment is the signature's `Reason`. */
export const DECISION = 'TRFN_Decision';

const MAX_STAMP_VALUES = 4000;
const MAX_STAMP_DEPTH = 12;
/** All that a stamp's fonts and opacities are made of. An action, a file or a page has keys that are not here. */
const STAMP_KEY =
  /^(F\d+|Gs\d+|Type|Subtype|BaseFont|Encoding|DescendantFonts|ToUnicode|CIDSystemInfo|Registry|Ordering|Supplement|FontDescriptor|W|CIDToGIDMap|FontName|Flags|FontBBox|ItalicAngle|Ascent|Descent|CapHeight|XHeight|StemV|FontFile2|CIDSet|Length1?|Filter|ca|CA)$/;

export interface ApprovalPlace {
  page: Ref;
  rectangle: Rectangle;
  width: number;
  height: number;
}

/** A drawing, in whichever file holds it. */
export interface Stamp {
  file: PdfFile;
  /** Compressed. */
  content: Stream;
  resources: Dict;
}

export interface Approval extends Omit<ApprovalAnswer, 'approver'> {
  stamp: Stamp;
  /** Bytes kept for the CMS signature. */
  room: number;
}

export function signatureFields(file: PdfFile): Dict[] {
  return file.array(file.dict(file.catalog.get('AcroForm')).get('Fields')).map((field) => file.dict(field));
}

/** Where the underwriter's signature lets an approver's stamp stand. Undefined unless the quote was referred. */
export function approvalPlace(issued: PdfFile): ApprovalPlace | undefined {
  const entry = issued.dict(signatureFields(issued)[0]?.get('V')).get(APPROVAL_PLACE);
  if (entry === undefined) return undefined;
  const place = issued.dict(entry);
  const [left = 0, bottom = 0, right = 0, top = 0] = issued.array(place.get('Rect')).map((edge) => issued.number(edge));
  const [width, height] = [right - left, top - bottom];
  if (width <= 0 || height <= 0) throw new MalformedPdf('The place for an approval is empty');
  return { page: asRef(place.get('P')), rectangle: [left, bottom, right, top], width, height };
}

/** Gives every object a new number, so that the stamp can neither replace nor point at any part of the sheet. */
function copyResources({ file, resources }: Stamp, revision: Revision): Dict {
  let values = 0;
  const copyEntries = (entries: Dict, depth: number): Dict => {
    if (![...entries.keys()].every((key) => STAMP_KEY.test(key))) throw new MalformedPdf('Not part of a stamp');
    return new Map([...entries].map(([key, item]) => [key, copy(item, depth + 1)]));
  };
  const copy = (value: PdfValue, depth: number): PdfValue => {
    if (++values > MAX_STAMP_VALUES || depth > MAX_STAMP_DEPTH) throw new MalformedPdf('Too much for a stamp');
    if (value instanceof Ref) return revision.add(copy(file.resolve(value), depth + 1));
    if (Array.isArray(value)) return value.map((item) => copy(item, depth + 1));
    if (value instanceof Map) return copyEntries(value, depth);
    if (!(value instanceof Stream)) return value;
    // Each kilobyte counts as a value, so that one large stream cannot be named a thousand times.
    values += value.data.length / 1024;
    return new Stream(copyEntries(value.dict, depth), value.data);
  };
  const [Font, ExtGState] = ['Font', 'ExtGState'].map((kind) =>
    resources.has(kind) ? copy(file.dict(resources.get(kind)), 0) : undefined,
  );
  return dict({ Font, ExtGState });
}

/** The issued sheet followed by the approval, complete but for the signature itself. */
export function layOutApproval(issued: PdfFile, place: ApprovalPlace, approval: Approval): { bytes: Buffer; gap: Gap } {
  const { stamp, decision, comment, signedAt, room } = approval;
  const revision = new Revision(issued);
  // A reader clips an appearance to its box and fits that box to the widget, so nothing is drawn outside the place.
  const form = dict({
    Type: 'XObject',
    Subtype: 'Form',
    BBox: [0, 0, place.width, place.height],
    Resources: copyResources(stamp, revision),
    Filter: 'FlateDecode',
  });
  const { widget, signature } = addSignatureField(revision, {
    name: 'Approver',
    page: place.page,
    rectangle: place.rectangle,
    appearance: revision.add(new Stream(form, stamp.content.data)),
    signedAt,
    entries: dict({ [DECISION]: decision, Reason: PdfString.of(comment) }),
    room,
  });
  const fields = issued.dict(issued.catalog.get('AcroForm')).get('Fields');
  for (const list of [fields, issued.dict(place.page).get('Annots')]) {
    revision.put(asRef(list), [...issued.array(list), widget]);
  }
  return layOut(revision, signature);
}
