import { describe, expect, test } from 'vitest';
import { editSource } from '../../main/tariffs/editions/edit-source.ts';

describe('editing the text', () => {
  test('a value shared through aliases changes in one place only', () => {
    const source = 'a: &r [1, 2] # kept\nb: &m { r: *r, n: 3 }\nc:\n  <<: *m\n';
    expect(editSource(source, [{ path: ['a', 0], value: '9' }])).toBe(
      'a: &r [9, 2] # kept\nb: &m { r: [1, 2], n: 3 }\nc:\n  <<: *m\n',
    );
    expect(editSource(source, [{ path: ['c', 'r', 1], value: '9' }])).toBe(
      'a: &r [1, 2] # kept\nb: &m { r: [1, 2], n: 3 }\nc:\n  <<: { r: [1, 9], n: 3 }\n',
    );
  });

  test.each([
    ['t: { 1: a, 2: b, 3: c }\n', 't: { 0: x, 2: b, 2.5: y, }\n'],
    ['t:\n  1: a # one\n  2: b # two\n  3:\n    - c\nu: 1\n', 't:\n  0: x\n  2: b # two\n  2.5: y\nu: 1\n'],
  ])('keys are added and removed together in %j', (source, expected) => {
    const edits = [
      { path: ['t', '1'] },
      { path: ['t', '3'] },
      { path: ['t', '0'], value: 'x' },
      { path: ['t', '2.5'], value: 'y', after: '2' },
    ];
    expect(editSource(source, edits).replace(/, +}/, ', }')).toBe(expected);
  });
});
