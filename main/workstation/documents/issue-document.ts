import type { DocumentHeader } from '../../../shared/documents/header.ts';
import type { DocumentContents } from '../../documents/attachment.ts';
import type { Services } from '../services.ts';
import type { DocumentKind, FactsOf } from './pages.ts';
import { makeDocument } from './sign-document.ts';
import type { DocumentFile } from './tasks.ts';

interface DocumentOrder<Kind, Facts> extends Pick<DocumentHeader, 'issuedAt' | 'lang'> {
  kind: Kind;
  /** The numbers of the archived documents to tie it to. */
  basedOn?: string[];
  /** Shared by the options of one deal. */
  deal?: string;
  /** Completes the record, and adds whatever else the pages need. */
  compose(header: DocumentHeader): Facts | Promise<Facts>;
}

/** Numbers, signs and archives a document of any kind, all or nothing. */
export async function issueDocument<Kind extends DocumentKind, Facts extends FactsOf<Kind> & DocumentContents>(
  { kind, issuedAt, lang, basedOn, deal, compose }: DocumentOrder<Kind, Facts>,
  services: Services,
): Promise<DocumentFile & { facts: Facts }> {
  const { archive, keys, settings } = services;
  const signer = keys.signer();
  const facts = await compose({
    ...(kind !== 'quote' && { kind }),
    number: await archive.newNumber(issuedAt),
    issuedAt,
    underwriter: signer.certificate.name,
    lang,
    insurer: settings.read().insurer,
    ...(basedOn && { basedOn: await Promise.all(basedOn.map((number) => archive.tieTo(number))) }),
  });
  // Both signatures come before storing, since an archived document never gains a file.
  const file = await makeDocument(kind, facts, services, signer);
  const [{ quote, tariffSource }, { bytes: sheet, detachedSignature }] = [facts, file];
  await archive.store({ quote, sheet, tariffSource, signer: signer.certificate, detachedSignature }, deal);
  return { ...file, facts };
}
