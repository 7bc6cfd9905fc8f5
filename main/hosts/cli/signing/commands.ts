import type { Command } from '../command.ts';

const replace = {
  help: {
    ru: 'Заменить имеющийся ключ; прежние листы по-прежнему проходят проверку',
    en: 'Replace the present key; earlier sheets still verify',
  },
};

export const signingCommands: Command[] = [
  {
    name: 'key create',
    options: {
      name: { value: 'NAME', help: { ru: 'Имя владельца для штампа подписи', en: 'The owner’s name, for the stamp' } },
      replace,
    },
    summary: { ru: 'Создать ключ подписи', en: 'Create a signing key' },
    run: async (invocation) => (await import('./key.ts')).create(invocation),
  },
  {
    name: 'key import',
    operands: ['FILE.p12'],
    options: { replace },
    summary: { ru: 'Импортировать ключ из файла .p12 или .pfx', en: 'Import a key from a .p12 or .pfx file' },
    run: async (invocation) => (await import('./key.ts')).importFile(invocation),
  },
  {
    name: 'key show',
    summary: { ru: 'Показать сертификат своего ключа', en: 'Show your key’s certificate' },
    run: async (invocation) => (await import('./key.ts')).show(invocation),
  },
  {
    name: 'key export',
    operands: ['FILE.cer'],
    summary: { ru: 'Сохранить свой сертификат для коллег', en: 'Save your certificate for colleagues' },
    run: async (invocation) => (await import('./key.ts')).exportFile(invocation),
  },
  {
    name: 'key passphrase',
    summary: { ru: 'Сменить пароль ключа', en: 'Change the key’s passphrase' },
    run: async (invocation) => (await import('./key.ts')).passphrase(invocation),
  },
  {
    name: 'key external',
    operands: ['[PROGRAM ARGUMENT...]'],
    options: { off: { help: { ru: 'Больше не вызывать внешнюю программу', en: 'Stop calling an external program' } } },
    summary: {
      ru: 'Показать или задать (после --) внешнюю программу для подписи по ГОСТ',
      en: 'Show, or name after --, the external program for GOST signatures',
    },
    run: async (invocation) => (await import('./key.ts')).external(invocation),
  },
  {
    name: 'trust list',
    summary: { ru: 'Показать список доверия', en: 'Show the trust list' },
    run: async (invocation) => (await import('./trust.ts')).list(invocation),
  },
  {
    name: 'trust add',
    operands: ['FILE.cer'],
    options: {
      authority: {
        help: {
          ru: 'Доверять и всем сертификатам, которые выдал этот удостоверяющий центр',
          en: 'Also trust every certificate that this authority has issued',
        },
      },
    },
    summary: { ru: 'Доверять сертификату', en: 'Trust a certificate' },
    run: async (invocation) => (await import('./trust.ts')).add(invocation),
  },
  {
    name: 'trust withdraw',
    operands: ['FILE.cer|FINGERPRINT'],
    summary: { ru: 'Отозвать доверие к сертификату', en: 'Withdraw trust from a certificate' },
    run: async (invocation) => (await import('./trust.ts')).withdraw(invocation),
  },
];
