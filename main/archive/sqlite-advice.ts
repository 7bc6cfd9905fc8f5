import MINIMUM from '../../shared/diagnostics/minimum-systems.json' with { type: 'json' };
import { inBoth, type Text } from '../../shared/wording/text.ts';

/** What better-sqlite3's own Linux binaries need. The command line has those; the desktop app has a build of ours. */
export const PREBUILT_GLIBC = '2.34';
const DESKTOP_BINARY = '/opt/Tarifnik/resources/app.asar.unpacked/node_modules/better-sqlite3/prebuilds/linux-x64.node';

export interface LoadFailure {
  glibc: string | undefined;
  arch: string;
  /** True in the desktop app's packages. */
  packed: boolean;
  /** better-sqlite3's. */
  folder: string;
  /** In the loader's own words. */
  reason: string;
}

const OPENING: Text = { ru: 'Не удалось открыть архив:', en: 'Cannot open the archive:' };
const CLOSING: Text = { ru: 'Сохранённые расчёты не затронуты.', en: 'The quotes already stored are untouched.' };

/** Compares dotted versions, in which 2.9 comes before 2.28. */
export function isOlder(version: string, than: string): boolean {
  const [own, other] = [version.split('.'), than.split('.')];
  const gaps = [...own, ...other].map((_, place) => Number(own[place] ?? 0) - Number(other[place] ?? 0));
  return (gaps.find(Boolean) ?? 0) < 0;
}

function belowMinimum(glibc: string): Text {
  const needed = MINIMUM.linux.GLIBC;
  return {
    ru: `в этой системе библиотека glibc ${glibc}, а Тарифнику нужна ${needed} или новее. Попросите администратора обновить систему: подойдут, например, Astra Linux 1.7 и РЕД ОС 7.3.`,
    en: `this system has glibc ${glibc}, and Tarifnik needs ${needed} or later. Ask your administrator to upgrade the system: Astra Linux 1.7 and RED OS 7.3 will do, for example.`,
  };
}

/** better-sqlite3 takes a binary in its `build` folder before its prebuilt one. */
function belowPrebuilt(glibc: string, { arch, folder }: LoadFailure): Text {
  const place = `${folder}/build/Release/better_sqlite3.node`;
  const remedy: Text =
    arch === 'x64'
      ? {
          ru: `Работайте в настольном приложении или установите его deb-пакет той же версии и скопируйте файл «${DESKTOP_BINARY}» в «${place}».`,
          en: `Use the desktop app, or install its deb package of the same version and copy “${DESKTOP_BINARY}” to “${place}”.`,
        }
      : {
          ru: `Обновите систему или соберите модуль из исходного кода в папке «${folder}».`,
          en: `Upgrade the system, or build the module from its source in “${folder}”.`,
        };
  return {
    ru: `в этой системе библиотека glibc ${glibc}, а модулю SQLite командной строки нужна ${PREBUILT_GLIBC} или новее. ${remedy.ru} Подробности — в docs/deployment.md.`,
    en: `this system has glibc ${glibc}, and the command line’s SQLite module needs ${PREBUILT_GLIBC} or later. ${remedy.en} See docs/deployment.md.`,
  };
}

function otherCause({ reason }: LoadFailure): Text {
  const said = reason.split(/\r?\n/)[0];
  const { windows, linux } = MINIMUM;
  return {
    ru: `не загружается модуль SQLite (${said}). Переустановите Тарифник и проверьте, не блокирует ли модуль антивирус или политика безопасности. Программе нужна Windows ${windows} или новее либо Linux с glibc ${linux.GLIBC} или новее.`,
    en: `the SQLite module does not load (${said}). Install Tarifnik again, and check that no antivirus or security policy blocks the module. The program needs Windows ${windows} or later, or Linux with glibc ${linux.GLIBC} or later.`,
  };
}

function causeOf(failure: LoadFailure): Text {
  const { glibc, packed, reason } = failure;
  if (glibc && isOlder(glibc, MINIMUM.linux.GLIBC)) return belowMinimum(glibc);
  // A binary that the user put in place has some other fault, which only the loader's words can name.
  const isPrebuilt = !packed && reason.includes('/prebuilds/');
  if (glibc && isPrebuilt && isOlder(glibc, PREBUILT_GLIBC)) return belowPrebuilt(glibc, failure);
  return otherCause(failure);
}

/** Names the cause and what to do. */
export function whySqliteFails(failure: LoadFailure): Text {
  const cause = causeOf(failure);
  return inBoth((lang) => `${OPENING[lang]} ${cause[lang]} ${CLOSING[lang]}`);
}
