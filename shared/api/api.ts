import { appMethods } from './app.ts';
import { archiveMethods } from './archive.ts';
import { baseRateMethods } from './base-rates.ts';
import { batchMethods } from './batch.ts';
import { careMethods } from './care.ts';
import { draftMethods } from './drafts.ts';
import { issuingMethods } from './issuing.ts';
import { jobMethods } from './jobs.ts';
import type { InputOf, OutputOf } from './method.ts';
import { pricingMethods } from './pricing.ts';
import { settingsMethods } from './settings.ts';
import { signingMethods } from './signing.ts';
import { tariffBookMethods } from './tariff-book.ts';

export const methods = {
  ...appMethods,
  ...archiveMethods,
  ...baseRateMethods,
  ...batchMethods,
  ...careMethods,
  ...draftMethods,
  ...issuingMethods,
  ...jobMethods,
  ...pricingMethods,
  ...settingsMethods,
  ...signingMethods,
  ...tariffBookMethods,
};

export type MethodName = keyof typeof methods;
export type Input<Name extends MethodName> = InputOf<(typeof methods)[Name]>;
export type Output<Name extends MethodName> = OutputOf<(typeof methods)[Name]>;
