/** Over fifty times what any bundled tariff takes. Work is counted and not timed, so that every PC finds the same. */
const MOST_WORK = 50_000;
/** Copying this many facts is about as much work as judging one part of a formula. */
const FACTS_IN_A_UNIT = 100;

export class TooIntricate extends Error {}

/** Conditions multiply the situations to go through, so a small file could keep the check busy for hours. */
export class Effort {
  #spent = 0;

  /** Throws `TooIntricate` once too much is spent. */
  spendOn(facts: ReadonlyMap<string, unknown>): void {
    this.#spent += 1 + facts.size / FACTS_IN_A_UNIT;
    if (this.#spent > MOST_WORK) throw new TooIntricate();
  }
}
