import { isMap, isScalar, type ParsedNode } from 'yaml';
import type { TariffPath } from '../../../shared/tariffs/tariff-finding.ts';
import { YamlDocument, type Place, type YamlValue } from '../read/yaml-document.ts';

/** Sets a value, or with no value removes its key or list item. A key that is not there yet is added after `after`, or first. */
export interface SourceEdit {
  path: TariffPath;
  value?: YamlValue;
  after?: string;
}

interface Splice {
  start: number;
  end: number;
  text: string;
}

const NEEDS_NO_QUOTES = /^(-?\d|[A-Za-z])[\w.-]*$/;

function written(value: YamlValue): string {
  if (Array.isArray(value)) return `[${value.map(written).join(', ')}]`;
  if (typeof value !== 'string') {
    return `{ ${Object.entries(value)
      .map(([key, inner]) => `${written(key)}: ${written(inner)}`)
      .join(', ')} }`;
  }
  if (NEEDS_NO_QUOTES.test(value)) return value;
  return /['\n\t]/.test(value) ? JSON.stringify(value) : `'${value}'`;
}

function spliced(source: string, splices: Splice[]): string {
  let [text, done] = ['', 0];
  for (const splice of splices.toSorted((a, b) => a.start - b.start)) {
    text += source.slice(done, splice.start) + splice.text;
    done = splice.end;
  }
  return text + source.slice(done);
}

/** A block's own range takes in the line end and comments that follow its last value. */
function endOf(source: string, node: ParsedNode): number {
  const last = 'items' in node && !node.flow ? node.items.at(-1) : undefined;
  if (last) return endOf(source, 'key' in last ? (last.value ?? last.key) : last);
  return node.range[0] + source.slice(node.range[0], node.range[1]).trimEnd().length;
}

function replacement(source: string, node: ParsedNode, value: YamlValue): Splice {
  // A block list may stand level with its key, where a list in brackets may not.
  const start = node.range[0];
  const indent = 'items' in node && !node.flow && !isMap(node) ? '  ' : '';
  return { start, end: endOf(source, node), text: indent + written(value) };
}

/** Writes out the aliases through which an edit would reach other places too. */
function unshared(document: YamlDocument, paths: TariffPath[]): YamlDocument {
  const targets = paths.flatMap((path) => {
    const place = document.placeOf(path);
    const parent = document.placeOf(path.slice(0, -1));
    return [place?.node.range[0], place?.key?.range[0], parent?.node.range[0]].filter((offset) => offset !== undefined);
  });
  const shared = document.aliases.filter(({ anchored: { range } }) =>
    targets.some((offset) => range[0] <= offset && offset < range[1]),
  );
  if (shared.length === 0) return document;
  const splices = shared.map(({ node, value }) => replacement(document.source, node, value));
  return unshared(new YamlDocument(spliced(document.source, splices)), paths);
}

function addition(source: string, map: Place, { path, value = '', after }: SourceEdit): Splice {
  const pair = `${written(String(path.at(-1)))}: ${written(value)}`;
  const first = isMap(map.node) ? map.node.items[0]?.key.range[0] : undefined;
  if (!isMap(map.node) || first === undefined) throw new Error('A key can only be added to a map that has some');
  const between = map.node.flow ? ', ' : `\n${' '.repeat(first - source.lastIndexOf('\n', first) - 1)}`;
  const previous = map.node.items.find(({ key }) => isScalar(key) && key.value === after)?.value;
  if (!previous) return { start: first, end: first, text: pair + between };
  const valueEnd = endOf(source, previous);
  const end = map.node.flow ? valueEnd : `${source}\n`.indexOf('\n', valueEnd);
  return { start: end, end, text: between + pair };
}

function removal(source: string, { key, node, alias }: Place, holder: Place): Splice {
  const [start, end] = [(key ?? alias ?? node).range[0], endOf(source, alias ?? node)];
  if ('items' in holder.node && holder.node.flow) {
    return { start, end: end + (/^\s*,\s*/.exec(source.slice(end))?.[0].length ?? 0), text: '' };
  }
  return { start: source.lastIndexOf('\n', start), end: `${source}\n`.indexOf('\n', end), text: '' };
}

function edited(source: string, edits: SourceEdit[]): string {
  if (edits.length === 0) return source;
  const document = unshared(
    new YamlDocument(source),
    edits.map(({ path }) => path),
  );
  const text = document.source;
  const splices = edits.map((edit) => {
    const [place, parent] = [document.placeOf(edit.path), document.placeOf(edit.path.slice(0, -1))];
    if (!parent) throw new Error(`Nothing holds ${edit.path.join('.')}`);
    if (!place) return addition(text, parent, edit);
    return edit.value === undefined ? removal(text, place, parent) : replacement(text, place.node, edit.value);
  });
  return spliced(text, splices);
}

/** Changes values in a tariff's text and leaves every other character, comments included, as it is. */
export function editSource(source: string, edits: SourceEdit[]): string {
  // Removals go last, since a new key may be placed by one that is going.
  const removals = edits.filter(({ value }) => value === undefined);
  const others = edits.filter(({ value }) => value !== undefined);
  return edited(edited(source, others), removals);
}
