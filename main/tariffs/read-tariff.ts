import type { TariffFinding } from '../../shared/tariffs/tariff-finding.ts';
import type { Tariff } from '../rating/tariff.ts';
import { compileTariff } from './compile/compile-tariff.ts';
import { readEditionText } from './editions/signed-file.ts';
import { invalidTariff, locate, readDefinition, type DefinitionReading } from './read/read-definition.ts';

export interface TariffReading {
  /** Absent if any finding is an error. */
  tariff?: Tariff;
  /** Absent if the file does not even have a tariff's shape. */
  read?: DefinitionReading['read'];
  findings: TariffFinding[];
}

/** Reads and compiles, and reports instead of throwing. */
export function inspectTariff(source: string): TariffReading {
  const { read, findings } = readDefinition(source);
  if (!read) return { findings };
  const { file, document } = read;
  const { tariff, problems } = compileTariff(file.definition, file.source, file.fingerprint);
  return { tariff, read, findings: locate(problems, document) };
}

/** `name` is the file's, for the message. */
export function readTariff(source: string, name?: string): Tariff {
  const { tariff, findings } = inspectTariff(source);
  if (!tariff) throw invalidTariff(findings, name);
  return tariff;
}

export function readTariffFile(path: string): Tariff {
  return readTariff(readEditionText(path).source, path);
}

const TARIFFS_KEPT = 16;
const kept = new Map<string, Tariff>();

/** For an edition that a sheet or the archive carries: the same few are met over and over. */
export function readCarriedTariff(source: string): Tariff {
  const tariff = kept.get(source) ?? readTariff(source, 'tariff.yaml');
  if (kept.size >= TARIFFS_KEPT) kept.clear();
  kept.set(source, tariff);
  return tariff;
}
