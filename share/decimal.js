// Arithmetic on decimal text of any length and exponent. Positions never pass through a double.

/** @typedef {{digits: bigint, power: number}} Decimal - digits times ten to the power */

/** @param {string} text @returns {Decimal} */
function parse(text) {
  const [number, power = '0'] = text.toLowerCase().split('e');
  const [whole, fraction = ''] = number.split('.');
  const digits = BigInt(whole + fraction);
  return { digits, power: digits ? Number(power) - fraction.length : 0 };
}

/** @param {Decimal} value @returns {string} */
function format({ digits, power }) {
  if (!digits) return '0';
  const sign = digits < 0 ? '-' : '';
  const all = String(digits < 0 ? -digits : digits);
  let length = all.length;
  while (all[length - 1] === '0') length--;

  const point = all.length + power;
  const kept = all.slice(0, length);
  if (point < -5 || point > 15)
    return `${sign}${kept[0]}${length > 1 ? '.' : ''}${kept.slice(1)}e${point - 1}`;
  if (point <= 0) return `${sign}0.${'0'.repeat(-point)}${kept}`;
  return (
    sign +
    (length > point ? `${kept.slice(0, point)}.${kept.slice(point)}` : kept.padEnd(point, '0'))
  );
}

/** @param {Decimal} a @param {Decimal} b @returns {Decimal} */
function add(a, b) {
  const power = Math.min(a.power, b.power);
  return {
    digits: a.digits * 10n ** BigInt(a.power - power) + b.digits * 10n ** BigInt(b.power - power),
    power,
  };
}

/** @param {Decimal} value @returns {[number, number]} a number from 1 to 10, or 0, and its power of ten */
function leading({ digits, power }) {
  const all = String(digits < 0 ? -digits : digits);
  return [Number(`${digits < 0 ? '-' : ''}${all[0]}.${all.slice(1, 18)}`), power + all.length - 1];
}

/** @param {string} text @returns {number} */
export function log10(text) {
  const [number, power] = leading(parse(text));
  return Math.log10(number) + power;
}

/** A size times a factor, to six digits. @param {string} size @param {number} factor @returns {string} */
export function scaled(size, factor) {
  const [number, power] = leading(parse(size));
  const product = parse((number * factor).toExponential(5));
  return format({ digits: product.digits, power: product.power + power });
}

/**
 * position + amount * unit, with the step rounded far below a pixel.
 * @param {string} position @param {number} amount @param {string} unit @returns {string}
 */
export function moved(position, amount, unit) {
  const [number, power] = leading(parse(unit));
  const digits = BigInt(Math.round(amount * number * 1e6));
  return digits ? format(add(parse(position), { digits, power: power - 6 })) : position;
}

/** (a - b) / unit. @param {string} a @param {string} b @param {string} unit @returns {number} */
export function distance(a, b, unit) {
  const { digits, power } = parse(b);
  const [top, topPower] = leading(add(parse(a), { digits: -digits, power }));
  const [bottom, bottomPower] = leading(parse(unit));
  return top && (top / bottom) * 10 ** Math.min(topPower - bottomPower, 100);
}
