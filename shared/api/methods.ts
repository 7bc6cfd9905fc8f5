import { archiveMethods } from '../archive/api.ts';
import { careMethods } from '../backups/api.ts';
import { baseRateMethods } from '../base-rates/api.ts';
import { appMethods } from '../diagnostics/api.ts';
import { draftMethods } from '../drafts/api.ts';
import { issuingMethods } from '../issuing/api.ts';
import { jobMethods } from '../jobs/api.ts';
import { batchMethods } from '../portfolios/api.ts';
import { pricingMethods } from '../rating/api.ts';
import { settingsMethods } from '../settings/api.ts';
import { signingMethods } from '../signing/api.ts';
import { tariffBookMethods } from '../tariffs/api.ts';
import type { InputOf, OutputOf } from './method.ts';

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
