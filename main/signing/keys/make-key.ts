import { createPublicKey, generateKeyPair, type KeyObject, randomBytes, sign } from 'node:crypto';
import { promisify } from 'node:util';
import * as asn1 from 'asn1js';
import { MAX_KEY_NAME } from '../../../shared/signing/limits.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { plainName, sha256 } from '../certificate.ts';
import * as der from '../der.ts';
import type { KeyPair } from '../signer.ts';

const RSA_BITS = 3072;
const VALID_YEARS = 3;
/** So that a clock which is put right just afterwards does not find the key not yet valid. */
const BACKDATING_MS = 3_600_000;

function extension(id: string, value: der.Node, { critical }: { critical: boolean }): der.Node {
  const mark = critical ? [new asn1.Boolean({ value: true })] : [];
  return der.sequence(der.oid(id), ...mark, der.octets(der.encode(value)));
}

/** A certificate for signing documents only: it can vouch for no other. */
export function selfSigned(privateKey: KeyObject, name: string, validFrom: Date, validTo: Date): KeyPair {
  const publicKey = createPublicKey(privateKey).export({ type: 'spki', format: 'der' });
  const owner = der.sequence(der.set(der.sequence(der.oid(der.OID.commonName), new asn1.Utf8String({ value: name }))));
  const serialNumber = randomBytes(12);
  // Positive, with no leading zero.
  serialNumber.writeUInt8(0x40 | (serialNumber.readUInt8(0) & 0x3f), 0);
  const signatureAndNonRepudiation = new asn1.BitString({ valueHex: Uint8Array.of(0b1100_0000), unusedBits: 6 });
  const body = der.sequence(
    der.tagged(0, der.integer(2)),
    new asn1.Integer({ valueHex: serialNumber }),
    der.signatureAlgorithm(privateKey),
    owner,
    der.sequence(der.time(validFrom), der.time(validTo)),
    owner,
    der.verbatim(publicKey),
    der.tagged(
      3,
      der.sequence(
        extension(der.OID.basicConstraints, der.sequence(), { critical: true }),
        extension(der.OID.keyUsage, signatureAndNonRepudiation, { critical: true }),
        extension(der.OID.subjectKeyIdentifier, der.octets(sha256(publicKey).subarray(0, 20)), { critical: false }),
      ),
    ),
  );
  const signature = new asn1.BitString({ valueHex: sign('sha256', der.encode(body), privateKey) });
  return { privateKey, chain: [der.encode(der.sequence(body, der.signatureAlgorithm(privateKey), signature))] };
}

export function ownerName(typed: string): string {
  const name = plainName(typed.normalize('NFC'));
  if (name !== '' && name.length <= MAX_KEY_NAME) return name;
  const words = {
    ru: `Укажите имя владельца ключа, не длиннее ${MAX_KEY_NAME} знаков: оно будет стоять в штампе подписи.`,
    en: `Give the key owner’s name, in at most ${MAX_KEY_NAME} characters: it will stand in the signature stamp.`,
  };
  throw new UserError('key-name', words, { kind: 'unusable', path: 'name' });
}

export async function makeKey(name: string): Promise<KeyPair> {
  const { privateKey } = await promisify(generateKeyPair)('rsa', { modulusLength: RSA_BITS });
  const validTo = new Date();
  validTo.setUTCFullYear(validTo.getUTCFullYear() + VALID_YEARS);
  return selfSigned(privateKey, name, new Date(Date.now() - BACKDATING_MS), validTo);
}
