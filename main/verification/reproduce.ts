import { createContext, Script } from 'node:vm';
import { showMoney } from '../../shared/formats/show-number.ts';
import type { PricedResult, ResultStep } from '../../shared/rating/result.ts';
import { inBoth, type Lang, type Text } from '../../shared/wording/text.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import type { SheetContents } from '../issuing/attachments.ts';
import { describe } from '../rating/describe/describe.ts';
import { rate } from '../rating/rate.ts';
import type { Tariff } from '../rating/tariff.ts';
import { plainName } from '../signing/certificate.ts';
import { readCarriedTariff } from '../tariffs/read-tariff.ts';

/** A sheet with the most objects that a request may have takes under a second. */
const PATIENCE_SECONDS = 20;

export interface Reproduction {
  /** Why the embedded figures do not follow from the embedded request. Absent if they do. */
  problem?: Text;
  /** Of the embedded tariff file, as worked out here. */
  edition?: { title: Text; name: string; fingerprint: string };
  /** The calculation as repeated here, in the reader's language. */
  result?: PricedResult;
}

function stepFigures(steps: ResultStep[]): unknown {
  return (
    Array.isArray(steps) && steps.map((step) => [step?.id, step?.value, step?.fraction, step?.override?.tariff?.value])
  );
}

/** Figures only, since a later release may word things differently. An embedded result may lack any of them. */
const FIGURES: [Text, (result: PricedResult) => unknown][] = [
  [{ ru: 'премия', en: 'premium' }, ({ premium, currency }) => [premium, currency]],
  [{ ru: 'необходимость согласования', en: 'need for approval' }, ({ status }) => status],
  [{ ru: 'страховая сумма', en: 'sum insured' }, ({ sumInsured }) => sumInsured],
  [{ ru: 'тарифная ставка', en: 'rate' }, ({ rate, combinedCoefficient }) => [rate?.value, combinedCoefficient?.value]],
  [{ ru: 'срок', en: 'term' }, ({ term }) => [term.start, term.end, term.days, term.months]],
  [
    { ru: 'редакция тарифа', en: 'tariff edition' },
    ({ tariff }) => [tariff.product, tariff.edition, tariff.fingerprint],
  ],
  [{ ru: 'степень риска', en: 'risk degree' }, ({ riskDegree }) => riskDegree?.id],
  [{ ru: 'шаги расчёта', en: 'steps' }, ({ steps }) => stepFigures(steps)],
  [
    { ru: 'строки расчёта', en: 'lines' },
    ({ lines }) => lines.map((line) => [line.sumInsured, line.rate, line.premium, stepFigures(line.steps)]),
  ],
  [
    { ru: 'поправки к итогу', en: 'steps on the total' },
    ({ adjustments = [] }) =>
      adjustments.map(({ id, kind, value, change, premium }) => [id, kind, value, change, premium]),
  ],
  [
    { ru: 'график платежей', en: 'instalments' },
    ({ schedule = [] }) => schedule.map(({ due, amount }) => [due, amount]),
  ],
  [
    { ru: 'рублёвый эквивалент', en: 'rouble equivalent' },
    ({ roubleEquivalent: inRoubles }) => [inRoubles?.rate, inRoubles?.sumInsured, inRoubles?.premium],
  ],
];

/** Goes no deeper than the figures worked out here, however deeply the embedded ones are nested. */
function isSame(repeated: unknown, embedded: unknown): boolean {
  if (!Array.isArray(repeated)) return repeated === embedded;
  const sameLength = Array.isArray(embedded) && embedded.length === repeated.length;
  return sameLength && repeated.every((item, index) => isSame(item, embedded[index]));
}

function difference(repeated: PricedResult, embedded: PricedResult): Text | undefined {
  const differing = FIGURES.filter(([, figures]) => !isSame(figures(repeated), figures(embedded)));
  if (differing.length === 0) return undefined;
  const names = inBoth((lang) => differing.map(([name]) => name[lang]).join(', '));
  const premium = inBoth((lang) => showMoney(repeated.premium, repeated.currency, lang));
  return {
    ru: `Вложенные исходные данные и тариф дают премию ${premium.ru}. С листом не совпадает: ${names.ru}.`,
    en: `The embedded request and tariff give a premium of ${premium.en}. The sheet differs in: ${names.en}.`,
  };
}

function priceAgain({ quote, tariffSource }: SheetContents, lang: Lang): Reproduction {
  let tariff: Tariff;
  try {
    tariff = readCarriedTariff(tariffSource);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { problem: inBoth((each) => plainName(error.failure.text[each])) };
  }
  const { edition: name, fingerprint } = tariff.ref;
  const edition = { title: tariff.definition.title, name, fingerprint };
  const rating = rate(tariff, quote.request, { limits: quote.limits, stored: true });
  const result = describe(rating, lang);
  if (result.status !== 'refused') return { edition, result, problem: difference(result, quote.result) };
  const cause = inBoth((each) => plainName(describe(rating, each).notices[0]?.message ?? ''));
  const problem = {
    ru: `По вложенному тарифу эти исходные данные рассчитать нельзя. ${cause.ru}`,
    en: `The embedded tariff refuses the embedded request. ${cause.en}`,
  };
  return { edition, problem };
}

// Not a sandbox: a script's timeout is Node's only way to interrupt code that never yields.
const interruptible = { script: new Script('work()'), context: createContext({}) };

/** Prices the embedded request again, by the embedded tariff and under the embedded authority limits. */
export function reproduce(contents: SheetContents, lang: Lang, seconds = PATIENCE_SECONDS): Reproduction {
  const { script, context } = interruptible;
  context.work = () => priceAgain(contents, lang);
  try {
    return script.runInContext(context, { timeout: seconds * 1000 }) as Reproduction;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    const problem = {
      ru: `Расчёт не удалось повторить за ${seconds} с. Если компьютер был занят или засыпал, проверьте лист ещё раз.`,
      en: `The calculation could not be repeated in ${seconds} s. If this PC was busy or asleep, check the sheet again.`,
    };
    return { problem };
  } finally {
    delete context.work;
  }
}
