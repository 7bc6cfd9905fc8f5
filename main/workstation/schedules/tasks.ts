import type { SchedulePreview } from '../../../shared/schedules/api.ts';
import { readSchedule, type ScheduleOrder } from '../../schedules/read-schedule.ts';

export function read(order: ScheduleOrder): Promise<SchedulePreview> {
  return readSchedule(order);
}
