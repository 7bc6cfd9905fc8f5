import type { Answer } from '../../shared/api/bridge.ts';
import { UserError } from '../../shared/wording/user-error.ts';

/** Sets up an empty workstation through its bridge, issues the property example, and gives the signed sheet. */
export async function issueExample(bridgeCall: (method: string, input: unknown) => Promise<Answer>) {
  const call = async (method: string, input: unknown) => {
    const answer = await bridgeCall(method, input);
    if (!answer.ok) throw UserError.from(answer.failure);
    return answer.value;
  };
  await call('settings.change', { insurer: { name: 'АО «Страховщик-Пример»', details: '' } });
  await call('signing.createKey', { name: 'Андеррайтер Образцов', passphrase: 'пароль для тестов' });
  const example = await call('pricing.example', { product: 'property' });
  const { request, result } = await call('pricing.price', { request: example, lang: 'ru' });
  const { sheet } = await call('issuing.issue', { request, lang: 'ru', premium: result.premium });
  return sheet;
}
