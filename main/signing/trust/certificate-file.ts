import { X509Certificate } from 'node:crypto';
import { unusable, UserError } from '../../../shared/wording/user-error.ts';
import { MEGABYTE, readFileUpTo } from '../../storage/read-file.ts';
import { hasWholeSeconds } from '../certificate-dates.ts';
import { isSupportedKey, mentionsGost, publicKeyOf } from '../certificate.ts';
import { children, decode, OID, oidOf, sourceOf } from '../der.ts';
import { withUses } from './certificate-uses.ts';

const MAX_CERTIFICATES = 200;
const SEQUENCE_TAG = 0x30;

/** A file is DER, PEM with any number of blocks, or bare Base64. */
function encodedParts(bytes: Buffer): Buffer[] {
  if (bytes[0] === SEQUENCE_TAG && (bytes[1] ?? 0) >= 0x80) return [bytes];
  // Leaving ASCII alone reads every encoding that Windows may have saved it in, UTF-16 included.
  const text = bytes.toString('latin1').replace(/[^!-~]/g, '');
  const blocks = [...text.matchAll(/-----BEGIN(?:CERTIFICATE|PKCS7)-----([\w+/=]+)/g)].map(([, block = '']) => block);
  return (blocks.length > 0 ? blocks : [text]).map((block) => Buffer.from(block, 'base64'));
}

/** Those in a PKCS #7 bundle, or the part itself. */
function certificatesIn(part: Buffer): Buffer[] {
  const [type, content] = children(decode(part));
  if (oidOf(type) !== OID.signedData) return [part];
  return children(children(children(content)[0])[3]).map(sourceOf);
}

function notCertificate(name: string): UserError {
  const words = {
    ru: `В файле «${name}» нет сертификата, или он повреждён. Нужен файл .cer, .crt, .pem или .p7b, в котором не больше ${MAX_CERTIFICATES} сертификатов; файл ключа (.p12, .pfx) никому не передают.`,
    en: `The file “${name}” holds no certificate, or it is damaged. A .cer, .crt, .pem or .p7b file with at most ${MAX_CERTIFICATES} certificates is needed; a key file (.p12, .pfx) is never handed to others.`,
  };
  return unusable('not-a-certificate', words);
}

/** The certificate's own bytes, if it is one whose signatures can be checked here. */
export function usableCertificate(der: Uint8Array, name: string): Uint8Array {
  let certificate: X509Certificate;
  let owner: string;
  try {
    certificate = new X509Certificate(der);
    owner = withUses(certificate.raw).certificate.name;
  } catch {
    throw notCertificate(name);
  }
  if (!hasWholeSeconds(certificate.raw)) throw notCertificate(name);
  try {
    if (isSupportedKey(publicKeyOf(certificate.raw))) return certificate.raw;
  } catch {
    // A GOST key cannot even be read.
  }
  const words = mentionsGost(der)
    ? {
        ru: `«${owner}» — сертификат ГОСТ. Подписи по ГОСТ проверяет внешняя программа, а в список доверия входят сертификаты RSA и ECDSA.`,
        en: `“${owner}” is a GOST certificate. GOST signatures are checked by an external program; the trust list takes RSA and ECDSA certificates.`,
      }
    : {
        ru: `Ключ сертификата «${owner}» не подходит. Нужен RSA от 2048 бит или ECDSA на кривой P-256, P-384 или P-521.`,
        en: `The key of the certificate “${owner}” cannot be used. It must be RSA of 2048 bits or more, or ECDSA on curve P-256, P-384 or P-521.`,
      };
  throw unusable('certificate-algorithm', words);
}

export function readCertificateFile(path: string, name = path): Uint8Array[] {
  const parts = encodedParts(readFileUpTo(path, MEGABYTE));
  let found: Buffer[];
  try {
    found = parts.flatMap(certificatesIn);
  } catch {
    throw notCertificate(name);
  }
  if (found.length === 0 || found.length > MAX_CERTIFICATES) throw notCertificate(name);
  return found.map((der) => usableCertificate(der, name));
}
