import { BUILT_IN_NAMES } from '../../rating/built-ins.ts';
import type { Table } from '../../rating/table.ts';
import type { Expression, Input } from '../../rating/tariff.ts';
import { NO_SUCH, type Place, type Problems } from './problems.ts';
import { builtInReference, columnReference, fieldReference, groupReference, isNumeric } from './references.ts';
import type { Site } from './site.ts';

interface Binding {
  /** Undefined where the thing named has a problem of its own. Absent where it has no value for a formula. */
  resolve?: (site: Site) => Expression | undefined;
  input?: Input;
  /** The inputs that count as used once the name is. */
  uses?: Input[];
}

/** The names that a formula can see. */
export class Scope {
  readonly tables: Map<string, Table>;
  /** Shared by all scopes of a tariff. */
  readonly used: Set<Input>;
  readonly #problems: Problems;
  readonly #parent: Scope | undefined;
  readonly #bindings = new Map<string, Binding>();

  constructor(tables: Map<string, Table>, problems: Problems, parent?: Scope) {
    this.tables = tables;
    this.used = parent?.used ?? new Set();
    this.#problems = problems;
    this.#parent = parent;
    if (!parent) for (const name of BUILT_IN_NAMES) this.#bindings.set(name, { resolve: () => builtInReference(name) });
  }

  inner(): Scope {
    return new Scope(this.tables, this.#problems, this);
  }

  /** A list's fields and `option` may hide an outer name; nothing else may. */
  shadow(name: string, binding: Binding): void {
    this.#bindings.set(name, binding);
  }

  define(name: string, path: Place, binding: Binding): void {
    if (!this.#find(name)) return this.shadow(name, binding);
    this.#problems.error('repeated-name', path, {
      ru: `Имя «${name}» уже занято полем, параметром, шагом или встроенным значением. Выберите другое.`,
      en: `The name “${name}” is already that of an input, a parameter, a step or a built-in value. Choose another.`,
    });
  }

  defineInput(input: Input): void {
    const members = 'fields' in input ? [...input.fields.values()] : [];
    const binding: Binding = { input, uses: [input] };
    if (input.kind === 'field') binding.resolve = () => fieldReference(input);
    if (input.kind === 'group') {
      binding.resolve = () => groupReference(input);
      binding.uses = [input, ...members.filter(isNumeric)];
    }
    this.define(input.id, ['inputs', input.id], binding);

    for (const field of members) {
      const name = `${input.id}.${field.id}`;
      const uses = [input, field];
      if (input.kind === 'group') this.shadow(name, { input: field, uses, resolve: () => fieldReference(field) });
      else if (input.kind === 'list' && (isNumeric(field) || field.definition.type === 'choice')) {
        this.shadow(name, { uses, resolve: () => columnReference(input, field) });
      }
    }
  }

  /** A scope in which a list's fields go by their own names, as those of the current item. */
  withItemOf(list: Input | undefined): Scope {
    const scope = this.inner();
    for (const field of list?.kind === 'list' ? list.fields.values() : []) {
      scope.shadow(field.id, { input: field, uses: [field], resolve: () => fieldReference(field) });
    }
    return scope;
  }

  value(name: string, site: Site): Expression | undefined {
    const binding = this.#use(name);
    if (binding?.resolve) return binding.resolve(site);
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
