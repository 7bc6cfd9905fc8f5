import type { EditionSignature } from '../../../shared/tariffs/api.ts';
import type { Tariff } from '../../rating/tariff.ts';
import { signDetached, verifyDetached } from '../../signing/detached.ts';
import type { Signer } from '../../signing/signer.ts';
import { joinSignature, type EditionText } from '../../tariffs/editions/signed-file.ts';
import type { Services } from '../services.ts';

export function judgeSignature({ source, signature }: EditionText, { trust }: Services): EditionSignature {
  if (signature === undefined) return { state: 'none' };
  const signatory = verifyDetached(Buffer.from(source), Buffer.from(signature, 'base64'));
  if (!signatory) return { state: 'broken' };
  const state = trust.isTrusted(signatory) ? 'trusted' : 'untrusted';
  return { state, signer: signatory.certificate, signedAt: signatory.signedAt };
}

/** The content of the one file that head office sends out. */
export function signEdition({ source }: Tariff, signer: Signer): string {
  return joinSignature({
    source,
    signature: Buffer.from(signDetached(Buffer.from(source), signer)).toString('base64'),
  });
}
