import { archiveMethods } from '../archive/api.ts';
import { backupMethods } from '../backups/api.ts';
import { baseRateMethods } from '../base-rates/api.ts';
import { diagnosticMethods } from '../diagnostics/api.ts';
import { draftMethods } from '../drafts/api.ts';
import { issuingMethods } from '../issuing/api.ts';
import { jobMethods } from '../jobs/api.ts';
import { offerMethods } from '../offers/api.ts';
import { overviewMethods } from '../overview/api.ts';
import { portfolioMethods } from '../portfolios/api.ts';
import { ratingMethods } from '../rating/api.ts';
import { scheduleMethods } from '../schedules/api.ts';
import { settingsMethods } from '../settings/api.ts';
import { signingMethods } from '../signing/api.ts';
import { tariffMethods } from '../tariffs/api.ts';
import { verificationMethods } from '../verification/api.ts';
import type { InputOf, OutputOf } from './method.ts';

export const methods = {
  ...diagnosticMethods,
  ...archiveMethods,
  ...baseRateMethods,
  ...portfolioMethods,
  ...backupMethods,
  ...draftMethods,
  ...issuingMethods,
  ...jobMethods,
  ...offerMethods,
  ...overviewMethods,
  ...ratingMethods,
  ...scheduleMethods,
  ...settingsMethods,
  ...signingMethods,
  ...tariffMethods,
  ...verificationMethods,
};

export type MethodName = keyof typeof methods;
export type Input<Name extends MethodName> = InputOf<(typeof methods)[Name]>;
export type Output<Name extends MethodName> = OutputOf<(typeof methods)[Name]>;
