import { readSchedule, type ScheduleOrder } from '../../main/schedules/read-schedule.ts';
import type { ScheduleChoices } from '../../shared/schedules/api.ts';
import { shelf } from './pricing.ts';

/** Reads a schedule of the property tariff's objects, for a quote in roubles. */
export const readObjects = (source: ScheduleOrder['source'], choices: ScheduleChoices = {}, currency = 'RUB') =>
  readSchedule({
    source,
    choices,
    currency,
    list: 'objects',
    definition: shelf.inForce('property', '2027-01-01').definition,
  });
