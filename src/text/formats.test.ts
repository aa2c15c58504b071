import { expect, test } from 'vitest';
import { ONE } from '../base/decimal';
import { figure, formula, printed } from '../billing/line';
import { parseDay } from '../calendar/day';
import { en, pl, type Formats } from './formats';
import { polishPlural } from './language';

const march = { from: parseDay('2025-03-01'), to: parseDay('2025-03-31') };

// An underscore stands for a no-break space.
test.each<[string, string, (formats: Formats) => string]>([
  ['1_234,50_zł', '1,234.50_zł', (f) => f.money('1234.5')],
  ['−21_060,74_zł', '−21,060.74_zł', (f) => f.money('-21060.74')],
  ['0,00_zł', '0.00_zł', (f) => f.money('-0.004')],
  ['90_071_992_547_409,93_zł', '90,071,992,547,409.93_zł', (f) => f.money('90071992547409.93')],
  ['1_000_zł', '1,000_zł', (f) => f.roundMoney('999.5')],
  ['0,333333', '0.333333', (f) => f.number(ONE.div(3))],
  ['3,90_zł/kW/m-c', '3.90_zł/kW/mo.', (f) => f.figure(printed('3.90', 'zł/kW/month'))],
  ['23%', '23%', (f) => f.figure(printed('23', '%'))],
  ['2,4_kW × 430_h', '2.4_kW × 430_h', (f) => f.formula(formula`${printed('2.4', 'kW')} × ${figure(430, 'hour')}`)],
  ['01.03.2025', '1 Mar 2025', (f) => f.date('2025-03-01')],
  ['01.03.2025 – 31.03.2025', '1 Mar 2025 – 31 Mar 2025', (f) => f.span(march)],
  ['31.03.2025', '31 Mar 2025', (f) => f.span({ from: march.to, to: march.to })],
  ['marzec 2025', 'March 2025', (f) => f.month(march.from)],
  ['luty', 'February', (f) => f.monthName(2)],
  ['grudzień', 'December', (f) => f.monthName(12)],
])('%s in Polish is %s in English', (polish, english, write) => {
  expect([pl, en].map((formats) => write(formats).replaceAll('\u00a0', '_'))).toEqual([polish, english]);
});

test.each([
  [1, 'faktura'],
  [2, 'faktury'],
  [5, 'faktur'],
  [12, 'faktur'],
  [22, 'faktury'],
])('%i %s', (count, word) => {
  expect(polishPlural(count, 'faktura', 'faktury', 'faktur')).toBe(word);
});
