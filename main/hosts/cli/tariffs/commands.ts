import type { Command } from '../command.ts';

const edition = {
  value: 'NAME',
  help: { ru: 'редакция; по умолчанию действующая сегодня', en: 'the edition; by default the one in force today' },
};
const workbookOptions = {
  edition: {
    value: 'NAME',
    help: { ru: 'для книги Excel: обозначение новой редакции', en: 'for a workbook: the new edition’s name' },
  },
  from: {
    value: 'DATE',
    help: { ru: 'для книги Excel: с какой даты она действует', en: 'for a workbook: the date from which it applies' },
  },
  base: {
    value: 'FILE',
    help: {
      ru: 'для книги Excel: файл тарифа, из которого она выгружена, если он не установлен',
      en: 'for a workbook: the tariff file that it was exported from, if that is not installed',
    },
  },
};

export const tariffCommands: Command[] = [
  {
    name: 'tariff check',
    operands: ['FILE...'],
    summary: { ru: 'Проверить файл или книгу тарифа', en: 'Check a tariff file or workbook' },
    run: async (invocation) => (await import('./check.ts')).check(invocation),
  },
  {
    name: 'tariff show',
    operands: ['PRODUCT|FILE'],
    options: { edition },
    summary: { ru: 'Показать тариф как документ', en: 'Print a tariff as a document' },
    run: async (invocation) => (await import('./editions.ts')).show(invocation),
  },
  {
    name: 'tariff export',
    operands: ['PRODUCT|FILE'],
    options: {
      edition,
      out: {
        value: 'FILE',
        help: { ru: 'книга .xlsx или файл тарифа .yaml', en: 'an .xlsx workbook or a .yaml tariff file' },
      },
    },
    summary: {
      ru: 'Выгрузить редакцию в Excel или в файл тарифа',
      en: 'Export an edition to Excel or as a tariff file',
    },
    run: async (invocation) => (await import('./editions.ts')).exportEdition(invocation),
  },
  {
    name: 'tariff template',
    options: {
      out: { value: 'FILE', help: { ru: 'куда записать книгу .xlsx', en: 'where to write the .xlsx workbook' } },
    },
    summary: { ru: 'Создать пустую книгу Excel для нового продукта', en: 'Make a blank workbook for a new product' },
    run: async (invocation) => (await import('./editions.ts')).template(invocation),
  },
  {
    name: 'tariff import',
    operands: ['WORKBOOK.xlsx'],
    options: {
      out: {
        value: 'FILE',
        help: { ru: 'куда записать файл новой редакции', en: 'where to write the new edition’s file' },
      },
      ...workbookOptions,
    },
    summary: { ru: 'Создать редакцию из исправленной книги Excel', en: 'Make an edition from an edited workbook' },
    run: async (invocation) => (await import('./editions.ts')).importEdition(invocation),
  },
  {
    name: 'tariff diff',
    operands: ['FILE'],
    options: {
      against: {
        value: 'EDITION|FILE',
        help: {
          ru: 'с чем сравнить; по умолчанию с заменяемой редакцией',
          en: 'what to compare with; by default the edition it replaces',
        },
      },
      ...workbookOptions,
    },
    summary: {
      ru: 'Показать, что меняет редакция и как это влияет на архив',
      en: 'Show what an edition changes, and its impact on the archive',
    },
    run: async (invocation) => (await import('./editions.ts')).diff(invocation),
  },
  {
    name: 'tariff sign',
    operands: ['FILE'],
    options: {
      out: { value: 'FILE', help: { ru: 'куда записать подписанный файл', en: 'where to write the signed file' } },
    },
    summary: { ru: 'Подписать редакцию для рассылки', en: 'Sign an edition for sending out' },
    run: async (invocation) => (await import('./editions.ts')).sign(invocation),
  },
  {
    name: 'tariff install',
    operands: ['FILE'],
    options: {
      yes: {
        help: {
          ru: 'установить, даже если подписи нет или ей не доверяют',
          en: 'install even if it is unsigned or its signer is not trusted',
        },
      },
      ...workbookOptions,
    },
    summary: { ru: 'Установить редакцию тарифа', en: 'Install a tariff edition' },
    run: async (invocation) => (await import('./editions.ts')).install(invocation),
  },
  {
    name: 'tariff withdraw',
    operands: ['PRODUCT'],
    options: { edition: { value: 'NAME', help: { ru: 'какую редакцию отозвать', en: 'the edition to withdraw' } } },
    summary: {
      ru: 'Отозвать установленную редакцию: новые расчёты по ней не делаются',
      en: 'Stop an installed edition from pricing new quotes',
    },
    run: async (invocation) => (await import('./withdraw.ts')).withdraw(invocation),
  },
  {
    name: 'tariff schema',
    summary: {
      ru: 'Вывести JSON Schema файла тарифа для редактора',
      en: 'Print the tariff file’s JSON Schema, for editors',
    },
    run: async (invocation) => {
      const schema = (await import('../../../tariffs/read/json-schema.ts')).tariffJsonSchema();
      await invocation.print(schema, () => JSON.stringify(schema, null, 2));
      return 0;
    },
  },
];
