import type { Finding } from '../../shared/tariff/finding.ts';
import type { Tariff } from '../rating/tariff.ts';
import { decodeText } from '../storage/decode-text.ts';
import { readFileUpTo } from '../storage/read-file.ts';
import { compileTariff } from './compile/compile-tariff.ts';
import { TARIFF_LIMITS } from './read/limits.ts';
import { invalidTariff, locate, readDefinition } from './read/read-definition.ts';
import type { YamlDocument } from './read/yaml-document.ts';

export interface TariffReading {
  /** Absent if any finding is an error. */
  tariff?: Tariff;
  document?: YamlDocument;
  findings: Finding[];
}

/** Reads and compiles, and reports instead of throwing. */
export function inspectTariff(source: string): TariffReading {
  const { read, findings } = readDefinition(source);
  if (!read) return { findings };
  const { file, document } = read;
  const { tariff, problems } = compileTariff(file.definition, file.source, file.fingerprint);
  return { tariff, document, findings: locate(problems, document) };
}

/** `name` is the file's, for the message. */
export function readTariff(source: string, name?: string): Tariff {
  const { tariff, findings } = inspectTariff(source);
  if (!tariff) throw invalidTariff(findings, name);
  return tariff;
}

export function readTariffFile(path: string): Tariff {
  return readTariff(decodeText(readFileUpTo(path, TARIFF_LIMITS.bytes)), path);
}
