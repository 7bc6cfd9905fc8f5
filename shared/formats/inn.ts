const WEIGHTS = [3, 7, 2, 4, 10, 3, 5, 9, 4, 6, 8];

function endsInCheckDigit(digits: string): boolean {
  const weights = WEIGHTS.slice(1 - digits.length);
  const sum = weights.reduce((total, weight, place) => total + weight * Number(digits[place]), 0);
  return (sum % 11) % 10 === Number(digits.at(-1));
}

/** A taxpayer number has 10 digits for a company and 12 for a person. */
export function innFault(inn: string): 'shape' | 'zeros' | 'check-digit' | undefined {
  if (!/^(\d{10}|\d{12})$/.test(inn)) return 'shape';
  // Its check digits do match.
  if (/^0+$/.test(inn)) return 'zeros';
  return endsInCheckDigit(inn) && (inn.length === 10 || endsInCheckDigit(inn.slice(0, 11))) ? undefined : 'check-digit';
}
