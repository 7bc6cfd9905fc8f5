import type { PortfolioFormat } from '../../../shared/portfolios/api.ts';
import type { Choice } from '../../kit/types.ts';

export const FORMAT_CHOICES: Choice<PortfolioFormat>[] = [
  { value: 'xlsx', label: 'Excel' },
  { value: 'csv', label: 'CSV' },
];
