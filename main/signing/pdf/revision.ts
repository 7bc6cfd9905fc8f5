import { dict, Ref, serialise, Stream, type Dict, type PdfValue } from './objects.ts';
import type { PdfFile } from './pdf-file.ts';

/** Objects added after the end of a file, which leave its bytes as they are (ISO 32000-1, 7.5.6). */
export class Revision {
  readonly #base: PdfFile;
  readonly #objects = new Map<number, string>();
  #size: number;

  constructor(base: PdfFile) {
    this.#base = base;
    this.#size = base.number(base.trailer.get('Size'));
  }

  /** A number for a new object, which must then be `put`. */
  reserve(): Ref {
    return new Ref(this.#size++);
  }

  put(ref: Ref, value: PdfValue): Ref {
    return this.putWritten(ref, serialise(value));
  }

  putWritten(ref: Ref, written: string): Ref {
    this.#objects.set(ref.number, written);
    return ref;
  }

  add(value: PdfValue): Ref {
    return this.put(this.reserve(), value);
  }

  /** The whole file, and where in it each of this revision's objects starts. */
  write(): { bytes: Buffer; offsets: Map<number, number> } {
    const start = this.#base.bytes.length;
    const offsets = new Map<number, number>();
    let text = '\n';
    for (const [number, written] of [...this.#objects].sort(([a], [b]) => a - b)) {
      offsets.set(number, start + text.length);
      text += `${number} 0 obj\n${written}\nendobj\n`;
    }
    const at = start + text.length;
    // Acrobat takes a file that mixes the two kinds of section for damaged.
    text += this.#base.crossReference.isStream ? this.#streamSection(offsets, at) : this.#tableSection(offsets);
    text += `startxref\n${at}\n%%EOF\n`;
    return { bytes: Buffer.concat([this.#base.bytes, Buffer.from(text, 'latin1')]), offsets };
  }

  #trailer(size: number): Dict {
    const { trailer, crossReference } = this.#base;
    const [Root, Info, ID] = ['Root', 'Info', 'ID'].map((key) => trailer.get(key));
    return dict({ Size: size, Root, Info, ID, Prev: crossReference.offset });
  }

  #tableSection(offsets: Map<number, number>): string {
    const entries = [...offsets].map(([number, at]) => `${number} 1\n${String(at).padStart(10, '0')} 00000 n \n`);
    return `xref\n0 1\n0000000000 65535 f \n${entries.join('')}trailer\n${serialise(this.#trailer(this.#size))}\n`;
  }

  #streamSection(offsets: Map<number, number>, at: number): string {
    const entries = new Map(offsets).set(this.#size, at);
    const rows = [...entries.values()].map((offset) => {
      const row = Buffer.from([1, 0, 0, 0, 0, 0]);
      row.writeUInt32BE(offset, 1);
      return row;
    });
    const layout = dict({ Type: 'XRef', W: [1, 4, 1], Index: [...entries.keys()].flatMap((number) => [number, 1]) });
    const section = new Stream(new Map([...layout, ...this.#trailer(this.#size + 1)]), Buffer.concat(rows));
    return `${this.#size} 0 obj\n${serialise(section)}\nendobj\n`;
  }
}
