import jsep from 'jsep';
import { showNumber } from '../../../shared/formats/show-number.ts';
import type { InputDefinition, TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { allAxes, optionsNamed } from '../../../shared/tariffs/table-keys.ts';
import { inBoth, quoted, type Lang, type Text } from '../../../shared/wording/text.ts';
import { BUILT_INS } from '../built-ins.ts';
import { nameOf } from '../formula-name.ts';
import { applied, atom, BINDING, bracketed, joined, type Written } from './notation.ts';

type Named = { label: Text; options?: Record<string, { label: Text }> };

const WORDS = {
  ru: {
    sum: 'сумма',
    product: 'произведение',
    count: 'количество',
    given: 'указано',
    has: 'включает',
    not: 'не',
    if: 'если',
    then: 'то',
    else: 'иначе',
  },
  en: {
    sum: 'sum',
    product: 'product',
    count: 'count',
    given: 'given',
    has: 'includes',
    not: 'not',
    if: 'if',
    then: 'then',
    else: 'otherwise',
  },
};

/** Everything that a formula can name. A list's fields also go by their own names, and `each` says whose come first. */
function namesOf({ inputs, parameters, steps, lines, tables }: TariffDefinition, each?: string): Map<string, Named> {
  const fieldsOf = (input: InputDefinition | undefined): [string, Named][] =>
    input && 'fields' in input ? Object.entries(input.fields) : [];
  const stepsOf = (line: TariffDefinition['lines'][number]): [string, Named][] => Object.entries(line.steps ?? {});
  return new Map<string, Named>([
    ...Object.entries(tables ?? {}).map(([id, { label }]): [string, Named] => [id, { label }]),
    ...Object.values(inputs).flatMap(fieldsOf),
    ...lines.flatMap(stepsOf),
    ...Object.entries(BUILT_INS).map(([name, label]): [string, Named] => [name, { label }]),
    ...Object.entries<Named>({ ...inputs, ...parameters, ...steps }),
    ...Object.entries(inputs).flatMap(([id, input]) =>
      fieldsOf(input).map(([key, field]): [string, Named] => {
        const label = (lang: Lang): string => `${input.label[lang]} · ${field.label[lang]}`;
        return [`${id}.${key}`, { ...field, label: { ru: label('ru'), en: label('en') } }];
      }),
    ),
    ...Object.entries(steps).flatMap(([id, step]): [string, Named][] => {
      const list = inputs[step.each ?? ''];
      return list
        ? [[`${step.each}.${id}`, { label: inBoth((lang) => `${list.label[lang]} · ${step.label[lang]}`) }]]
        : [];
    }),
    ...fieldsOf(inputs[each ?? '']),
    ...lines.filter((line) => line.each === each).flatMap(stepsOf),
  ]);
}

/** A formula of a checked tariff with labels in place of ids. `each` is the list of the line that it belongs to. */
export function formulaInWords(definition: TariffDefinition, formula: string, lang: Lang, each?: string): string {
  const names = namesOf(definition, each);
  const words = WORDS[lang];

  const call = ({ callee, arguments: given }: jsep.CallExpression): Written => {
    const name = nameOf(callee) ?? '';
    const table = definition.tables?.[name];
    const axes = table ? allAxes(table) : [];
    const operands = given.map((operand, place) => {
      const key =
        operand.type === 'Literal' &&
        optionsNamed(definition, axes[place]?.options ?? '')?.[String(operand.value as string)];
      return key ? atom(quoted(key.label[lang], lang)) : write(operand, given[0]);
    });
    const [first = atom(''), second = atom('')] = operands;
    if (name === 'has') return { text: `${first.text} ${words.has} ${second.text}`, binding: BINDING.comparison };
    if (name === 'given') return atom(`${words.given} ${first.text}`);
    if (name === 'sum' || name === 'product' || name === 'count') return applied(words[name], operands, lang);
    return applied(table ? `${quoted(table.label[lang], lang)} ` : name, operands, lang);
  };

  const write = (parsed: jsep.Expression, comparedWith?: jsep.Expression): Written => {
    const node = parsed as jsep.CoreExpression;
    const name = nameOf(node);
    if (name !== undefined) return atom(`[${names.get(name)?.label[lang] ?? name}]`);
    switch (node.type) {
      case 'Literal': {
        if (typeof node.value !== 'string') return atom(showNumber(node.raw, lang));
        const option = names.get(nameOf(comparedWith) ?? '')?.options?.[node.value];
        return atom(quoted(option?.label[lang] ?? node.value, lang));
      }
      case 'CallExpression':
        return call(node);
      case 'UnaryExpression':
        return atom(`${node.operator === '!' ? `${words.not} ` : '−'}${bracketed(write(node.argument), BINDING.atom)}`);
      case 'BinaryExpression':
        return joined(node.operator, write(node.left, node.right), write(node.right, node.left), lang);
      case 'ConditionalExpression': {
        const [test, then, otherwise] = [node.test, node.consequent, node.alternate].map((part) => write(part).text);
        return {
          text: `${words.if} ${test}, ${words.then} ${then}, ${words.else} ${otherwise}`,
          binding: BINDING.condition,
        };
      }
      default:
        return atom(formula);
    }
  };
  return write(jsep(formula)).text;
}
