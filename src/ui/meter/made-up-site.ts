import { Decimal, optionalDecimal, sum } from '../../base/decimal';
import { partsOf } from '../../calendar/day';
import { shapeOf } from '../../metering/load-shapes';
import type { MadeUpSite } from '../../metering/made-up-year';
import { valueOf, type Entry } from '../controls/entry';
import { typedZones } from '../form/model/form-values';
import { yearSpanOf } from '../form/model/periods';
import type { Situation } from '../form/model/situation';

const HOUSEHOLD_KWH = 2500;
const FALLBACK_KW = 40;
/** Hours a year at the contracted power: what is taken if no energy was typed, and the most that fits under it. */
const USUAL_HOURS = { charging: 500, other: 2500 };
const MOST_HOURS = 6000;
/** Slightly over the contracted power, so that there are overruns to look at. */
const PEAK_SHARE = '1.1';
const MOST_KW = 1_000_000;

function positive(entry: Entry | boolean | undefined): Decimal | undefined {
  const value = typeof entry === 'boolean' ? undefined : optionalDecimal(valueOf(entry));
  return value?.gt(0) ? value : undefined;
}

function typedYearKWh({ form, zones }: Situation): Decimal | undefined {
  const { kWh = {} } = form.year;
  const parts = Object.values(typedZones(kWh, zones) ?? { all: kWh.total });
  const total = sum(parts.flatMap((part) => positive(part) ?? []));
  return total.gt(0) ? total : positive(form.site.annualKWh);
}

/** A year like the site in the form, over the tariff's own twelve months. The form may hold anything. */
export function madeUpSiteOf(situation: Situation): MadeUpSite {
  const { form, tariff, use, voltage, household } = situation;
  const { year, month } = partsOf(yearSpanOf({ yearStart: '' }, tariff.about).from);
  const shape = shapeOf({ use, voltage, loadShape: form.loadShape || undefined });
  const kW = Decimal.min(positive(form.site.contractedKW) ?? FALLBACK_KW, MOST_KW);
  const usualKWh = household ? HOUSEHOLD_KWH : kW.times(USUAL_HOURS[use === 'charging' ? use : 'other']);
  const annualKWh = Decimal.min(typedYearKWh(situation) ?? usualKWh, kW.times(MOST_HOURS)).toFixed(3);
  return { year, month, shape, annualKWh, peakKW: household ? undefined : kW.times(PEAK_SHARE).toFixed(3) };
}
