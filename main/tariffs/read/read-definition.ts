import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { LATEST_FORMAT } from '../../../shared/tariffs/keywords.ts';
import { sizeLimitsOf } from '../../../shared/tariffs/limits.ts';
import { showPosition, type TariffFinding, type TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import { tariffSchema } from '../../../shared/tariffs/tariff-schema.ts';
import { inBoth } from '../../../shared/wording/text.ts';
import { unusable, UserError } from '../../../shared/wording/user-error.ts';
import { schemaProblems } from './schema-problems.ts';
import { fingerprintOf, normalizeSource } from './source-text.ts';
import { YamlDocument, YamlFault } from './yaml-document.ts';
import { YAML_WORDS } from './yaml-words.ts';

/** A tariff file that has the right shape. Its formulas are not yet compiled. */
export interface EditionFile {
  source: string;
  fingerprint: string;
  definition: TariffDefinition;
}

export interface DefinitionReading {
  /** Absent if there are findings. */
  read?: { file: EditionFile; document: YamlDocument };
  findings: TariffFinding[];
}

const ERRORS_SHOWN = 5;

/** An anchored value is found at fault through each of its aliases, and is reported once. */
export function inFileOrder(findings: TariffFinding[]): TariffFinding[] {
  const distinct = new Map(
    findings.toReversed().map((found) => [`${found.line} ${found.column} ${found.text.en}`, found]),
  );
  return [...distinct.values()].reverse().sort((a, b) => a.line - b.line || a.column - b.column);
}

export function locate(problems: TariffProblem[], document: YamlDocument): TariffFinding[] {
  return inFileOrder(
    problems.map(({ offset, ...problem }) => ({ ...problem, ...document.positionOf(problem.path, offset) })),
  );
}

function openDocument(written: string): YamlDocument {
  const source = normalizeSource(written);
  const limits = sizeLimitsOf(source);
  if (Buffer.byteLength(source) > limits.bytes) {
    throw new YamlFault('too-large', YAML_WORDS.tooLarge(limits), { line: 1, column: 1 });
  }
  const document = new YamlDocument(source);
  const { format, edition } = document.value as Record<string, unknown>;
  const position = document.positionOf(['format']);
  if (format === undefined && edition === undefined)
    throw new YamlFault('not-a-tariff', YAML_WORDS.notATariff, position);
  if (typeof format === 'string' && Number(format) > LATEST_FORMAT)
    throw new YamlFault('newer-format', YAML_WORDS.newerFormat, position);
  return document;
}

export function readDefinition(written: string): DefinitionReading {
  let document: YamlDocument;
  try {
    document = openDocument(written);
  } catch (error) {
    if (!(error instanceof YamlFault)) throw error;
    return { findings: [{ code: error.code, severity: 'error', path: [], text: error.text, ...error.position }] };
  }
  const parsed = tariffSchema.safeParse(document.value, { reportInput: true });
  if (!parsed.success) {
    const problems = parsed.error.issues.flatMap((issue) => schemaProblems(issue));
    return { findings: locate(problems, document) };
  }
  const { source } = document;
  return {
    read: { file: { source, fingerprint: fingerprintOf(source), definition: parsed.data }, document },
    findings: [],
  };
}

/** Names the first few errors. */
export function invalidTariff(findings: TariffFinding[], name?: string): UserError {
  const errors = findings.filter(({ severity }) => severity === 'error');
  const more = errors.length - ERRORS_SHOWN;
  const heading = {
    ru: `В файле тарифа${name ? ` «${name}»` : ''} есть ошибки.`,
    en: `The tariff file${name ? ` “${name}”` : ''} has errors.`,
  };
  const rest = { ru: `И ещё ${more}.`, en: `And ${more} more.` };
  return unusable(
    'tariff-invalid',
    inBoth((lang) =>
      [
        heading[lang],
        ...errors.slice(0, ERRORS_SHOWN).map((error) => `${showPosition(error, lang)}: ${error.text[lang]}`),
        ...(more > 0 ? [rest[lang]] : []),
      ].join('\n'),
    ),
  );
}

export function readEditionFile(written: string, name?: string): EditionFile {
  const { read, findings } = readDefinition(written);
  if (!read) throw invalidTariff(findings, name);
  return read.file;
}
