import type { KeyStatus } from '../../shared/signing/api.ts';
import { showLocalDate, type CertificateSummary } from '../../shared/signing/certificate.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import { summarise } from './certificate.ts';
import { PASSPHRASE_COST, readKeyFile, seal, unseal, writeKeyFile, type KeyFile } from './keys/key-file.ts';
import { ownCertificate, type KeyPair, type Signer } from './signer.ts';

const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;
const WARNING_DAYS = 30;

export function requireInDate({ name, validFrom, validTo }: CertificateSummary): void {
  if (Date.now() > Date.parse(validTo)) {
    throw new UserError('key-expired', {
      ru: `Срок действия ключа «${name}» истёк ${showLocalDate(validTo, 'ru')}, подписывать им нельзя. Нужен новый ключ; документы, подписанные раньше, по-прежнему проходят проверку.`,
      en: `The key “${name}” expired on ${showLocalDate(validTo, 'en')} and cannot sign. A new key is needed; documents signed earlier still verify.`,
    });
  }
  if (Date.now() < Date.parse(validFrom)) {
    throw new UserError('key-not-yet-valid', {
      ru: `Ключ «${name}» начнёт действовать только ${showLocalDate(validFrom, 'ru')}. Проверьте дату и время на компьютере.`,
      en: `The key “${name}” is not valid until ${showLocalDate(validFrom, 'en')}. Check this computer’s date and time.`,
    });
  }
}

export function requirePassphrase(passphrase: string): void {
  if (passphrase !== '') return;
  const words = {
    ru: 'Задайте пароль: ключ хранится только под паролем.',
    en: 'Choose a passphrase: the key is stored only under one.',
  };
  throw new UserError('passphrase-empty', words, { path: 'passphrase' });
}

/** This user's signing key: sealed on the disk, and open in memory only between unlocking and the idle limit. */
export class KeyStore {
  readonly #dataFolder: string;
  readonly #lockAfterMinutes: () => number;
  #open: { signer: Signer; usedAt: number; timer: NodeJS.Timeout } | undefined;

  constructor(dataFolder: string, lockAfterMinutes: () => number) {
    this.#dataFolder = dataFolder;
    this.#lockAfterMinutes = lockAfterMinutes;
  }

  /** Undefined until a key is set up. Needs no passphrase. */
  certificate(): CertificateSummary | undefined {
    const file = readKeyFile(this.#dataFolder);
    return file && summarise(ownCertificate(file));
  }

  /** The certificate in DER, to hand to those who should trust it. */
  exportCertificate(): Uint8Array {
    return ownCertificate(this.#file());
  }

  status(): KeyStatus {
    const file = readKeyFile(this.#dataFolder);
    if (!file) return { state: 'missing' };
    const certificate = summarise(ownCertificate(file));
    const left = Date.parse(certificate.validTo) - Date.now();
    return {
      state: this.#openSigner(certificate) ? 'unlocked' : 'locked',
      certificate,
      expiry: left < 0 ? 'past' : left < WARNING_DAYS * DAY_MS ? 'soon' : 'far',
      daysLeft: Math.max(0, Math.ceil(left / DAY_MS)),
      former: file.former.map(summarise).reverse(),
    };
  }

  /** Throws `key-exists` unless there is no key yet or the user has asked to replace it. */
  requireRoom(replace: boolean): void {
    const present = this.certificate();
    if (!present || replace) return;
    throw new UserError('key-exists', {
      ru: `Ключ уже есть: «${present.name}». Чтобы заменить его, выберите «Заменить ключ» в настройках или добавьте к команде --replace.`,
      en: `There is already a key: “${present.name}”. To replace it, choose “Replace key” in Settings or add --replace to the command.`,
    });
  }

  /** Stores a key and leaves it unlocked. A key that it replaces is kept beside it, still sealed. */
  async install(pair: KeyPair, passphrase: string, { replace = false, cost = PASSPHRASE_COST } = {}): Promise<void> {
    requirePassphrase(passphrase);
    const sealed = await seal(pair, passphrase, cost);
    this.requireRoom(replace);
    const old = readKeyFile(this.#dataFolder);
    if (old) writeKeyFile(this.#dataFolder, old, `replaced-${summarise(ownCertificate(old)).fingerprint.slice(0, 16)}`);
    const everOwned = old ? [...old.former, ownCertificate(old)] : [];
    const former = everOwned.filter((der) => Buffer.compare(der, ownCertificate(pair)) !== 0);
    writeKeyFile(this.#dataFolder, { chain: pair.chain, sealed, former });
    this.#keepOpen({ ...pair, certificate: summarise(ownCertificate(pair)) });
  }

  async unlock(passphrase: string): Promise<void> {
    const file = this.#file();
    const privateKey = await unseal(file, passphrase);
    this.#keepOpen({ privateKey, chain: file.chain, certificate: summarise(ownCertificate(file)) });
  }

  lock(): void {
    clearTimeout(this.#open?.timer);
    this.#open = undefined;
  }

  async changePassphrase(present: string, next: string): Promise<void> {
    requirePassphrase(next);
    const file = this.#file();
    const sealed = await seal({ privateKey: await unseal(file, present), chain: file.chain }, next, PASSPHRASE_COST);
    // The command line may have replaced the key in the meantime; writing the old one back would lose the new one.
    if (Buffer.compare(this.exportCertificate(), ownCertificate(file)) !== 0)
      return this.changePassphrase(present, next);
    writeKeyFile(this.#dataFolder, { ...file, sealed });
  }

  /** Throws `key-missing`, `key-expired`, `key-not-yet-valid` or `key-locked`. Each call restarts the idle time. */
  signer(): Signer {
    const certificate = summarise(this.exportCertificate());
    requireInDate(certificate);
    const signer = this.#openSigner(certificate);
    if (!signer) {
      throw new UserError('key-locked', {
        ru: 'Введите пароль ключа подписи.',
        en: 'The signing key is locked. Enter its passphrase.',
      });
    }
    this.#keepOpen(signer);
    return signer;
  }

  #file(): KeyFile {
    const file = readKeyFile(this.#dataFolder);
    if (file) return file;
    throw new UserError('key-missing', {
      ru: 'Ключ подписи ещё не создан. Создайте или импортируйте его в настройках либо командой «tarifnik key create --name ИМЯ».',
      en: 'There is no signing key yet. Create or import one in Settings, or with “tarifnik key create --name NAME”.',
    });
  }

  #keepOpen(signer: Signer): void {
    this.lock();
    const timer = setTimeout(() => this.lock(), this.#lockAfterMinutes() * MINUTE_MS).unref();
    this.#open = { signer, usedAt: Date.now(), timer };
  }

  #openSigner(stored: CertificateSummary): Signer | undefined {
    if (!this.#open) return undefined;
    // Timers stand still while a laptop sleeps, so the clock is asked as well.
    const idle = Date.now() - this.#open.usedAt >= this.#lockAfterMinutes() * MINUTE_MS;
    if (idle || this.#open.signer.certificate.fingerprint !== stored.fingerprint) this.lock();
    return this.#open?.signer;
  }
}
