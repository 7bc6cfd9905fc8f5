import { constants, getPriority, setPriority } from 'node:os';
import { parentPort } from 'node:worker_threads';
import { UserError } from '../../../shared/wording/user-error.ts';
import { perform, type TaskOrder, type TaskReport } from './protocol.ts';

// The form comes first. Only Linux sets this for one thread; elsewhere it would slow the form as well.
if (process.platform === 'linux') setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));

const send = (report: TaskReport): void => parentPort?.postMessage(report);

parentPort?.on('message', (order: TaskOrder) => {
  perform(order, {
    report: (progress) => send({ kind: 'progress', progress }),
    cancelled: () => Atomics.load(order.cancel, 0) === 1,
  }).then(
    (outcome) => send({ kind: 'done', outcome }),
    (error: unknown) =>
      send(error instanceof UserError ? { kind: 'refused', failure: error.failure } : { kind: 'crashed', error }),
  );
});
