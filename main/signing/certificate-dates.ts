import { certificateFields, children, sourceOf } from './der.ts';

// Read from the certificate's own bytes: Electron's BoringSSL takes a time with an offset for 1 January 1970.

const UTC_TIME_TAG = 0x17;
const TIME = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)(\.\d+)?(?:Z|([+-]\d\d)(\d\d))$/;

/** The start and the end of validity as written, with the century that RFC 5280 gives a year of two digits. */
function writtenTimes(certificate: Uint8Array): string[] {
  const [, , , validity] = certificateFields(certificate);
  return children(validity)
    .map(sourceOf)
    .map((bytes) => {
      const text = bytes.toString('latin1', 2);
      return bytes[0] === UTC_TIME_TAG ? `${text < '50' ? '20' : '19'}${text}` : text;
    });
}

function toIso(written = ''): string {
  const [, year, month, day, hour, minute, second, , hours = '+00', minutes = '00'] = TIME.exec(written) ?? [];
  return new Date(`${year}-${month}-${day}T${hour}:${minute}:${second}${hours}:${minutes}`).toISOString();
}

/** In UTC, to the second. Throws if the certificate has no such dates. */
export function validityOf(certificate: Uint8Array): { validFrom: string; validTo: string } {
  const [from, to] = writtenTimes(certificate);
  return { validFrom: toIso(from), validTo: toIso(to) };
}

/** RFC 5280 forbids fractions of a second. Node opens a certificate that has them, and Electron does not. */
export function hasWholeSeconds(certificate: Uint8Array): boolean {
  return writtenTimes(certificate).every((written) => !written.includes('.'));
}
