import { localTimestamp } from '../../shared/formats/date.ts';
import { asRef, pageRef } from '../signing/pdf/document.ts';
import { dict, Stream, type Ref } from '../signing/pdf/objects.ts';
import { PdfFile } from '../signing/pdf/pdf-file.ts';
import { Revision } from '../signing/pdf/revision.ts';
import { addSignatureField, fillGap, layOut, roomFor, type Rectangle } from '../signing/pdf/signature-slot.ts';
import type { Signer } from '../signing/signer.ts';
import type { Box, RenderedPdf } from './rendered-pdf.ts';

/** In the first signature's dictionary: the page and rectangle that an approver's stamp may take. */
export const APPROVAL_PLACE = 'TRFN_ApprovalPlace';
/** SignaturesExist and AppendOnly. */
const FORM_FLAGS = 1 | 2;

/** A box's frame is drawn astride its edges, and the approver's stamp has to cover that too. */
const FRAME = 0.5;

function rectangleOf({ x, y, width, height }: Box): Rectangle {
  return [x - FRAME, y - FRAME, x + width + FRAME, y + height + FRAME];
}

/** Gives a page a list of annotations that is an object of its own, so that an approval need not touch the page. */
function annotate(file: PdfFile, revision: Revision, page: Ref, added: Ref[]): void {
  const entries = file.dict(page);
  const annotations = revision.add([...file.array(entries.get('Annots')), ...added]);
  revision.put(page, new Map(entries).set('Annots', annotations));
}

/** Puts one PAdES baseline (B-B) signature over the pages and attachments. */
export async function signPdf({ bytes, signatureBox, approvalBox }: RenderedPdf, signer: Signer): Promise<Uint8Array> {
  const file = new PdfFile(bytes);
  const revision = new Revision(file);
  const page = pageRef(file, signatureBox.page);
  const place = approvalBox && dict({ P: pageRef(file, approvalBox.page), Rect: rectangleOf(approvalBox) });

  // The stamp is part of the page, but PDF/A wants an appearance for every widget.
  const blank = dict({ Type: 'XObject', Subtype: 'Form', BBox: [0, 0, signatureBox.width, signatureBox.height] });
  const { widget, signature } = addSignatureField(revision, {
    name: 'Underwriter',
    page,
    rectangle: rectangleOf(signatureBox),
    appearance: revision.add(new Stream(blank.set('Resources', dict({})), Buffer.from('q Q'))),
    signedAt: localTimestamp(),
    entries: dict({ [APPROVAL_PLACE]: place }),
    room: roomFor(signer),
  });

  annotate(file, revision, page, [widget]);
  if (approvalBox && approvalBox.page !== signatureBox.page)
    annotate(file, revision, pageRef(file, approvalBox.page), []);
  const catalog = new Map(file.catalog)
    .set('AcroForm', dict({ Fields: revision.add([widget]), SigFlags: FORM_FLAGS }))
    .set('Extensions', dict({ ESIC: dict({ BaseVersion: '1.7', ExtensionLevel: 2 }) }));
  revision.put(asRef(file.trailer.get('Root')), catalog);
  return fillGap(layOut(revision, signature), signer);
}
