import { join } from 'node:path';

/** A file as an earlier release stored it. These are never made again: a new format version gets a new folder. */
export const formatFixture = (...path: string[]) => join(import.meta.dirname, '..', 'fixtures', 'formats', ...path);
