import { Document, isScalar, visit } from 'yaml';
import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import type { TariffPath } from '../../../shared/tariffs/tariff-finding.ts';
import { editSource, type SourceEdit } from '../editions/edit-source.ts';
import { readDefinition, type EditionFile } from '../read/read-definition.ts';
import type { YamlValue } from '../read/yaml-document.ts';
import type { Branch } from './tariff-tree.ts';

/** The holders whose order shows on the form or the sheet, or bears on the price. */
const ORDERED =
  /^(sections|inputs|steps|total|rules|rulings)$|^(inputs|classes|lines)\..*\.(options|items|fields|steps)$/;
/** A larger value would make one very long line in the old text. */
const MOST_SPLICED = 200;
const MOST_EDITS = 1000;

/** A definition as a workbook would give it: flags as words, and nothing that says nothing. */
function asWritten(value: unknown, path: TariffPath = []): YamlValue | undefined {
  if (typeof value === 'string') return value;
  if (typeof value !== 'object' || value === null) {
    return value === true || (value === false && path[0] === 'examples') ? String(value) : undefined;
  }
  if (Array.isArray(value))
    return value.length > 0 ? value.map((item, at) => asWritten(item, [...path, at]) ?? {}) : undefined;
  const entries = Object.entries(value).flatMap(([key, inner]) => {
    const written = asWritten(inner, [...path, key]);
    return written === undefined ? [] : [[key, written] as const];
  });
  return entries.length > 0 || (path[0] === 'examples' && path.length === 4) ? Object.fromEntries(entries) : undefined;
}

/** What turns one value into another. A holder whose order has changed is replaced whole. */
function editsBetween(
  old: YamlValue | undefined,
  next: YamlValue | undefined,
  path: TariffPath = [],
  after?: string,
): SourceEdit[] {
  if (old === next) return [];
  const whole = [{ path, value: next, after }];
  if (typeof old !== 'object' || typeof next !== 'object' || Array.isArray(old) !== Array.isArray(next)) return whole;
  if (Array.isArray(old) && Array.isArray(next))
    return old.length === next.length ? next.flatMap((item, at) => editsBetween(old[at], item, [...path, at])) : whole;

  const [before, now] = [old as Branch, next as Branch];
  const shared = (one: Branch, other: Branch): string =>
    Object.keys(one)
      .filter((key) => key in other)
      .join();
  if (ORDERED.test(path.join('.')) && shared(before, now) !== shared(now, before)) return whole;
  let previous: string | undefined;
  return [...new Set([...Object.keys(now), ...Object.keys(before)])].flatMap((key) => {
    const edits = editsBetween(before[key], now[key], [...path, key], previous);
    if (key in before) previous = key;
    return edits;
  });
}

export const changesTo = (definition: TariffDefinition, value: Branch): SourceEdit[] =>
  editsBetween(asWritten(definition), value);

/** Texts and rows of figures take a line each, as they do in a file written by hand. */
function freshText(value: Branch): string {
  const document = new Document(value, { schema: 'failsafe', aliasDuplicateObjects: false });
  visit(document, {
    Map: (_, map) =>
      void (map.flow = map.has('ru') && map.has('en') && map.items.every(({ value }) => isScalar(value))),
    Seq: (_, list) => void (list.flow = list.items.every(isScalar)),
  });
  return document.toString({ lineWidth: 0, singleQuote: true, blockQuote: false });
}

/** The old text with small changes made in place, so that its comments stay. Undefined unless it then says `value`. */
function editedText({ source, definition }: Omit<EditionFile, 'fingerprint'>, value: Branch): string | undefined {
  const edits = changesTo(definition, value);
  if (edits.length > MOST_EDITS) return undefined;
  if (edits.some((edit) => typeof edit.value === 'object' && JSON.stringify(edit.value).length > MOST_SPLICED))
    return undefined;
  try {
    const edited = editSource(source, edits);
    const read = readDefinition(edited).read?.file.definition;
    return read && changesTo(read, value).length === 0 ? edited : undefined;
  } catch {
    // The old text has no place for such an edit.
    return undefined;
  }
}

export function tariffText(value: Branch, base?: Omit<EditionFile, 'fingerprint'>): string {
  return (base && editedText(base, value)) ?? freshText(value);
}
