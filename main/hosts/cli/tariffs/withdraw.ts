import { withdrawalInWords } from '../../../../shared/tariffs/edition-words.ts';
import { withdrawEdition } from '../../../workstation/tariffs/withdraw.ts';
import type { ExitStatus, Invocation } from '../command.ts';

export async function withdraw(invocation: Invocation): Promise<ExitStatus> {
  const [product = '', name] = [invocation.operands[0], invocation.requiredOption('edition')];
  const withdrawal = await withdrawEdition(product, name, await invocation.services());
  await invocation.print(withdrawal, () => withdrawalInWords(withdrawal)[invocation.lang]);
  return 0;
}
