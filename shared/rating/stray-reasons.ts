import type { TariffDefinition } from '../tariffs/definition.ts';
import { findInput } from './path-labels.ts';
import { isBlank, valueAt, withValue } from './request-paths.ts';
import type { QuoteRequest } from './request.ts';

/** Whether the value that the reason at this path would justify is empty. */
export function lacksValue(request: QuoteRequest, path: string, definition: TariffDefinition): boolean {
  if (path.startsWith('overrides.')) return isBlank(valueAt(request, path.replace(/reason$/, 'value')));
  // A checklist's note has the same box, and justifies no value.
  if (!path.startsWith('reasons.')) return false;
  const key = path.replace(/^reasons\.(inputs\.)?/, '');
  const input = findInput(definition, key)?.found;
  // Left empty, these still stand at a value on the form.
  if (input?.type === 'degree' || (input?.type === 'choice' && input.default !== undefined)) return false;
  return isBlank(valueAt(request, `inputs.${key}`));
}

/**
 * A form's request without the reasons whose values were erased, so they neither block the price nor reach the sheet.
 * The draft keeps them, as it keeps a hidden field: a value is often erased only to be typed again.
 */
export function withoutStrayReasons(request: QuoteRequest, definition: TariffDefinition): QuoteRequest {
  const keysAt = (path: string): string[] => {
    const held = valueAt(request, path);
    return typeof held === 'object' && held !== null && !Array.isArray(held) ? Object.keys(held) : [];
  };
  return [
    ...keysAt('reasons').map((key) => `reasons.${key}`),
    ...keysAt('overrides').map((id) => `overrides.${id}.reason`),
  ]
    .filter((path) => valueAt(request, path) !== undefined && lacksValue(request, path, definition))
    .reduce((kept, path) => withValue(kept, path, undefined), request);
}
