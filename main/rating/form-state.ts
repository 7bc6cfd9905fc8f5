import { HOME_CURRENCY } from '../../shared/formats/currency.ts';
import type { FormState, OptionState } from '../../shared/rating/api.ts';
import { reasonPath, valueAt, withValue } from '../../shared/rating/request-paths.ts';
import type { QuoteRequest } from '../../shared/rating/request.ts';
import { LONG_CHOICE } from '../../shared/tariffs/keywords.ts';
import { writeRange } from '../../shared/tariffs/range.ts';
import { ownCurrency } from '../../shared/tariffs/traits.ts';
import { Exact } from './exact.ts';
import { sideFrame, type Frame, type Item } from './frame.ts';
import { rangeNow } from './limits.ts';
import { newFrame } from './rate.ts';
import { blankItem, MAX_LIST_ITEMS } from './read/inputs.ts';
import { readRequest } from './read/request.ts';
import { isFields, type Fields } from './read/scalars.ts';
import { pathOf, slotsOf, type Field, type Input, type Tariff } from './tariff.ts';

/** Hiding one field can hide another; no sensible form chains more of them than this. */
const MAX_PASSES = 8;

function optionStates(field: Field, frame: Frame, tariff: Tariff): Record<string, OptionState> | undefined {
  const { listed, figure, optionConditions } = field;
  if (listed) {
    const cellOf = (index: number): Exact | undefined => {
      const cell = listed.column ? undefined : listed.cells[index]?.[0]?.value;
      return cell instanceof Exact ? cell : undefined;
    };
    return Object.fromEntries(
      listed.row.keys.map(({ key, index }) => [key, { figure: cellOf(index)?.toFigure().value }]),
    );
  }
  if (!figure && optionConditions.size === 0) return undefined;

  // Thousands of figures cannot be worked out at each keystroke, and no one would see them.
  const chosen = [slotsOf(field, frame)[field.slot]].flat().filter((id) => typeof id === 'string');
  const ids = field.options.length > LONG_CHOICE ? [...chosen, ...optionConditions.keys()] : field.options;
  const states = (field.options.length ? ids : ['yes']).map((id): [string, OptionState] => {
    const aside = sideFrame(frame);
    aside.slots[tariff.optionSlot] = id;
    const value = id === field.nothing ? undefined : (figure?.evaluate(aside) as Exact | undefined);
    const unavailable =
      aside.findings.some(({ code }) => code === 'no-table-value') ||
      optionConditions.get(id)?.evaluate(aside) === false;
    return [id, { figure: value?.rounded(20).toFigure().value, unavailable: unavailable || undefined }];
  });
  return Object.fromEntries(states);
}

function survey(tariff: Tariff, request: Fields): FormState {
  const frame = newFrame(tariff);
  readRequest(frame, tariff, request);
  const form: FormState = { hidden: [], required: [], options: {} };

  const visit = (input: Input, own: Frame, given: unknown): void => {
    const path = pathOf(input, own);
    // A field whose condition cannot be told yet waits out of sight.
    if (input.when && input.when.evaluate(own) !== true) return void form.hidden.push(path);
    if (input.required || input.requiredWhen?.evaluate(own)) form.required.push(path);

    const states = input.kind === 'field' ? optionStates(input, own, tariff) : undefined;
    if (states) form.options[path] = states;
    const range = input.kind === 'field' && input.limits && rangeNow(input.interval, input.limits, sideFrame(own));
    if (range) (form.ranges ??= {})[path] = writeRange(range.range);
    if (input.kind === 'group') for (const field of input.fields.values()) visit(field, own, undefined);
    if (input.kind !== 'list' || !Array.isArray(given)) return;
    const read = new Map(
      ((frame.slots[input.slot] as Item[] | null | undefined) ?? []).map((item) => [item.path, item]),
    );
    for (const index of given.slice(0, MAX_LIST_ITEMS).keys()) {
      const blank = blankItem(input, index);
      for (const field of input.fields.values())
        visit(field, sideFrame(frame, read.get(blank.path) ?? blank), undefined);
    }
  };

  // What is required and not yet given is unknown, as it is when the request is priced.
  for (const input of tariff.inputs.values()) {
    if (input.required && !input.when && frame.slots[input.slot] === null) frame.slots[input.slot] = undefined;
  }
  for (const input of tariff.inputs.values()) {
    visit(input, frame, isFields(request.inputs) ? request.inputs[input.id] : undefined);
  }
  if (frame.slots[0] === HOME_CURRENCY) form.hidden.push('exchange');
  return form;
}

/** Which fields the form shows and needs, and the request without the hidden ones or their reasons. */
export function settleForm(tariff: Tariff, typed: QuoteRequest): { request: QuoteRequest; form: FormState } {
  const currency = ownCurrency(tariff.definition);
  let request = currency && !typed.currency ? { ...typed, currency } : typed;
  for (let pass = 1; ; pass++) {
    const form = survey(tariff, { ...request });
    const unwanted = form.hidden
      .flatMap((path) => [path, reasonPath(path)])
      .filter((path) => valueAt(request, path) !== undefined);
    for (const path of unwanted) request = withValue(request, path, undefined);
    if (unwanted.length === 0) return { request, form };
    request = { ...request, inputs: request.inputs ?? {} };
    if (pass === MAX_PASSES) return { request, form };
  }
}
