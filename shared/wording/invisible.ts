// Direction marks, soft hyphens, zero-width spaces and the like come with pasted text and never show.
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\ufff9-\ufffb]/gu;
/** Deeper than any request or setting goes. */
const MAX_DEPTH = 8;

export function visible(text: string): string {
  return text.replace(INVISIBLE, '');
}

/** A copy of JSON data with the invisible marks dropped from every text in it. */
export function allVisible<Data>(data: Data, depth = 0): Data {
  if (typeof data === 'string') return visible(data) as Data;
  if (typeof data !== 'object' || data === null || depth > MAX_DEPTH) return data;
  if (Array.isArray(data)) return data.map((item: unknown) => allVisible(item, depth + 1)) as Data;
  return Object.fromEntries(Object.entries(data).map(([key, item]) => [key, allVisible(item, depth + 1)])) as Data;
}
