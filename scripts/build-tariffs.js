import { buildBundledTariffs } from '../main/tariffs/shelf/build-bundled.ts';

buildBundledTariffs(process.argv[2] ?? 'dist');
