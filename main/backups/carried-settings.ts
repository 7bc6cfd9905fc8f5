import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import type { ArchiveProblem } from '../../shared/backups/api.ts';
import { settingsSchema } from '../../shared/settings/api.ts';
import type { TrustEntry } from '../../shared/signing/api.ts';
import type { Text } from '../../shared/wording/text.ts';
import { orElse, orUndefined } from '../../shared/wording/user-error.ts';
import type { Connection } from '../archive/database.ts';
import { DEFAULTS, MAX_LOGO_BYTES, SettingsFile } from '../settings/settings-file.ts';
import { ownCertificates } from '../signing/keys/key-file.ts';
import { TrustList } from '../signing/trust-list.ts';
import { TariffShelf } from '../tariffs/tariff-shelf.ts';
import type { Carried } from './carried-files.ts';
import { settingsRemark } from './settings-remarks.ts';

// A backup is not signed. So only a PC with no documents of its own takes trust from it; settings also go to one that
// has none. Neither replaces what a PC has, and it is told what differs.

/** The external signer is a program to run, so a backup says only that there was one. */
const carriedSchema = settingsSchema
  .pick({ insurer: true, underwriter: true, contact: true, validityDays: true, limits: true })
  .extend({ hadExternalSigner: z.boolean() })
  .partial();
type CarriedSettings = z.infer<typeof carriedSchema>;

function parsed(json: Buffer | string | undefined): unknown {
  try {
    return JSON.parse(String(json));
  } catch {
    return undefined;
  }
}

/** A damaged file is left out, and a restore says that it is missing. */
export function settingsToCarry(dataFolder: string): Carried['settings'] {
  const file = new SettingsFile(dataFolder);
  const settings = orUndefined(() => file.read());
  const carried = settings && carriedSchema.parse({ ...settings, hadExternalSigner: settings.externalSigner !== null });
  const parts = {
    settings: carried && JSON.stringify(carried),
    logo: orUndefined(() => file.logo()?.bytes),
    trust: orUndefined(() => new TrustList(dataFolder).copy()),
  };
  return new Map(Object.entries(parts).flatMap(([name, content]) => (content ? [[name, Buffer.from(content)]] : [])));
}

/** Format 1 carried none, but its trail has each change of the limits, and its quotes name the insurer. */
function settingsInTrail(backup: Connection): CarriedSettings {
  const limits = `SELECT subject FROM audit WHERE action = 'limits-changed' ORDER BY id DESC LIMIT 1`;
  const insurer = `SELECT record -> 'insurer' FROM quotes
    WHERE number = (SELECT subject FROM audit WHERE action = 'quote-issued' ORDER BY id DESC LIMIT 1)`;
  const found = { limits: parsed(backup.value<string>(limits)), insurer: parsed(backup.value<string>(insurer)) };
  return carriedSchema.safeParse(found).data ?? {};
}

function restoreLimits(dataFolder: string, theirs: CarriedSettings['limits'] = {}, takes: boolean): ArchiveProblem[] {
  const file = new SettingsFile(dataFolder);
  const ours = file.read().limits;
  const differing = Object.entries(theirs).filter(
    ([product, limits]) => Object.keys(limits).length > 0 && !isDeepStrictEqual(limits, ours[product]),
  );
  const taken = differing.filter(([product]) => takes && Object.keys(ours[product] ?? {}).length === 0);
  const lacking = differing.filter((entry) => !taken.includes(entry));
  if (taken.length > 0) file.change({ limits: { ...ours, ...Object.fromEntries(taken) } });

  const shelf = new TariffShelf(dataFolder);
  const titles = (entries: typeof differing): (Text | string)[] =>
    entries.map(([product]) => orUndefined(() => shelf.shelfOf(product).editions.at(-1)?.definition.title) ?? product);
  return [
    ...(taken.length > 0 ? [settingsRemark('limits-restored', titles(taken))] : []),
    ...(lacking.length > 0 ? [settingsRemark('limits-differ', titles(lacking))] : []),
  ];
}

