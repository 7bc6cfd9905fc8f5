import { KeyObject, type webcrypto, X509Certificate } from 'node:crypto';
import { P12Signer } from '@libpdf/core';
import * as asn1 from 'asn1js';
import { getCrypto } from 'pkijs';
import type { Text } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { hasWholeSeconds, validityOf } from '../certificate-dates.ts';
import { isSupportedKey, mentionsGost } from '../certificate.ts';
import { MAX_CHAIN } from '../cms.ts';
import {
  children,
  decode,
  encode,
  integer,
  octets,
  oid,
  OID,
  sequence,
  sourceOf,
  verbatim,
  type Node,
} from '../der.ts';
import type { KeyPair } from '../signer.ts';
import { maySignDocuments } from '../trust/certificate-uses.ts';

const MAX_ITERATIONS = 2_000_000n;
/** A PDF/A string, and so a signature with its certificates, holds at most 32,767 bytes. */
const MAX_CHAIN_BYTES = 24_000;

const FAULTS = {
  'not-p12': {
    ru: 'Это не файл ключа PKCS #12, или он повреждён. Нужен файл .p12 или .pfx с закрытым ключом и сертификатом.',
    en: 'This is not a PKCS #12 key file, or it is damaged. A .p12 or .pfx file with a private key and its certificate is needed.',
  },
  'p12-password': {
    ru: 'Пароль к файлу ключа не подошёл. Проверьте раскладку клавиатуры и Caps Lock.',
    en: 'The password does not open the key file. Check the keyboard layout and Caps Lock.',
  },
  'p12-gost': {
    ru: 'Это ключ ГОСТ, а сам Тарифник подписывает только ключами RSA и ECDSA. Создайте ключ в Тарифнике, а для подписи по ГОСТ укажите в настройках внешнюю программу: она положит файл .sig рядом с документом.',
    en: 'This is a GOST key, and Tarifnik itself signs only with RSA and ECDSA keys. Create a key in Tarifnik, and for GOST signatures name an external program in Settings: it will write a .sig file beside the document.',
  },
  'p12-incomplete': {
    ru: 'В файле нет закрытого ключа или сертификата к нему. Экспортируйте сертификат заново вместе с закрытым ключом.',
    en: 'The file lacks a private key or that key’s certificate. Export the certificate again together with its private key.',
  },
  'p12-algorithm': {
    ru: 'Ключ такого вида не подходит. Нужен RSA от 2048 бит или ECDSA на кривой P-256, P-384 или P-521.',
    en: 'This kind of key cannot be used. It must be RSA of 2048 bits or more, or ECDSA on curve P-256, P-384 or P-521.',
  },
  'p12-protection': {
    ru: 'Файл ключа повреждён или защищён способом, который Тарифник не читает. Экспортируйте его заново с паролем и шифрованием AES-256 или TripleDES.',
    en: 'The key file is damaged, or protected in a way that Tarifnik does not read. Export it again with a password and AES-256 or TripleDES encryption.',
  },
  'p12-purpose': {
    ru: 'Сертификат в файле не предназначен для подписи документов. Попросите выдать сертификат с назначением «цифровая подпись».',
    en: 'The certificate in the file is not meant for signing documents. Ask for one whose purposes include digital signature.',
  },
  'p12-dates': {
    ru: 'Срок действия сертификата записан с долями секунды, а стандарт (RFC 5280) этого не допускает. Попросите выдать сертификат заново.',
    en: 'A certificate’s validity is written with fractions of a second, which the standard (RFC 5280) forbids. Ask for it to be issued again.',
  },
  'p12-chain': {
    ru: 'Цепочка сертификатов слишком велика для подписи в PDF. Экспортируйте ключ без сертификатов удостоверяющих центров.',
    en: 'The certificate chain is too large for a PDF signature. Export the key without its authorities’ certificates.',
  },
} satisfies Record<string, Text>;

function fault(code: keyof typeof FAULTS): UserError {
  return new UserError(code, FAULTS[code], code === 'p12-password' ? { path: 'password' } : { kind: 'unusable' });
}

