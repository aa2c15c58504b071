import data from '../../../tariffs/template.json';
import type { Tariff } from '../schema';

/** The usual groups, criteria, zones and rules, with every rate empty. A test holds it to the checks. */
export const TEMPLATE = data as Tariff;

/** Stands where the format wants a clause, and the user's tariff has none to cite. */
export const NO_CLAUSE = '—';
