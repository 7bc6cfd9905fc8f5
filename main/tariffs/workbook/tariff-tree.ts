import { isReservedName } from '../../../shared/tariffs/keywords.ts';
import type { TariffPath } from '../../../shared/tariffs/tariff-finding.ts';
import type { Text } from '../../../shared/wording/text.ts';
import type { YamlValue } from '../read/yaml-document.ts';
import type { SheetRow } from './edited-workbook.ts';

export type Branch = Record<string, YamlValue>;

/** Where a value was read, or would have been. */
export interface Origin {
  row: SheetRow;
  column: number;
  /** Of a table's row with one figure, where its key stands. */
  keyColumn?: number;
  /** Its column's, where it has one. */
  title?: Text;
}

export function valueAt(root: unknown, path: TariffPath): unknown {
  return path.reduce<unknown>(
    (value, step) =>
      typeof value === 'object' && value && Object.hasOwn(value, step) ? Reflect.get(value, step) : undefined,
    root,
  );
}

const named = (path: TariffPath): string => path.join('\n');

/** A tariff as it is being read from a workbook: what a file would say, and the cell that says it. */
export class TariffTree {
  readonly value: Branch = {};
  readonly #origins = new Map<string, Origin>();
  readonly #placed = new Map<string, Map<string, TariffPath>>();

  at(path: TariffPath): YamlValue | undefined {
    return valueAt(this.value, path) as YamlValue | undefined;
  }

  wordAt(path: TariffPath): string | undefined {
    const value = this.at(path);
    return typeof value === 'string' ? value : undefined;
  }

  keysAt(path: TariffPath): string[] {
    return Object.keys(this.at(path) ?? {});
  }

  /** The path of a list's next item. */
  nextIn(list: TariffPath): TariffPath {
    return [...list, this.keysAt(list).length];
  }

  /** A sheet's records so far, by the last cell of their address. */
  placed(sheet: string): Map<string, TariffPath> {
    const records = this.#placed.get(sheet) ?? new Map<string, TariffPath>();
    this.#placed.set(sheet, records);
    return records;
  }

  /** Makes whatever holds it: a list where the next step is a number. */
  set(path: TariffPath, value: YamlValue): void {
    if (path.some((step) => isReservedName(String(step)))) throw new Error('A reserved name is no key');
    let holder: object = this.value;
    for (const [at, step] of path.slice(0, -1).entries()) {
      if (typeof valueAt(holder, [step]) !== 'object')
        Reflect.set(holder, step, typeof path[at + 1] === 'number' ? [] : {});
      holder = Reflect.get(holder, step) as object;
    }
    Reflect.set(holder, path.at(-1) ?? '', value);
  }

  note(path: TariffPath, origin: Origin): void {
    this.#origins.set(named(path), origin);
  }

  /** Of the value itself, or else of the nearest thing that holds it. */
  originOf(path: TariffPath): (Origin & { isExact: boolean }) | undefined {
    for (let length = path.length; length > 0; length--) {
      const origin = this.#origins.get(named(path.slice(0, length)));
      if (origin) return { ...origin, isExact: length === path.length };
    }
    return undefined;
  }
}
