import { expect, test } from 'vitest';
import { href, routeOf, type Route } from '../../renderer/services/routes.ts';

test.each<Route>([
  { name: 'archive' },
  { name: 'base-rates' },
  { name: 'draft', id: '7f6c1a52-9a53-4d0e-8c55-0a1b2c3d4e5f' },
  { name: 'quote', number: '27/1 №#?%' },
  { name: 'settings', section: 'limits' },
])('the address of $name leads back to it', (route) => {
  expect(routeOf(href(route))).toEqual(route);
});

test.each(['', '#', '#/nowhere', '#/quote', '#/draft/', '#/%E0%A4%A', '#/constructor'])(
  'the address “%s” leads to the product list',
  (hash) => expect(routeOf(hash)).toEqual({ name: 'products' }),
);
