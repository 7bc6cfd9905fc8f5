import type { Overview } from '../../../shared/overview/api.ts';
import { type ListOrder, listed } from '../archive/listed.ts';
import { overviewOf } from './overview.ts';

export function overview(order: ListOrder): Overview {
  return overviewOf(...listed(order));
}
