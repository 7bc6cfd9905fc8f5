import { orElse } from '../../shared/wording/user-error.ts';
import type { Connection } from './database.ts';
import { readCertificates } from './records.ts';

/** This PC's trust list. The archive stores no verdict, so trust given or withdrawn later takes effect at once. */
export interface Trust {
  isTrusted(signatory: { chain: Uint8Array[]; signedAt: string }): boolean;
}

const LATEST_ANSWERS = `SELECT hash, (SELECT max(record ->> 'signedAt') FROM answers WHERE approver = hash) AS signedAt
  FROM approvers`;

/** Says whether an approver's answers count, asking the trust list at most once about each. */
export function approverJudge(db: Connection, trust: Trust | undefined): (approver: string) => boolean {
  const signatories = new Map(
    db
      .all<{ hash: string; signedAt: string }>(LATEST_ANSWERS)
      .map(({ hash, signedAt }) => [hash, { chain: readCertificates(db, hash), signedAt }]),
  );
  const judge = (approver: string): boolean => {
    const signatory = signatories.get(approver);
    const ask = (): boolean => !!trust && !!signatory?.chain.length && trust.isTrusted(signatory);
    // A damaged trust list trusts nobody, but it must not hide the quotes.
    return orElse(ask, () => false);
  };
  const verdicts = new Map<string, boolean>();
  return (approver) => verdicts.get(approver) ?? verdicts.set(approver, judge(approver)).get(approver) === true;
}
