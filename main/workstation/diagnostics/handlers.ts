import type { Handlers } from '../../../shared/api/method.ts';
import type { diagnosticMethods } from '../../../shared/diagnostics/api.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { diagnosticsReport } from '../../diagnostics/report.ts';
import { appVersion } from '../../diagnostics/version.ts';
import type { Services } from '../services.ts';

/** Only a host knows the system's language, so it adds that to the services. */
export type HostedServices = Services & { systemLang?: Lang };

export function diagnosticHandlers({
  dataFolder,
  files,
  log,
  systemLang = 'en',
}: HostedServices): Handlers<typeof diagnosticMethods> {
  return {
    'app.info': () => ({
      version: appVersion(),
      host: process.versions.electron ? 'desktop' : 'browser',
      systemLang,
      dataFolder,
    }),
    'app.diagnostics': () => files.hold('tarifnik-diagnostics.txt', diagnosticsReport(dataFolder, log)),
  };
}
