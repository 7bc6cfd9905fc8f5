import { isMoney, readMeasure, type Measure } from './units.ts';

const MAX_LENGTH = 600;
const MOST_WORDS = 5;
/** Passes over most texts quickly. */
const MAY_STATE =
  /тыс|млн|млрд|трлн|милли|т\.? ?р|тыр|руб|долл|евро|юан|тенге|франк|фунт|[ий]ен|дирх|грн|грив|(сом|сум|драм|манат|лир|крон)ах|ских сум|рупи|злот|лари|pounds|francs|rupees|валют|у\.? ?е|условн|коп|сотн|thous|ths|tsd|illion|ml?n|bn|000|ro?uble|dollar|euro|yuan|currency|hundred|lakh|crore|[$€£₽₸¥]|(?<![a-z])[kmt]?[a-z]{3}[km]?(?![a-z])|[,(] ?[km]\b/i;
const WORD = /[^\s,;:()[\]*/=—–]+/g;
const AFTER_FIGURE = /\d[\s.,]*(\([^)]*\)\s*)?$/;
const SET_OFF = /(^|[,;:([*—–-]|(?<!\p{L})(в|in))\s*$/iu;
const ENDS_PHRASE = /^\.?\s*($|[,;:)\]*¹²³])/;
const OF_EXCHANGE = /курс|exchange|эквивалент|оплат|уплат|payable/i;

/** The unit of money that a title, heading or note names among other words. An amount, such as “over 5 млн”, names none. */
export function statedMeasure(text: string): (Measure & { alone: boolean }) | undefined {
  if (text.length > MAX_LENGTH || !MAY_STATE.test(text)) return undefined;
  // What is in quotes is a name: ООО «Миллион».
  const plain = text.replace(/«[^»]*»|"[^"]*"|“[^”]*”/g, ' « ').replaceAll('_', ' ');
  const words = [...plain.matchAll(WORD)];
  let found: Measure | undefined;
  let rest = plain;
  for (let from = 0; from < words.length; from++) {
    const start = words[from]?.index ?? 0;
    for (let to = Math.min(words.length, from + MOST_WORDS) - 1; to >= from; to--) {
      const end = (words[to]?.index ?? 0) + (words[to]?.[0].length ?? 0);
      const phrase = plain.slice(start, end);
      const measure = readMeasure(phrase);
      if (!measure || !isMoney(measure)) continue;
      if (isStatement(measure, plain.slice(0, start), phrase, plain.slice(end))) {
        found = found ? joined(found, measure) : measure;
        rest = rest.replace(phrase, '');
      }
      from = to;
      break;
    }
  }
  return found && { ...found, alone: !/\p{L}{3}/u.test(rest) };
}

function isStatement({ scale, currency }: Measure, before: string, phrase: string, after: string): boolean {
  const saysIn = /^(в|in)\s/i.test(phrase);
  const isSetOff = saysIn || SET_OFF.test(before);
  const afterYear =
    /(?<![\d\s]\s\d*|\d)(19|20)\d\d[\s,]*$|\d\.\d\d\.\d{2,4}[\s,]*$/.test(before) || /\d,\s+$/.test(before);
  if (AFTER_FIGURE.test(before) && !saysIn && !afterYear) return false;
  if (/^1/.test(phrase)) return /[x×х*]\s*$/i.test(before);
  if (/^\.?\s*\d/.test(after) && !saysIn && !scale) return false;
  // Many a word is also a currency's code: all, top, cup.
  if (!scale && /^(in )?[a-z]{3}$/i.test(phrase) && !/[A-Z]{3}$|usd|eur|rub/.test(phrase)) return false;
  if (/^(in )?(ALL|TOP|CUP|GEL|PEN|MAD|SOS|BOB|TRY)$/i.test(phrase) && !/[,(:]\s*$/.test(before)) return false;
  if (/^(в |in )?\p{L}\.?$/iu.test(phrase)) return /[,(]\s*$/.test(before) && ENDS_PHRASE.test(after);
  if (scale) return currency !== undefined || isSetOff || /^(тыс|млн|млрд|mln|['’‘]000)/i.test(phrase);
  if (OF_EXCHANGE.test(before + after)) return false;
  return saysIn || (ENDS_PHRASE.test(after) && (isSetOff || /[A-Z]{3}|[$€£]/.test(phrase)));
}

/** Two units in one text are one only if neither contradicts the other. */
function joined(one: Measure, other: Measure): Measure {
  const differ = <Value>(a: Value, b: Value): boolean => a !== undefined && b !== undefined && a !== b;
  const clash =
    differ(one.currency, other.currency) ||
    differ(one.scale, other.scale) ||
    Boolean(one.currency && other.currency && one.scale !== other.scale);
  return {
    currency: one.currency ?? other.currency,
    scale: one.scale ?? other.scale,
    vague: one.vague || other.vague || clash,
  };
}
