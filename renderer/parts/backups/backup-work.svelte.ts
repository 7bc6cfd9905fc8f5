import type { BackupSource, ArchiveProblem, RestoreReport } from '../../../shared/backups/api.ts';
import {
  backupSummary,
  checkSummary,
  leftBehindSummary,
  mergeSummary,
  restoreSummary,
} from '../../../shared/backups/words.ts';
import type { Job } from '../../../shared/jobs/api.ts';
import { inBoth, type Text } from '../../../shared/wording/text.ts';
import { confirm } from '../../kit/confirm.svelte.ts';
import type { Tone } from '../../kit/types.ts';
import { call, failureOf } from '../../services/api.ts';
import { saveFile } from '../../services/files.ts';
import { JobFollower } from '../../services/job.svelte.ts';
import { t } from '../../services/language.svelte.ts';
import { words } from './words.ts';

/** The card in which work was started, and where its progress and its report appear. */
export type Place = 'alert' | 'backup' | 'merge' | 'check' | 'kept';

export interface Report {
  tone: Tone;
  title?: string;
  summary: Text;
  lists?: { title?: Text; findings: ArchiveProblem[] }[];
  next?: { label: Text; run: () => Promise<void> };
}

/** Runs one backup, check, restore or merge at a time, and keeps what came of it. */
export class BackupWork {
  readonly job = new JobFollower();
  place = $state<Place>();
  /** What is being done; undefined while nothing is. */
  doing = $state.raw<Text>();
  reports = $state.raw<Report[]>([]);
  readonly #afterwards: () => unknown;

  constructor(afterwards: () => unknown) {
    this.#afterwards = afterwards;
  }

  backUp(): Promise<void> {
    return this.#run(
      'backup',
      words.backingUp,
      () => call('care.backup'),
      async (report) =>
        (await saveFile(report.file))
          ? { tone: 'success', title: report.file.name, summary: inBoth((lang) => backupSummary(report, lang)) }
          : undefined,
    );
  }

  check(): Promise<void> {
    return this.#run(
      'check',
      words.checking,
      () => call('care.check'),
      (report) => ({
        tone: report.problems.length > 0 ? 'danger' : 'success',
        summary: inBoth((lang) => checkSummary(report, lang)),
        lists: [{ findings: report.problems }],
        next: report.problems.length > 0 ? { label: words.repair, run: () => this.repair('check') } : undefined,
      }),
    );
  }

  repair(place: Place): Promise<void> {
    return this.#run(
      place,
      words.repairing,
      () => call('care.repair'),
      (report) => this.#restored(place, report),
    );
  }

  async restore(place: Place, source: BackupSource): Promise<void> {
    const question = { title: t(words.restoreQuestion), message: t(words.restoreWarning), action: t(words.restore) };
    if (!(await confirm(question))) return;
    const start = (): Promise<Job<RestoreReport>> => call('care.restore', { source });
    await this.#run(place, words.restoring, start, (report) => this.#restored(place, report), source);
  }

  merge(place: Place, source: BackupSource, salvage = false): Promise<void> {
    return this.#run(
      place,
      words.merging,
      () => call('care.merge', { source, salvage }),
      (report) => ({
        tone: report.conflicts.length + report.leftOut.length > 0 ? 'warning' : 'success',
        title: 'file' in source ? source.file.name : undefined,
        summary: inBoth((lang) => mergeSummary(report, lang)),
        lists: [
          { title: words.conflicts, findings: report.conflicts },
          { title: words.leftOut, findings: report.leftOut },
        ],
      }),
      source,
    );
  }

  #restored(place: Place, report: RestoreReport): Report {
    const { replaced, lost, remarks } = report;
    const left = replaced?.quotesLeftThere ? replaced : undefined;
    return {
      tone: left || lost.length > 0 || remarks.some(({ code }) => !code.endsWith('-restored')) ? 'warning' : 'success',
      summary: inBoth((lang) => `${restoreSummary(report, lang)} ${left ? leftBehindSummary(left.numbers, lang) : ''}`),
      lists: [{ findings: remarks }, { title: words.lost, findings: lost }],
      next: left && { label: words.bringBack, run: () => this.merge(place, { kept: left.name }) },
    };
  }

  async #run<Outcome>(
    place: Place,
    doing: Text,
    start: () => Promise<Job<Outcome>>,
    describe: (outcome: Outcome) => Report | Promise<Report | undefined>,
    source?: BackupSource,
  ): Promise<void> {
    if (this.doing) return;
    // Several dropped backups are merged one after another, and each keeps its report.
    if (place !== 'merge' || this.place !== 'merge') this.reports = [];
    [this.place, this.doing] = [place, doing];
    let report: Report | undefined;
    try {
      const outcome = await this.job.follow(start());
      report = outcome && (await describe(outcome));
    } catch (error) {
      const { code, text } = failureOf(error);
      const salvage = source && code === 'backup-damaged' ? () => this.merge(place, source, true) : undefined;
      report = { tone: 'danger', summary: text, next: salvage && { label: words.salvage, run: salvage } };
    }
    if (report) this.reports = [...this.reports, report];
    this.doing = undefined;
    await this.#afterwards();
  }
}
