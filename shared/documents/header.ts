import type { Lang } from '../wording/text.ts';

export interface Insurer {
  name: string;
  /** Licence, address, contacts: free text under the name. */
  details: string;
}

/** An earlier document, and the SHA-256 of its file as issued. */
export interface Tie {
  number: string;
  sha256: string;
}

/** What the record of every numbered document begins with. The file embeds the record, and the archive keeps it. */
export interface DocumentHeader {
  /** Absent on a quote. */
  kind?: string;
  number: string;
  /** ISO 8601 with the issuing PC's offset, so its first ten characters are the date on the page. */
  issuedAt: string;
  lang: Lang;
  insurer: Insurer;
  underwriter: string;
  basedOn?: Tie[];
}
