import { showMoney, showNumber, withPercent } from '../../../../shared/formats/show-number.ts';
import type { Overview, Tally } from '../../../../shared/overview/api.ts';
import type { Lang } from '../../../../shared/wording/text.ts';
import { takeOverview } from '../../../workstation/overview/take-overview.ts';
import { filterOf } from '../archive/filter.ts';
import type { ExitStatus, Invocation } from '../command.ts';

function tallyLines(label: string, { quotes, accepted, acceptedShare, premiums }: Tally, lang: Lang): string[] {
  const [deals, won] = [showNumber(quotes, lang), showNumber(accepted, lang)];
  const share = withPercent(showNumber(acceptedShare, lang), lang);
  return [
    {
      ru: `${label}: принято сделок — ${won} из ${deals} (${share})`,
      en: `${label}: ${won} of ${deals} deals accepted (${share})`,
    }[lang],
    ...premiums.map(({ currency, quoted, accepted }) => {
      const [offered, taken] = [showMoney(quoted, currency, lang), showMoney(accepted, currency, lang)];
      return { ru: `    предложено ${offered}, принято ${taken}`, en: `    quoted ${offered}, accepted ${taken}` }[
        lang
      ];
    }),
  ];
}

function inWords({ total, products, months }: Overview, lang: Lang): string {
  return [
    tallyLines({ ru: 'Всего', en: 'Total' }[lang], total, lang),
    products.flatMap((tally) => tallyLines(tally.title[lang], tally, lang)),
    months.flatMap((tally) => tallyLines(tally.month, tally, lang)),
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

export async function overview(invocation: Invocation): Promise<ExitStatus> {
  const totals = await takeOverview(filterOf(invocation), await invocation.services());
  await invocation.print(totals, () => inWords(totals, invocation.lang));
  return 0;
}
