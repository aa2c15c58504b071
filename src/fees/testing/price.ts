import { InputError } from '../../base/problem';
import { tariffOf } from '../../scenario/read-scenario';
import { priceFee, type FeeResult } from '../price-fee';
import { readFeeRequest } from '../request';

export const BLONIE = 'blonie-pass-2025';
export const ESV8 = 'esv8-2025';
export const BORYSZEW = 'boryszew-2023';
export const LEGIONOWO = 'legionowo-2023';
export const ZUT = 'zut-zagorz-2006';
export const PGE = 'pge-2026';
export const ENERGA = 'energa-2026';
export const ENEA = 'enea-2026';

export async function price(tariff: string, fee: string, fields: object): Promise<FeeResult> {
  const request = readFeeRequest({ version: 1, tariff, fee, ...fields });
  return priceFee(request, await tariffOf(request));
}

/** The lines' amounts, such as "3573.60 + 2547.60". */
export async function amounts(tariff: string, fee: string, fields: object): Promise<string> {
  const { lines } = await price(tariff, fee, fields);
  return lines.map(({ amount }) => amount.toFixed(2)).join(' + ');
}

export async function noticeCodes(tariff: string, fee: string, fields: object): Promise<string[]> {
  return (await price(tariff, fee, fields)).notices.map(({ code }) => code);
}

/** "field: code" of each problem. */
export async function refusal(tariff: string, fee: string, fields: object): Promise<string> {
  try {
    await price(tariff, fee, fields);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  return 'not refused';
}