/** A file states how many rounds of hashing open it, right after each salt, and could ask for years of them. */
function asksTooMuchWork(node: Node): boolean {
  const parts = node instanceof asn1.OctetString ? (node.valueBlock.value as Node[]) : children(node);
  return parts.some((part, index) =>
    part instanceof asn1.Integer
      ? parts[index - 1] instanceof asn1.OctetString &&
        (part.valueBlock.valueHexView.length > 4 || part.toBigInt() > MAX_ITERATIONS)
      : asksTooMuchWork(part),
  );
}

/** A file's MAC is optional (RFC 7292), but the library opens none without. This gives it one, in memory only. */
async function withMac([version, safe]: Node[], password: string): Promise<Uint8Array> {
  const content = children(children(safe)[1])[0] as asn1.OctetString;
  const salt = new Uint8Array(8);
  const mac = await getCrypto(true).stampDataWithPassword({
    password: Uint8Array.from(Buffer.from(password)).buffer,
    hashAlgorithm: 'SHA-256',
    salt: salt.buffer,
    iterationCount: 1,
    contentToStamp: content.getValue(),
  });
  const macData = sequence(sequence(sequence(oid(OID.sha256)), octets(new Uint8Array(mac))), octets(salt), integer(1));
  return encode(sequence(verbatim(sourceOf(version)), verbatim(sourceOf(safe)), macData));
}

async function open(bytes: Uint8Array, password: string): Promise<P12Signer> {
  let container: Node;
  try {
    container = decode(bytes);
  } catch {
    throw fault('not-p12');
  }
  const [version, safe, mac] = children(container);
  if (!(version instanceof asn1.Integer && version.valueBlock.valueDec === 3 && safe)) throw fault('not-p12');
  if (asksTooMuchWork(container)) throw fault('p12-protection');
  try {
    return await P12Signer.create(mac ? bytes : await withMac(children(container), password), password);
  } catch (error) {
    // The library tells its failures apart only by their words.
    const message = error instanceof Error ? error.message : '';
    if (mentionsGost(bytes) || message.includes('1.2.643.')) throw fault('p12-gost');
    if (/Invalid password|Integrity/i.test(message)) throw fault('p12-password');
    if (/No (private key|certificates) found/.test(message)) throw fault('p12-incomplete');
    if (/key algorithm|curve/i.test(message)) throw fault('p12-algorithm');
    // With no MAC, a wrong password shows only as something that does not decrypt.
    throw fault(mac || /unknown|unsupported/i.test(message) ? 'p12-protection' : 'p12-password');
  }
}

/** The key's certificate and then its issuers, whatever order the file has them in. */
function chainOf(own: X509Certificate, all: X509Certificate[]): Uint8Array[] {
  const chain = [own];
  while (chain.length < MAX_CHAIN) {
    const issuer = all.find((other) => !chain.includes(other) && chain.at(-1)?.checkIssued(other));
    if (!issuer) break;
    chain.push(issuer);
  }
  return chain.map(({ raw }) => raw);
}

export async function readP12(bytes: Uint8Array, password: string): Promise<KeyPair> {
  const opened = await open(bytes, password);
  // The library has no accessor for the key, and takes the first certificate for the key's own, which it need not be.
  const privateKey = KeyObject.from(Reflect.get(opened, 'privateKey') as webcrypto.CryptoKey);
  if (!isSupportedKey(privateKey)) throw fault('p12-algorithm');
  const enclosed = [opened.certificate, ...opened.certificateChain];
  if (!enclosed.every(hasWholeSeconds)) throw fault('p12-dates');
  const all = enclosed.map((der) => new X509Certificate(der));
  const [own] = all
    .filter((certificate) => certificate.checkPrivateKey(privateKey))
    .sort((a, b) => Date.parse(validityOf(b.raw).validTo) - Date.parse(validityOf(a.raw).validTo));
  if (!own) throw fault('p12-incomplete');
  if (!maySignDocuments(own.raw)) throw fault('p12-purpose');
  const chain = chainOf(own, all);
  if (Buffer.concat(chain).length > MAX_CHAIN_BYTES) throw fault('p12-chain');
  return { privateKey, chain };
}
