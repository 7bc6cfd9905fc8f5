export interface Attachment {
  name: string;
  mediaType: string;
  /** PDF/A-3's word for how the file bears on the pages. */
  relationship: 'Source' | 'Data';
  description: string;
  bytes: Uint8Array;
}

export function jsonAttachment(name: string, description: string, value: unknown): Attachment {
  const bytes = new TextEncoder().encode(`${JSON.stringify(value, null, 2)}\n`);
  return { name, description, mediaType: 'application/json', relationship: 'Data', bytes };
}
