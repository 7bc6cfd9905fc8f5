import type { Output } from '../../../shared/api/methods.ts';
import { MAX_RISKS, type Assumptions } from '../../../shared/base-rates/methodology.ts';
import { call } from '../../services/api.ts';

const BLANK: Assumptions = { contracts: '', probability: '', severity: '', guarantee: '0.95', loading: '' };

export class Risk {
  name = $state('');
  typed = $state({ ...BLANK });
  answer = $state.raw<Output<'baseRates.derive'>>();
  #latest = 0;

  constructor(name = '', typed = BLANK) {
    this.name = name;
    this.typed = { ...typed };
  }

  get blank(): boolean {
    const { contracts, probability, severity, loading } = this.typed;
    return !(this.name || contracts || probability || severity || loading);
  }

  /** An answer that a later keystroke has overtaken is dropped. */
  async derive(): Promise<void> {
    const turn = ++this.#latest;
    const answer = await call('baseRates.derive', this.typed);
    if (turn === this.#latest) this.answer = answer;
  }
}

/** The risks on the screen. There is always at least one. */
class Risks {
  current = $state.raw(new Risk());
  all = $state.raw([this.current]);

  /** Takes the place of an untouched risk. Answers false if there is no room. */
  add(added: Risk[]): boolean {
    const kept = added.some((risk) => risk.blank) ? this.all : this.all.filter((risk) => !risk.blank);
    if (kept.length + added.length > MAX_RISKS) return false;
    this.all = [...kept, ...added];
    this.current = added[0] ?? this.current;
    for (const risk of added) void risk.derive();
    return true;
  }

  remove(risk: Risk): void {
    const place = this.all.indexOf(risk);
    const rest = this.all.filter((other) => other !== risk);
    const neighbour = rest[Math.min(place, rest.length - 1)] ?? new Risk();
    this.all = rest.length > 0 ? rest : [neighbour];
    if (this.current === risk) this.current = neighbour;
  }
}

/** Kept while the user is on other screens. */
export const risks = new Risks();
