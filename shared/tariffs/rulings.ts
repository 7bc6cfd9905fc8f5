import { z } from 'zod';
import type { EditionRef } from '../rating/result.ts';
import type { Text } from '../wording/text.ts';
import type { Unit } from './definition.ts';

/** A parameter whose value a ruling decides. */
export interface RulingValue {
  id: string;
  label: Text;
  unit: Unit;
  value: string;
  range?: string;
}

/** What a ruling does to one request on which it bears. */
export interface RulingSample {
  name: Text;
  currency: string;
  premium: string;
  /** The ruling is why the sample needs an approver. */
  refers: boolean;
  /** The premium with another value, or without a step that rests on the ruling. */
  alternatives: { label: Text; premium: string; percent?: string }[];
}

export interface RulingInEdition extends EditionRef {
  productTitle: Text;
  /** Only if that day is still to come. */
  effectiveFrom?: string;
  source?: Text;
  values: RulingValue[];
  /** Absent if it bears on none of the tariff's worked examples. */
  sample?: RulingSample;
}

/** One ruling, in every edition that has it in the same words and prices today or will later. */
export interface UnconfirmedRuling {
  id: string;
  title: Text;
  text: Text;
  toConfirm: boolean;
  editions: RulingInEdition[];
}

/** As typed. */
export const confirmationSchema = z.strictObject({
  ruling: z.string().max(60),
  /** The order or letter. Without an English title, the Russian one stands in both languages. */
  title: z.string().max(300),
  titleInEnglish: z.string().max(300).optional(),
  number: z.string().max(60).optional(),
  date: z.string().max(40),
  effectiveFrom: z.string().max(40),
  /** By parameter. One that is left out keeps its value. */
  values: z.record(z.string().max(60), z.string().max(100)).optional(),
});

export type Confirmation = z.infer<typeof confirmationSchema>;
