import type { Handlers } from '../../../shared/api/method.ts';
import { COUNT_LIMIT, type archiveMethods } from '../../../shared/archive/api.ts';
import { today } from '../../../shared/formats/date.ts';
import { sheetFileName } from '../../issuing/file-names.ts';
import type { Services } from '../services.ts';
import { productTitles } from './archived-tariffs.ts';
import { noteOutcome } from './note-outcome.ts';
import { openQuote } from './open-quote.ts';
import { otherNameWarning } from './other-name.ts';

export function archiveHandlers(services: Services): Handlers<typeof archiveMethods> {
  const { archive, background, dataFolder, files, jobs } = services;
  return {
    'archive.search': (search) => archive.search(search),
    'archive.count': async ({ filter }) => {
      const count = await archive.count(filter, { limit: COUNT_LIMIT + 1 });
      return { count: Math.min(count, COUNT_LIMIT), more: count > COUNT_LIMIT };
    },
    'archive.facets': async () => ({
      products: Array.from(await productTitles(services), ([product, title]) => ({ product, title })),
      underwriters: await archive.distinct('underwriter'),
    }),
    'archive.quote': ({ number, lang }) => openQuote(number, lang, services),
    'archive.sheet': async ({ number, version }) => {
      const name = sheetFileName(await archive.record(number));
      if (version === 'signature') return files.hold(`${name}.sig`, await archive.detachedSignature(number));
      const answered = version === 'latest' ? await archive.answeredSheet(number) : undefined;
      return files.hold(name, answered ?? (await archive.sheet(number)));
    },
    'archive.setOutcome': (order) => noteOutcome(order, services),
    'archive.export': (order) =>
      jobs.start(async (options) => {
        const { ref, path } = files.create(`${{ ru: 'Расчёты', en: 'Quotes' }[order.lang]} ${today()}.xlsx`);
        const titles = await productTitles(services);
        await background.run('archive', 'exportList', { ...order, dataFolder, path, titles }, options);
        return ref;
      }),
    'archive.clients': ({ text }) => archive.clients(text),
    'archive.otherName': async (client) => (await otherNameWarning(client, services)) ?? null,
  };
}
