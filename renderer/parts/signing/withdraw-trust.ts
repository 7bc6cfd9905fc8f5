import type { CertificateWithUses } from '../../../shared/signing/api.ts';
import { confirm } from '../../kit/confirm.svelte.ts';
import { call } from '../../services/api.ts';
import { t } from '../../services/language.svelte.ts';
import { trustWords as words, withdrawQuestion } from './words.ts';

/** Answers whether the user went through with it. */
export async function withdrawTrust({ certificate, encoded }: CertificateWithUses): Promise<boolean> {
  const agreed = await confirm({
    title: t(withdrawQuestion(certificate.name)),
    message: t(words.withdrawHelp),
    action: t(words.withdraw),
    danger: true,
  });
  if (agreed) await call('signing.withdrawTrust', { encoded });
  return agreed;
}
