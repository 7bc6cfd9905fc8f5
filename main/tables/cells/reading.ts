import type { InputValue } from '../../../shared/rating/request.ts';
import type { Text } from '../../../shared/wording/text.ts';

/** Something to tell about a cell. Its words follow the field's label and a colon. */
export interface Remark {
  code: string;
  text: Text;
}

/** What a cell gives to the request. What is not understood here is passed on as typed, for the engine to judge. */
export interface Reading {
  /** Absent where the cell says nothing. */
  value?: InputValue;
  /** The currency that the cell says its amount is in. */
  currency?: string;
  /** Its words that name no option. */
  strays?: string[];
  /** Refuses the row. */
  fault?: Remark;
  /** Says how a cell that needed some judgement was read. */
  note?: Remark;
}

export const NOTHING: Reading = {};
export const SAYS_NO = /^(нет|no|none|false|ложь)$/i;

export function otherCurrency(stated: string, currency: string, hint?: Text): Remark {
  return {
    code: 'currency-conflict',
    text: {
      ru: `сумма указана в ${stated}, а валюта расчёта — ${currency}. Исправьте сумму или валюту.${hint?.ru ?? ''}`,
      en: `the amount is in ${stated}, but the quote is in ${currency}. Correct the amount or the currency.${hint?.en ?? ''}`,
    },
  };
}
