import { sign } from 'node:crypto';
import { afterAll, expect } from 'vitest';
import { signPdf } from '../../main/documents/sign-pdf.ts';
import { Archive } from '../../main/archive/archive.ts';
import { renderSheet } from '../../main/issuing/render-sheet.ts';
import type { SheetFacts } from '../../main/issuing/sheet-facts.ts';
import type { Signer } from '../../main/signing/signer.ts';
import { signAnswer } from '../../main/verification/approval/sign-answer.ts';
import { openServices, type Services } from '../../main/workstation/services.ts';
import { openSheet, verify } from '../../main/workstation/verification/verify.ts';
import { localTimestamp } from '../../shared/formats/date.ts';
import type { ApprovalAnswer } from '../../shared/issuing/quote.ts';
import type { PricedResult } from '../../shared/rating/result.ts';
import { temporaryFile, temporaryFolder } from '../support/folders.ts';
import { installTestKey } from '../support/keys.ts';
import { price, shelf } from '../support/pricing.ts';
import { HALF_YEAR } from '../support/requests.ts';

export const UNDERWRITER = 'Андеррайтер Образцов';
export const APPROVER = 'Руководитель Примерова';

export const RATED = { ...HALF_YEAR, validUntil: '2199-01-01' };

/** The same with 0.65 for the term: 156,000. */
export const REFERRED = { ...RATED, overrides: { term: { value: '0.65', reason: 'Сезонное производство' } } };

export function factsOf(request: typeof RATED, signer: Signer): SheetFacts {
  const { definition, source } = shelf.inForce(request.product, request.start);
  const quote = {
    number: '27-00000-00000-00001',
    issuedAt: localTimestamp(),
    validUntil: request.validUntil,
    lang: 'ru' as const,
    insurer: { name: 'АО «Страховщик-Пример»', details: '' },
    underwriter: signer.certificate.name,
    request: structuredClone(request),
    result: price(request, 'ru') as PricedResult,
  };
  return { quote, definition, tariffSource: source, derivations: [], certificate: signer.certificate };
}

/** A validly signed sheet. `tamper` lets it say what an honest program would not. */
export async function signedSheet(request: typeof RATED, signer: Signer, tamper?: (facts: SheetFacts) => unknown) {
  const facts = factsOf(request, signer);
  tamper?.(facts);
  return Buffer.from(await signPdf(await renderSheet(facts), signer));
}

export async function answered(
  sheet: Uint8Array,
  signer: Signer,
  decision: ApprovalAnswer['decision'] = 'approved',
  comment = '',
) {
  return Buffer.from(await signAnswer({ sheet, signer, decision, comment, lang: 'ru' }));
}

/** A test key as another program, the PDF library, would use it. */
export function asLibrarySigner({ chain, privateKey }: Signer) {
  return {
    certificate: chain[0]!,
    keyType: 'EC' as const,
    signatureAlgorithm: 'ECDSA' as const,
    sign: async (data: Uint8Array) => sign('sha256', data, privateKey),
  };
}

const opened: Services[] = [];
afterAll(() => Promise.all(opened.splice(0).map((services) => services.close())));

/** An installation of its own, with an unlocked key if someone works there. */
export async function office(who?: string | Signer) {
  const services = openServices(temporaryFolder(), { threads: false });
  opened.push(services);
  if (who) await installTestKey(services.keys, who);
  return services;
}

export const fileOf = (bytes: Uint8Array | string, name = 'лист.pdf') => temporaryFile(name, bytes);

export async function verifyAt(services: Services, bytes: Uint8Array) {
  return verify((await openSheet(fileOf(bytes), 'en', services)).inspection, 'en', services);
}

export function auditOf({ dataFolder }: Services) {
  return new Archive(dataFolder).file.read((db) =>
    db.all<{ actor: string; action: string; subject: string }>('SELECT actor, action, subject FROM audit ORDER BY id'),
  );
}

export const failure = (code: string) => expect.objectContaining({ failure: expect.objectContaining({ code }) });
