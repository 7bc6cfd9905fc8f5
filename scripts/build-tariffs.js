import { buildBundledTariffs } from '../main/tariffs/shelf/build-bundled.ts';
import { UserError } from '../shared/wording/user-error.ts';

try {
  buildBundledTariffs(process.argv[2] ?? 'dist');
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
