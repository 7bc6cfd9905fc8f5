const SIGNATURE_LENGTH = 8;
/** A chunk's length, type and checksum. */
const FRAME_LENGTH = 12;
const END = Buffer.from('0000000049454e44ae426082', 'hex');
const SHOWN = ['IHDR', 'PLTE', 'tRNS', 'gAMA', 'sRGB', 'iCCP', 'eXIf', 'IDAT'];

/** A PNG with only the chunks that a browser heeds. ImageMagick heeds more, such as an orientation of its own. */
export function shownPng(file: Uint8Array): Uint8Array {
  const bytes = Buffer.from(file);
  const chunks: { type: string; whole: Buffer }[] = [];
  for (let at = SIGNATURE_LENGTH; at + FRAME_LENGTH <= bytes.length;) {
    const end = at + FRAME_LENGTH + bytes.readUInt32BE(at);
    const type = bytes.toString('latin1', at + 4, at + 8);
    if (type === 'IEND') break;
    if (SHOWN.includes(type)) chunks.push({ type, whole: bytes.subarray(at, end) });
    at = end;
  }
  const isSrgb = chunks.some(({ type }) => type === 'sRGB');
  const kept = chunks.filter(({ type }) => !(isSrgb && type === 'gAMA')).map(({ whole }) => whole);
  return Buffer.concat([bytes.subarray(0, SIGNATURE_LENGTH), ...kept, END]);
}
