/** A year's bill from hourly values, beside @bellawatt/electric-rate-engine. */
import rival, { type RateElementInterface } from '@bellawatt/electric-rate-engine';
import { sum } from '../src/base/decimal';
import type { Charge, Priced } from '../src/billing/bill';
import { priceScenario } from '../src/billing/price-scenario';
import { hoursOf } from '../src/calendar/zone-schedule';
import { MILLI_WH_PER_KWH } from '../src/metering/curve';
import { ms, type Row } from './row';
import { factoryCurve, loaded, YEAR } from './sites';
import { medianMs } from './timing';

const CONTRACTED_KW = 400;
const TARGET_TIMES = 10;

/** The rival has no ten largest overruns and no capacity classes. We work those out too, and leave them out of the total. */
const ONLY_OURS: Charge[] = ['overrun', 'capacity'];

function element(rateElementType: string, name: string, rateComponents: object[]): RateElementInterface {
  return {
    rateElementType,
    name,
    rateComponents: rateComponents.map((part) => ({ name, ...part })),
  } as RateElementInterface;
}

/** PGE's C22b on 2026-06-01, typed in apart from our tariff file, so that equal totals mean something. */
const RATE_ELEMENTS = [
  element('FixedPerMonth', 'network-fixed', [{ charge: 27.85 * CONTRACTED_KW }]),
  element('FixedPerMonth', 'subscription', [{ charge: 9.5 }]),
  element('EnergyTimeOfUse', 'network-variable', [
    { charge: 0.2593, hourStarts: hoursOf('6-21') },
    { charge: 0.0868, hourStarts: hoursOf('21-6') },
  ]),
  element('MonthlyEnergy', 'quality', [{ charge: 0.0332 }]),
  element('MonthlyEnergy', 'renewables', [{ charge: 0.0073 }]),
  element('MonthlyEnergy', 'cogeneration', [{ charge: 0.003 }]),
];

/** The rival does not round its lines, so ours are taken unrounded. */
function sharedTotal({ bills }: Priced): string {
  const lines = bills.flatMap((bill) => bill.lines).filter(({ charge }) => !ONLY_OURS.includes(charge));
  return sum(lines.map(({ quantity, rate }) => quantity.value.times(rate.value))).toFixed(2);
}

export async function rivalEngine(): Promise<Row[]> {
  // The rival lays the hours out on the computer's clock, and the zones keep one offset all year.
  process.env.TZ = 'UTC';
  rival.RateCalculator.shouldValidate = false;
  const site = { contractedKW: CONTRACTED_KW };
  const [scenario, tariff] = await loaded({ tariff: 'pge-2026', group: 'C22b', ratesAsOf: `${YEAR}-06-01`, site });
  const curve = factoryCurve(420, 60);
  const hourlyKWh = Array.from(curve.import, (milliWh) => milliWh / MILLI_WH_PER_KWH);

  // A copy of the curve is new to every cache, so each run reduces it again.
  const ours = (): Priced => priceScenario(scenario, tariff, { ...curve });
  const theirs = (): number => {
    const loadProfile = new rival.LoadProfile(hourlyKWh, { year: YEAR });
    return new rival.RateCalculator({ name: 'C22b', rateElements: RATE_ELEMENTS, loadProfile }).annualCost();
  };
  const [ourTotal, theirTotal] = [sharedTotal(ours()), theirs().toFixed(2)];
  const [oursMs, theirsMs] = await medianMs(ours, theirs);
  return [
    {
      work: "A year's bill from 8 760 hourly values, beside electric-rate-engine",
      measured: `${ms(oursMs)} against ${ms(theirsMs)}: ${(theirsMs / oursMs).toFixed(1)} times faster`,
      target: `${TARGET_TIMES} times or more`,
      met: theirsMs >= TARGET_TIMES * oursMs,
    },
    {
      work: 'Its total on the charges that both have',
      measured: `${ourTotal} zł against ${theirTotal} zł`,
      target: 'equal',
      met: ourTotal === theirTotal,
    },
  ];
}
