import type { KeyStatus } from '../../../shared/signing/api.ts';
import { call } from '../../services/api.ts';

/** The last that the page heard of the key, shared so that every place that shows it agrees. */
class KnownKey {
  status = $state.raw<KeyStatus>();

  async refresh(): Promise<KeyStatus> {
    return (this.status = await call('signing.key'));
  }
}

export const knownKey = new KnownKey();
