export const percent = (share) => `${Math.round(100 * share)}%`;

export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

export const rounded = (number) => String(Number(number.toPrecision(3)));

/** A setting's number without an exponent: 0.0001 for 1.0E-4. */
export const plain = (text) => Number(text).toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 17 });

export const dateTime = (time) => new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const unitName = (unit) => (unit === 'uV' ? 'µV' : unit);

export function scoreText(score, value) {
  if (value == null) return '–';
  if (score.unit === 'share') return percent(value);
  return `${rounded(value)}${score.unit === '%' ? '' : ' '}${score.unit}`.trim();
}
