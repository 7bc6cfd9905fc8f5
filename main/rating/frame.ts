import type { FactorEffect } from '../../shared/rating/request.ts';
import type { Notice } from '../../shared/rating/result.ts';
import type { Text } from '../../shared/wording/text.ts';
import type { Exact } from './exact.ts';

export type Value = Exact | string | boolean | Exact[] | string[];

export type Checklist = Map<string, { effect: FactorEffect; note?: string }>;

/**
 * `null` is "not given". `undefined` is "unknown": its cause is already among the findings, and whatever needs it is
 * unknown in turn, with no second complaint. That is how one pass finds every cause.
 */
export type Slot = Value | Item[] | Checklist | null | undefined;

/** One item of a list input: its fields, then the steps that are worked out for it. */
export interface Item {
  path: string;
  slots: Slot[];
}

/** A notice before it is put into words. */
export interface PendingNotice {
  code: string;
  severity: Notice['severity'];
  path: string;
  /** A whole sentence, or with `aboutField` the part that follows the field's label. */
  say: () => Text;
  aboutField?: boolean;
  ruling?: string;
}

/** Everything that a formula can see while one request is priced. */
export interface Frame {
  slots: Slot[];
  item: Item;
  findings: PendingNotice[];
}

export const NO_ITEM: Item = { path: 'inputs', slots: [] };

/** Reports a field's fault, and returns what the field's value is from then on: unknown. */
export function fault(frame: Frame, code: string, path: string, say: () => Text): undefined {
  frame.findings.push({ code, severity: 'error', path, say, aboutField: true });
  return undefined;
}

/** The same values, for evaluating a formula again without adding to the findings. */
export function sideFrame(frame: Frame, item: Item = frame.item): Frame {
  return { slots: frame.slots, item, findings: [] };
}

/** A tariff's `inputs.drivers.age` as it stands in the frame's item: `inputs.drivers.2.age`. */
export function pathInItem(field: string, { item }: Frame): string {
  const list = item.path.slice(0, item.path.lastIndexOf('.') + 1);
  const rest = list && `${field}.`.startsWith(list) ? field.slice(list.length - 1) : undefined;
  return rest === undefined || /^\.\d/.test(rest) ? field : item.path + rest;
}
