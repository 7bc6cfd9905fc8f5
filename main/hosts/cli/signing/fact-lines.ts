/** Labels and values in two columns. */
export function factLines(facts: { label: string; value: string }[], indent = ''): string {
  const width = Math.max(...facts.map(({ label }) => label.length)) + 2;
  return facts.map(({ label, value }) => `${indent}${label.padEnd(width)}${value}`).join('\n');
}
