import type { Handlers } from '../../../shared/api/method.ts';
import { COUNT_LIMIT, type archiveMethods } from '../../../shared/archive/api.ts';
import { today } from '../../../shared/formats/date.ts';
import { distinctValues, findClients } from '../../archive/search.ts';
import { sheetFileName } from '../../issuing/file-names.ts';
import type { Services } from '../services.ts';
import { actorOf } from './actor.ts';
import { archivedProducts } from './archived-tariffs.ts';
import { archiveRow, openQuote, sheetOf } from './open-quote.ts';

export function archiveHandlers(services: Services): Handlers<typeof archiveMethods> {
  const { archive, background, dataFolder, files, jobs, trust } = services;
  const distinct = (column: 'product' | 'underwriter'): string[] =>
    archive.file.read((db) => distinctValues(db, column));
  return {
    'archive.search': (search) => archive.search({ ...search, trust }),
    'archive.count': ({ filter }) => {
      const count = archive.count(filter, { limit: COUNT_LIMIT + 1, trust });
      return { count: Math.min(count, COUNT_LIMIT), more: count > COUNT_LIMIT };
    },
    'archive.facets': () => ({ products: archivedProducts(services), underwriters: distinct('underwriter') }),
    'archive.quote': ({ number, lang }) => openQuote(number, lang, services),
    'archive.sheet': ({ number, version }) => {
      const { bytes } = sheetOf(number, version, services);
      return files.hold(`${sheetFileName(archive.quote(number))}${version === 'signature' ? '.sig' : ''}`, bytes);
    },
    'archive.setOutcome': ({ number, outcome }) => {
      archive.setOutcome(number, outcome, actorOf(services));
      return archiveRow(number, services);
    },
    'archive.export': (order) =>
      jobs.start(async (options) => {
        const { ref, path } = files.create(`${{ ru: 'Расчёты', en: 'Quotes' }[order.lang]} ${today()}.xlsx`);
        await background.run(
          'archive',
          'exportList',
          { ...order, dataFolder, path, titles: archivedProducts(services) },
          options,
        );
        return ref;
      }),
    'archive.clients': ({ text }) => archive.file.read((db) => findClients(db, text)),
  };
}
