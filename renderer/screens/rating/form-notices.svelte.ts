import { pathLabel } from '../../../shared/rating/path-labels.ts';
import type { Notice } from '../../../shared/rating/result.ts';
import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { lang, t } from '../../services/language.svelte.ts';
import { byPath, isNeeded } from './notices.ts';

const TYPING_PAUSE_MS = 700;
const NAME_NEEDED = {
  ru: 'Чтобы выпустить расчёт, укажите страхователя.',
  en: 'Name the insured to issue the quote.',
};

interface Source {
  notices: Notice[];
  definition: TariffDefinition;
  /** The insured's name is needed to issue, though not to price. */
  unnamed: boolean;
}

/** Decides which of a price's notices the form shows, and when. */
export class FormNotices {
  readonly #read: () => Source;
  readonly #source = $derived.by(() => this.#read());
  #typingIn = $state<string>();
  #pause?: ReturnType<typeof setTimeout>;
  #insisted = $state.raw(byPath([]));

  /** Everything that stands between the form and issuing. */
  readonly obstacles: Notice[] = $derived([
    ...(this.#source.unnamed
      ? [{ code: 'required', severity: 'error', path: 'insured.name', message: t(NAME_NEEDED) } as const]
      : []),
    ...this.#source.notices.filter(({ severity }) => severity === 'error'),
  ]);

  readonly needed = $derived(this.obstacles.filter(isNeeded));

  /** Half of `1,2` is not an error yet, so the field being typed in is left alone until a pause. */
  readonly errors = $derived(this.obstacles.filter((notice) => !isNeeded(notice) && notice.path !== this.#typingIn));

  /** The errors, and whatever was still missing at an attempt to issue. */
  readonly faults = $derived([...this.errors, ...this.needed.filter(({ path }) => this.#insisted.has(path))]);

  readonly #faultsByPath = $derived(byPath(this.faults));
  readonly #referralsByPath = $derived(byPath(this.#source.notices.filter(({ severity }) => severity === 'referral')));

  constructor(read: () => Source) {
    this.#read = read;
  }

  errorAt(path: string): string {
    return this.#worded(path, this.#faultsByPath.get(path));
  }

  referralAt(path: string): string {
    return this.#worded(path, this.#referralsByPath.get(path));
  }

  labelOf(path: string): string {
    return pathLabel(this.#source.definition, path, lang());
  }

  typingIn(path: string | undefined): void {
    clearTimeout(this.#pause);
    this.#typingIn = path;
    if (path) this.#pause = setTimeout(() => (this.#typingIn = undefined), TYPING_PAUSE_MS);
  }

  insist(): void {
    this.typingIn(undefined);
    this.#insisted = byPath(this.needed);
  }

  /** Beside its field, a message need not start with the field's name. */
  #worded(path: string, notices: Notice[] | undefined): string {
    if (!notices) return '';
    const label = `${this.labelOf(path)}: `;
    return notices
      .map(({ message }) => (message.startsWith(label) ? message.slice(label.length) : message))
      .map((message) => message.charAt(0).toUpperCase() + message.slice(1))
      .join(' ');
  }
}
