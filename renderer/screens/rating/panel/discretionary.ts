import { isBlank, listOf } from '../../../../shared/rating/request-paths.ts';
import type { QuoteEditor } from '../editor.svelte.ts';
import { isDiscretionary } from '../fields/input-kinds.ts';

/** The coefficients on the form that the underwriter is free to choose, in the form's order. */
export function discretionaryPaths(editor: QuoteEditor): string[] {
  return Object.entries(editor.definition.inputs)
    .flatMap(([id, input]) => {
      const path = `inputs.${id}`;
      if (editor.isHidden(path)) return [];
      if (!('fields' in input)) return isDiscretionary(input) ? [path] : [];
      const fields = Object.entries(input.fields).flatMap(([name, field]) => (isDiscretionary(field) ? [name] : []));
      if (input.type === 'group' || fields.length === 0) return fields.map((name) => `${path}.${name}`);
      return listOf(editor.value(path)).flatMap((row, place) =>
        isBlank(row) ? [] : fields.map((name) => `${path}.${place + 1}.${name}`),
      );
    })
    .filter((path) => !editor.isHidden(path));
}
