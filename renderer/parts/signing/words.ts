import { MIN_PASSPHRASE } from '../../../shared/signing/limits.ts';
import { inBoth, plural, type Text } from '../../../shared/wording/text.ts';

export const words = {
  signingKey: { ru: 'Ключ подписи', en: 'Signing key' },
  keyNeeded: {
    ru: 'Чтобы подписывать листы расчётов, создайте ключ или импортируйте выданный вам.',
    en: 'To sign sheets, create a key or import one that was issued to you.',
  },
  unqualified: {
    ru: 'Ключ даёт неквалифицированную электронную подпись и хранится только на этом компьютере, под паролем.',
    en: 'The key gives an unqualified electronic signature and is kept only on this PC, under its passphrase.',
  },
  keySource: { ru: 'Откуда взять ключ', en: 'Where the key comes from' },
  newKey: { ru: 'Новый ключ', en: 'New key' },
  fromFile: { ru: 'Из файла', en: 'From a file' },
  createKey: { ru: 'Создать ключ', en: 'Create key' },
  importKey: { ru: 'Импортировать ключ', en: 'Import key' },
  ownerName: { ru: 'Владелец ключа', en: 'Key owner' },
  ownerNameHelp: { ru: 'Это имя будет стоять в штампе подписи.', en: 'This name will stand in the signature stamp.' },
  keyFile: { ru: 'Файл .p12 или .pfx', en: 'A .p12 or .pfx file' },
  chooseKeyFile: { ru: 'Выберите файл ключа: .p12 или .pfx.', en: 'Choose the key file: .p12 or .pfx.' },
  filePassword: { ru: 'Пароль файла', en: 'The file’s password' },
  passphrase: { ru: 'Пароль ключа', en: 'Key passphrase' },
  passphraseHelp: {
    ru: `Не короче ${MIN_PASSPHRASE} знаков. Забытый пароль не восстановить: ключ придётся заменить.`,
    en: `At least ${MIN_PASSPHRASE} characters. If it is forgotten, the key has to be replaced.`,
  },
  repeatPassphrase: { ru: 'Повторите пароль', en: 'Repeat the passphrase' },
  passphraseTooShort: { ru: 'Пароль слишком короткий.', en: 'The passphrase is too short.' },
  passphrasesDiffer: { ru: 'Пароли не совпадают.', en: 'The passphrases differ.' },
  capsLock: { ru: 'Включён Caps Lock', en: 'Caps Lock is on' },
  presentPassphrase: { ru: 'Текущий пароль', en: 'Present passphrase' },
  newPassphrase: { ru: 'Новый пароль', en: 'New passphrase' },
  changePassphrase: { ru: 'Сменить пароль', en: 'Change passphrase' },
  passphraseChanged: { ru: 'Пароль ключа изменён', en: 'The key’s passphrase is changed' },
  unlockTitle: { ru: 'Введите пароль ключа', en: 'The key is locked' },
  unlock: { ru: 'Разблокировать', en: 'Unlock' },
  lock: { ru: 'Заблокировать', en: 'Lock' },
  unlocked: { ru: 'Готов к подписи', en: 'Unlocked' },
  locked: { ru: 'Нужен пароль', en: 'Locked' },
  lockWhenIdle: { ru: 'Блокировать ключ, если им не подписывают', en: 'Lock the key when it has not signed for' },
  saveCertificate: { ru: 'Сохранить сертификат', en: 'Save certificate' },
  certificateSaved: {
    ru: 'Сертификат сохранён. Передайте его тем, кто проверяет ваши листы.',
    en: 'The certificate is saved. Give it to those who check your sheets.',
  },
  replaceKey: { ru: 'Заменить ключ', en: 'Replace key' },
  replaceKeyHelp: {
    ru: 'Листы, подписанные прежним ключом, по-прежнему пройдут проверку. Новый сертификат нужно будет передать коллегам.',
    en: 'Sheets signed with the old key will still verify. Colleagues will need the new certificate.',
  },
  formerKeys: { ru: 'Прежние ключи', en: 'Former keys' },
};

export function afterMinutes(minutes: number): Text {
  const [count, noun] =
    minutes % 60 === 0
      ? [minutes / 60, { ru: ['час', 'часа', 'часов'], en: ['hour', 'hours'] } as const]
      : [minutes, { ru: ['минуту', 'минуты', 'минут'], en: ['minute', 'minutes'] } as const];
  return inBoth((lang) => `${count} ${plural(count, noun, lang)}`);
}

