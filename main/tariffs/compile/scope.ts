import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { BUILT_IN_NAMES, SECOND_FORMAT_BUILT_INS } from '../../rating/built-ins.ts';
import type { Table } from '../../rating/table.ts';
import type { Expression, Input } from '../../rating/tariff.ts';
import { NEEDS_FORMAT_2, needsFormatTwo } from './first-format.ts';
import { NO_SUCH, type Place, type Problems } from './problems.ts';
import {
  builtInReference,
  columnReference,
  fieldReference,
  groupReference,
  isNumeric,
  itemsReference,
} from './references.ts';
import type { Site } from './site.ts';

interface Binding {
  /** Undefined where the thing named has a problem of its own. Absent where it has no value for a formula. */
  resolve?: (site: Site) => Expression | undefined;
  input?: Input;
  /** The inputs that count as used once the name is. */
  uses?: Input[];
}

function premiumUnknown(site: Site): undefined {
  const text = {
    ru: 'Премия ещё не известна: «premium» доступна только в разделе total и в правилах.',
    en: 'The premium is not known yet: only the steps under total, and rules, can read “premium”.',
  };
  return site.error('type-error', text, 'premium');
}

/** The names that a formula can see. */
export class Scope {
  readonly definition: TariffDefinition;
  readonly tables: Map<string, Table>;
  /** Shared by all scopes of a tariff. */
  readonly used: Set<Input>;
  /** Its formulas are worked out for each item of a list, and can see steps. */
  isPerItem = false;
  readonly #problems: Problems;
  readonly #parent: Scope | undefined;
  readonly #bindings = new Map<string, Binding>();

  /** The steps with `each`, by their list's id and then their own. */
  readonly #itemSteps = new Map<string, Map<string, Binding>>();

  constructor(definition: TariffDefinition, tables: Map<string, Table>, problems: Problems, parent?: Scope) {
    this.definition = definition;
    this.tables = tables;
    this.used = parent?.used ?? new Set();
    this.#problems = problems;
    this.#parent = parent;
    for (const name of parent ? [] : BUILT_IN_NAMES) {
      if (definition.format === '1' && SECOND_FORMAT_BUILT_INS.includes(name)) continue;
      this.#bindings.set(name, { resolve: name === 'premium' ? premiumUnknown : () => builtInReference(name) });
    }
  }

  inner(): Scope {
    return new Scope(this.definition, this.tables, this.#problems, this);
  }

  /** A list's fields and `option` may hide an outer name; nothing else may. */
  shadow(name: string, binding: Binding): void {
    this.#bindings.set(name, binding);
  }

  define(name: string, path: Place, binding: Binding): void {
    if (!this.#find(name)) return this.shadow(name, binding);
    this.#problems.taken(name, path);
  }

  /** A name that only the formulas of a list's items see. */
  defineInItems(list: Input, name: string, binding: Binding): void {
    this.#itemSteps.set(list.id, (this.#itemSteps.get(list.id) ?? new Map<string, Binding>()).set(name, binding));
  }

  defineInput(input: Input): void {
    const members = 'fields' in input ? [...input.fields.values()] : [];
    const binding: Binding = { input, uses: [input] };
    if (input.kind === 'field') binding.resolve = () => fieldReference(input);
    if (input.kind === 'group') {
      binding.resolve = () => groupReference(input);
      binding.uses = [input, ...members.filter(isNumeric)];
    }
    const counts = input.kind === 'list' && this.definition.format !== '1';
    if (counts) binding.resolve = () => itemsReference(input);
    this.define(input.id, ['inputs', input.id], binding);

    for (const field of members) {
      const name = `${input.id}.${field.id}`;
      const uses = [input, field];
      if (input.kind === 'group') this.shadow(name, { input: field, uses, resolve: () => fieldReference(field) });
      else if (input.kind === 'list' && (isNumeric(field) || field.definition.type === 'choice')) {
        this.shadow(name, { uses, resolve: () => columnReference(input, field) });
      } else if (counts && field.definition.type === 'flag') {
        this.shadow(name, { uses, resolve: () => itemsReference(input, field) });
      }
    }
  }

  /** A scope in which a list's fields go by their own names, as those of the current item. */
  withItemOf(list: Input | undefined): Scope {
    const scope = this.inner();
    scope.isPerItem = list?.kind === 'list' && this.#parent !== undefined;
    for (const field of list?.kind === 'list' ? list.fields.values() : []) {
      scope.shadow(field.id, { input: field, uses: [field], resolve: () => fieldReference(field) });
    }
    for (const [name, binding] of this.#stepsOf(list?.id ?? '')) scope.shadow(name, binding);
    return scope;
  }

  value(name: string, site: Site): Expression | undefined {
    const binding = this.#use(name);
    if (binding?.resolve) return binding.resolve(site);
    if (!binding && SECOND_FORMAT_BUILT_INS.includes(name))
      return site.error(NEEDS_FORMAT_2, needsFormatTwo(name), name);
    if (!binding) return site.unknown(NO_SUCH.name, name, this.#names());
    const text = {
      ru: `У поля «${name}» нет значения для формулы. Укажите одно из полей списка через точку или используйте given(${name}).`,
      en: `“${name}” has no value for a formula. Name one of a list’s fields after a dot, or use given(${name}).`,
    };
    return site.error('type-error', text, name);
  }

  input(name: string, site: Site): Input | undefined {
    const known = (): string[] => this.#names().filter((other) => this.#find(other)?.input);
    return this.#use(name)?.input ?? site.unknown(NO_SUCH.input, name, known());
  }

  #stepsOf(list: string): Iterable<[string, Binding]> {
    return this.#itemSteps.get(list) ?? (this.#parent ? this.#parent.#stepsOf(list) : []);
  }

  #use(name: string): Binding | undefined {
    const binding = this.#find(name);
    for (const input of binding?.uses ?? []) this.used.add(input);
    return binding;
  }

  #find(name: string): Binding | undefined {
    return this.#bindings.get(name) ?? (this.#parent && this.#parent.#find(name));
  }

  #names(): string[] {
    return [...this.#bindings.keys(), ...(this.#parent ? this.#parent.#names() : [])];
  }
}
