import type { Command } from '../command.ts';

export const offerCommands: Command[] = [
  {
    name: 'offer',
    operands: ['NUMBER...'],
    options: {
      out: { value: 'OFFER.pdf', help: { ru: 'Куда записать предложение', en: 'Where to write the offer' } },
      indication: {
        help: {
          ru: 'Предварительная оценка: без подписи и обязательств, годится и до согласования',
          en: 'An indication: unsigned and binding no one, so it needs no approval',
        },
      },
    },
    summary: {
      ru: 'Подписать предложение клиенту по одному–четырём расчётам',
      en: 'Sign an offer for the client, from one to four quotes',
    },
    run: async (invocation) => (await import('./offers.ts')).offer(invocation),
  },
];
