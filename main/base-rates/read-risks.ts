import {
  ASSUMPTION_FIELDS,
  ASSUMPTIONS,
  MAX_RISK_NAME,
  MAX_RISKS,
  type Assumptions,
} from '../../shared/base-rates/methodology.ts';
import { excerpt, inBoth, quoted, type Text } from '../../shared/wording/text.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import { readAssumptions } from './read-assumptions.ts';

export interface NamedRisk extends Assumptions {
  /** May be empty. */
  name: string;
}

const KEYS: string[] = ['name', ...ASSUMPTION_FIELDS];

/** JSON may give a figure as a number. Anything but that or a string is shown to the user as it stands. */
const asTyped = (value: unknown): string =>
  typeof value === 'string' ? value : value === undefined || value === null ? '' : JSON.stringify(value);

function readRisk(value: unknown): { risk?: NamedRisk; faults: Text[] } {
  const fields = KEYS.join(', ');
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    return {
      faults: [{ ru: `Нужен объект с полями ${fields}.`, en: `An object with the fields ${fields} is needed.` }],
    };
  }
  const given = value as Record<string, unknown>;
  const typed = Object.fromEntries(ASSUMPTION_FIELDS.map((field) => [field, asTyped(given[field])])) as Assumptions;
  const { assumptions, problems } = readAssumptions(typed);
  const name = asTyped(given.name).trim();
  const faults = problems.map(({ field, cause }) =>
    inBoth((lang) => `${ASSUMPTIONS[field].label[lang]} (${field}): ${cause[lang]}`),
  );
  const unknown = Object.keys(given).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) {
    faults.unshift({
      ru: `Поле ${quoted(excerpt(unknown), 'ru')} неизвестно; допускаются ${fields}.`,
      en: `The field ${quoted(excerpt(unknown), 'en')} is unknown; the fields are ${fields}.`,
    });
  }
  if (name.length > MAX_RISK_NAME) {
    faults.push({
      ru: `Название длиннее ${MAX_RISK_NAME} знаков.`,
      en: `The name is over ${MAX_RISK_NAME} characters.`,
    });
  }
  return { risk: assumptions && { name, ...assumptions }, faults };
}

/** Reads one risk or a list of them, and throws with every fault of every risk. */
export function readRisks(given: unknown): NamedRisk[] {
  const list: unknown[] = Array.isArray(given) ? given : [given];
  if (list.length === 0 || list.length > MAX_RISKS) {
    throw new UserError('bad-risks', {
      ru: `Рисков в списке: ${list.length}; допускается от 1 до ${MAX_RISKS}.`,
      en: `The list has ${list.length} risks; 1 to ${MAX_RISKS} are allowed.`,
    });
  }
  const read = list.map(readRisk);
  const faults = read.flatMap(({ faults }, index) =>
    faults.map(({ ru, en }) =>
      list.length > 1 ? { ru: `Риск ${index + 1}. ${ru}`, en: `Risk ${index + 1}. ${en}` } : { ru, en },
    ),
  );
  if (faults.length === 0) return read.flatMap(({ risk }) => risk ?? []);
  throw new UserError(
    'bad-risks',
    inBoth((lang) => faults.map((fault) => fault[lang]).join('\n')),
  );
}
