import type { CertificateSummary } from '../../../shared/signing/certificate.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import type { Services } from '../services.ts';

export function certificateSubject({ name, fingerprint }: CertificateSummary): string {
  return `${name} (${fingerprint})`;
}

/** Notes in the audit trail something that has been done. A damaged archive must not stop a key from being withdrawn. */
export async function record({ archive, keys, settings }: Services, action: string, subject: string): Promise<void> {
  try {
    await archive.audit(keys.certificate()?.name ?? settings.read().underwriter, action, subject);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const { text, kind } = error.failure;
    const words = {
      ru: `Действие выполнено, но не записано в журнал. ${text.ru}`,
      en: `This was done, but it is not recorded in the audit trail. ${text.en}`,
    };
    throw new UserError('not-audited', words, { kind, cause: error });
  }
}