export const trustWords = {
  title: { ru: 'Список доверия', en: 'Trust list' },
  description: {
    ru: 'Чьи подписи и согласования признаются на этом компьютере. Вашим собственным ключам он доверяет и без списка.',
    en: 'Whose signatures and approvals count on this PC. Your own keys are trusted here without being listed.',
  },
  add: { ru: 'Добавить сертификат', en: 'Add a certificate' },
  addHint: {
    ru: 'Файл .cer, .crt, .pem или .p7b коллеги или удостоверяющего центра',
    en: 'A colleague’s or an authority’s .cer, .crt, .pem or .p7b file',
  },
  empty: { ru: 'Список пока пуст', en: 'Nobody is listed yet' },
  emptyHelp: {
    ru: 'Попросите коллегу нажать «Сохранить сертификат» в настройках ключа и передать вам файл.',
    en: 'Ask a colleague to choose “Save certificate” in their key settings and give you the file.',
  },
  owner: { ru: 'Владелец и отпечаток', en: 'Owner and fingerprint' },
  validTo: { ru: 'Действует по', en: 'Valid to' },
  standing: { ru: 'Доверие', en: 'Trust' },
  authority: { ru: 'Удостоверяющий центр', en: 'Issuing authority' },
  trusted: { ru: 'Доверенный', en: 'Trusted' },
  withdrawn: { ru: 'Отозвано', en: 'Withdrawn' },
  question: { ru: 'Доверять этому сертификату?', en: 'Trust this certificate?' },
  compareFingerprint: {
    ru: 'Создать сертификат на чужое имя может любой. Сверьте отпечаток с владельцем лично или по телефону.',
    en: 'Anyone can make a certificate in another’s name. Compare the fingerprint with its owner, in person or by telephone.',
  },
  asAuthority: { ru: 'Доверять как удостоверяющему центру', en: 'Trust it as an issuing authority' },
  asAuthorityHelp: {
    ru: 'Доверенными станут все, кому он выдал сертификат.',
    en: 'Everyone to whom it has issued a certificate will be trusted.',
  },
  trust: { ru: 'Доверять', en: 'Trust' },
  restore: { ru: 'Вернуть доверие', en: 'Trust again' },
  withdraw: { ru: 'Отозвать доверие', en: 'Withdraw trust' },
  withdrawHelp: {
    ru: 'На этом компьютере перестанут признаваться все подписи и согласования, которые опираются на этот сертификат, в том числе прежние. Доверие можно вернуть.',
    en: 'No signature or approval that rests on this certificate will count on this PC, earlier ones included. Trust can be restored.',
  },
};

export function withdrawQuestion(name: string): Text {
  return { ru: `Отозвать доверие к сертификату «${name}»?`, en: `Withdraw trust from “${name}”?` };
}

export const externalWords = {
  title: { ru: 'Подпись по ГОСТ', en: 'GOST signature' },
  description: {
    ru: 'Внешняя программа может дополнительно подписывать каждый выпущенный лист. Её подпись сохраняется рядом с листом в файле .sig.',
    en: 'An external program can sign each issued sheet as well. Its signature is saved beside the sheet as a .sig file.',
  },
  on: { ru: 'Включена', en: 'On' },
  off: { ru: 'Выключена', en: 'Off' },
  setUp: { ru: 'Указать программу', en: 'Name a program' },
  program: { ru: 'Программа', en: 'Program' },
  programHelp: { ru: 'Полный путь к исполняемому файлу.', en: 'The full path of its executable file.' },
  programNeeded: { ru: 'Укажите программу.', en: 'Name the program.' },
  arguments: { ru: 'Аргументы, по одному в строке', en: 'Arguments, one to a line' },
  argumentsHelp: {
    ru: 'Вместо {input} будет подставлен файл листа, вместо {output} — файл подписи. Не указывайте здесь ПИН-код или пароль.',
    en: '{input} stands for the sheet’s file and {output} for the signature’s. Do not put a PIN or a password here.',
  },
  inputNeeded: {
    ru: 'Добавьте {input}, иначе программа не узнает, что подписывать.',
    en: 'Add {input}, or the program will not know what to sign.',
  },
  saveAndTry: { ru: 'Сохранить и проверить', en: 'Save and try' },
  turnOff: { ru: 'Выключить', en: 'Turn off' },
  works: { ru: 'Программа подписала пробный файл', en: 'The program signed a trial file' },
};
