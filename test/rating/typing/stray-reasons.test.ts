import { expect, test } from 'vitest';
import { lacksValue } from '../../../shared/rating/stray-reasons.ts';
import { example, shelf } from '../../support/pricing.ts';

test('only a reason can lack its value: a checklist’s note never does', () => {
  const request = example('business-interruption');
  const { definition } = shelf.inForce(request.product, request.start);
  const erased = { ...request, inputs: { ...request.inputs, riskCoefficient: '' } };
  const paths = [`inputs.factors.${Object.keys(request.inputs.factors)[0]}.note`, 'reasons.riskCoefficient'];
  expect(paths.map((path) => lacksValue(request, path, definition))).toEqual([false, false]);
  expect(paths.map((path) => lacksValue(erased, path, definition))).toEqual([false, true]);
});