function restoreOtherSettings(
  file: SettingsFile,
  theirs: CarriedSettings,
  logo: Buffer | undefined,
  takes: boolean,
): ArchiveProblem[] {
  const ours = file.read();
  const remarks: ArchiveProblem[] = [];
  if (theirs.insurer?.name && !ours.insurer.name) {
    if (takes) file.change({ insurer: { ...theirs.insurer, details: ours.insurer.details || theirs.insurer.details } });
    remarks.push(settingsRemark(takes ? 'insurer-restored' : 'insurer-missing', [theirs.insurer.name]));
  }
  if (!takes) return remarks;
  if (logo && logo.length <= MAX_LOGO_BYTES && !file.logo()) file.changeLogo(logo);
  for (const name of ['underwriter', 'contact', 'validityDays'] as const) {
    if (ours[name] === DEFAULTS[name] && (theirs[name] ?? ours[name]) !== ours[name])
      file.change({ [name]: theirs[name] });
  }
  if (theirs.hadExternalSigner && !ours.externalSigner) remarks.push(settingsRemark('external-signer-missing'));
  return remarks;
}

function restoreTrust(list: TrustList, copy: Buffer | undefined, takes: boolean): ArchiveProblem[] {
  const compared = list.compare(parsed(copy), takes);
  if (!compared) return takes && !list.exists() ? [settingsRemark('trust-not-carried')] : [];
  const names = (entries: TrustEntry[]): string[] => entries.map(({ certificate }) => certificate.name);
  const trusted = compared.taken.filter(({ withdrawnAt }) => !withdrawnAt);
  return [
    ...(trusted.length > 0 ? [settingsRemark('trust-restored', names(trusted))] : []),
    ...(compared.lacking.length > 0 ? [settingsRemark('trust-differs', names(compared.lacking))] : []),
  ];
}

/** Says what came back and what is still missing. A damaged file of this PC's own is left as it is, and named. */
export function restoreSettings(
  backup: Connection,
  { settings }: Carried,
  dataFolder: string,
  isNewPc: boolean,
): ArchiveProblem[] {
  const [file, list] = [new SettingsFile(dataFolder), new TrustList(dataFolder)];
  const carried = carriedSchema.safeParse(parsed(settings.get('settings'))).data;
  const [theirs, takes] = [carried ?? settingsInTrail(backup), isNewPc || !file.exists()];
  const steps = [
    (): ArchiveProblem[] => restoreLimits(dataFolder, theirs.limits, takes),
    (): ArchiveProblem[] => restoreOtherSettings(file, theirs, settings.get('logo'), takes),
    (): ArchiveProblem[] => (takes && !carried ? [settingsRemark('settings-not-carried')] : []),
    (): ArchiveProblem[] => restoreTrust(list, settings.get('trust'), isNewPc),
    (): ArchiveProblem[] => (ownCertificates(dataFolder).length === 0 ? [settingsRemark('key-missing')] : []),
  ];
  const remarks = steps.flatMap((step) => orElse(step, ({ code, text }) => [{ code, text }]));
  return [...new Map(remarks.map((remark) => [remark.text.en, remark])).values()];
}

/** Whether a backup has limits, an insurer or trust where this PC has never had any. */
export function lacksSettings({ settings }: Carried, dataFolder: string): boolean {
  const theirs = carriedSchema.safeParse(parsed(settings.get('settings'))).data;
  const isSet = Boolean(theirs?.insurer?.name) || Object.keys(theirs?.limits ?? {}).length > 0;
  const list = new TrustList(dataFolder);
  return (
    (isSet && !new SettingsFile(dataFolder).exists()) ||
    (!list.exists() && Boolean(list.compare(parsed(settings.get('trust')), false)?.lacking.length))
  );
}
