import { COMMON_LABELS } from '../wording/labels.ts';
import type { Lang, Text } from '../wording/text.ts';

/** What a particular holds. Each kind has a reader in the engine and a box on the form. */
type Kind = { kind: 'date' } | { kind: 'line' | 'paragraphs'; maxLength: number };

type Declaration = Kind & {
  label: Text;
  help?: Text;
  /** What else a portfolio's column may be called. Nothing vague: an office's own column would end up on sheets. */
  synonyms?: string[];
  /** The same in every option of a draft. */
  shared: boolean;
  /** Carried into a renewal. */
  renewed: boolean;
};

/** The optional fields of a request that do not bear on the price. All that reads or shows them follows this table. */
const DECLARED = {
  /** The last day on which the quote may be accepted. */
  validUntil: {
    kind: 'date',
    label: COMMON_LABELS.validUntil,
    synonyms: ['Действителен до'],
    shared: true,
    renewed: false,
  },
  broker: {
    kind: 'line',
    maxLength: 500,
    label: { ru: 'Брокер', en: 'Broker' },
    synonyms: ['Страховой брокер', 'Посредник', 'Intermediary'],
    shared: true,
    renewed: true,
  },
  subject: {
    kind: 'paragraphs',
    maxLength: 20_000,
    label: { ru: 'Объект страхования', en: 'Subject of insurance' },
    help: {
      ru: 'Что и где застраховано: адрес, маршрут, груз.',
      en: 'What is insured and where: address, route, goods.',
    },
    shared: true,
    renewed: true,
  },
  conditions: {
    kind: 'paragraphs',
    maxLength: 20_000,
    label: { ru: 'Особые условия', en: 'Special conditions' },
    help: { ru: 'Франшиза, лимиты, исключения, оговорки.', en: 'Excess, limits, exclusions, conditions precedent.' },
    shared: false,
    renewed: true,
  },
} satisfies Record<string, Declaration>;

export type Particulars = { [Id in keyof typeof DECLARED]?: string };
export type Particular = Declaration & { id: keyof Particulars };

export const PARTICULARS = Object.entries(DECLARED).map(([id, declared]) => ({ id, ...declared })) as Particular[];

/** One value for each particular, by its id. */
export function byParticular<Value>(valueOf: (one: Particular) => Value): Record<Particular['id'], Value> {
  return Object.fromEntries(PARTICULARS.map((one) => [one.id, valueOf(one)])) as Record<Particular['id'], Value>;
}

export interface WrittenText {
  id: Particular['id'];
  kind: 'line' | 'paragraphs';
  label: string;
  /** Its only line break is `\n`, and a `line` has none. */
  text: string;
}

/** The texts that a request gives, as they are shown. It may come from anyone's file, so nothing else is let through. */
export function writtenTexts(request: Particulars, lang: Lang): WrittenText[] {
  return PARTICULARS.flatMap((one) => {
    const given: unknown = request[one.id];
    if (one.kind === 'date' || typeof given !== 'string') return [];
    const lines = given.slice(0, one.maxLength).split(/\r\n|[\n-\r\u0085\u2028\u2029]/);
    const text = (one.kind === 'line' ? lines.filter(Boolean).join(' ') : lines.join('\n')).trim();
    return text ? [{ id: one.id, kind: one.kind, label: one.label[lang], text }] : [];
  });
}
