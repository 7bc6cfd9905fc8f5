import { basename } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { innFault } from '../../../shared/formats/inn.ts';
import type { Settings } from '../../../shared/settings/api.ts';
import { visible } from '../../../shared/wording/invisible.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { MAX_LOGO_BYTES } from '../../settings/settings-file.ts';
import { readFileUpTo } from '../../storage/read-file.ts';
import type { Services } from '../services.ts';

/** The insurer's INN has no field of its own: it is written among the details. */
function refuseZeroInn(details: string): void {
  const written = [...visible(details).matchAll(/(?:ИНН|INN)(?:\s*\/\s*(?:КПП|KPP))?[\s:№]*(\d+)/giu)];
  if (!written.some(([, digits = '']) => innFault(digits) === 'zeros')) return;
  const text = {
    ru: 'Реквизиты страховщика: ИНН из одних нулей не бывает. Укажите настоящий или уберите его.',
    en: 'The insurer’s details: no INN is all zeros. Give the real one, or leave it out.',
  };
  throw new UserError('bad-inn', text, { kind: 'unusable', path: 'insurer.details' });
}

/** It goes on every offer, and no warning before signing covers it. */
async function refuseUnprintableContact(contact: string, { background }: Services): Promise<void> {
  const [isUnprintable] = await background.run('documents', 'withUnprintableLetters', [contact]);
  if (!isUnprintable) return;
  const text = {
    ru: 'Контакты андеррайтера: значков вроде телефона и конверта нет в шрифте предложения. Оставьте буквы, цифры и знаки препинания.',
    en: 'The underwriter’s contact: the offer’s font has no pictures such as a phone or an envelope. Keep to letters, digits and punctuation.',
  };
  throw new UserError('bad-contact', text, { kind: 'unusable', path: 'contact' });
}

/** Limits are this PC's own setting, so a change to them at least leaves a trace that head office can read. */
export async function changeSettings(changes: Partial<Settings>, services: Services): Promise<Settings> {
  const { settings, archive } = services;
  const before = settings.read();
  if (changes.insurer && changes.insurer.details !== before.insurer.details) refuseZeroInn(changes.insurer.details);
  if (changes.contact && changes.contact !== before.contact) await refuseUnprintableContact(changes.contact, services);
  if (changes.limits && !isDeepStrictEqual(changes.limits, before.limits)) {
    await archive.audit(before.underwriter, 'limits-changed', JSON.stringify(changes.limits));
  }
  return settings.change(changes);
}

export async function changeLogo(path: string, { settings, background }: Services): Promise<void> {
  const bytes = readFileUpTo(path, MAX_LOGO_BYTES);
  const fault = await background.run('documents', 'logoFault', bytes);
  if (!fault) return settings.changeLogo(bytes);
  const text = {
    ru: `Файл «${basename(path)}» не годится для логотипа: ${fault.ru}.`,
    en: `The file “${basename(path)}” cannot be the logo: ${fault.en}.`,
  };
  throw new UserError('bad-logo', text, { kind: 'unusable' });
}
