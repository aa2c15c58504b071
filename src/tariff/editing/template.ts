import data from '../../../tariffs/template.json';
import type { Tariff } from '../schema';

/** The usual groups, criteria, zones and rules, with every rate empty. A test holds it to the checks. */
export const TEMPLATE = data as Tariff;
