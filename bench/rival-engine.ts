/** A year's bill from hourly values, beside @bellawatt/electric-rate-engine. */
import rival, { type RateElementInterface } from '@bellawatt/electric-rate-engine';
import { sum } from '../src/base/decimal';
import type { Priced } from '../src/billing/bill';
import { priceScenario } from '../src/billing/price-scenario';
import { dayOf, formatDay, weekdayOf } from '../src/calendar/day';
import { dayKindOf } from '../src/calendar/holidays';
import { hoursOf } from '../src/calendar/zone-schedule';
import { MILLI_WH_PER_KWH } from '../src/metering/curve';
import { ms, type Row } from './row';
import { factoryCurve, loaded, YEAR } from './sites';
import { medianMs } from './timing';

const TARGET_TIMES = 10;

/** A group of PGE's on 2026-06-01. The rival's rates are typed in apart from our tariff file, so that equal totals mean something. */
interface Contest {
  work: string;
  group: string;
  site: object;
  peakKW: number;
  rateElements: RateElementInterface[];
  /** Both do the same work. Otherwise we also work out charges that the rival lacks, and the target does not apply. */
  sameCharges: boolean;
}

function element(rateElementType: string, name: string, ...components: object[]): RateElementInterface {
  return {
    rateElementType,
    name,
    rateComponents: components.map((part) => ({ name, ...part })),
  } as RateElementInterface;
}

const ON_ALL_ENERGY = [
  element('MonthlyEnergy', 'quality', { charge: 0.0332 }),
  element('MonthlyEnergy', 'renewables', { charge: 0.0073 }),
  element('MonthlyEnergy', 'cogeneration', { charge: 0.003 }),
];

const HOLIDAYS = Array.from({ length: 365 }, (_, index) => dayOf(YEAR, 1, 1 + index))
  .filter((day) => dayKindOf(day) === 'sunday' && weekdayOf(day) !== 0)
  .map((day) => formatDay(day));
const WEEKDAYS = [1, 2, 3, 4, 5];
const SUMMER = { months: [3, 4, 5, 6, 7, 8], daysOfWeek: WEEKDAYS, exceptForDays: HOLIDAYS };
const WINTER = { months: [0, 1, 2, 9, 10, 11], daysOfWeek: WEEKDAYS, exceptForDays: HOLIDAYS };

const CONTESTS: Contest[] = [
  {
    work: "A household's year from 8 760 hourly values, beside electric-rate-engine",
    group: 'G12w',
    site: {},
    peakKW: 3,
    sameCharges: true,
    rateElements: [
      element('FixedPerMonth', 'network-fixed', { charge: 14.98 }),
      element('FixedPerMonth', 'subscription', { charge: 4.5 }),
      element('FixedPerMonth', 'capacity', { charge: 24.05 }),
      element(
        'EnergyTimeOfUse',
        'network-variable',
        { charge: 0.4276, ...SUMMER, hourStarts: ['6-15', '17-22'].flatMap(hoursOf) },
        { charge: 0.0845, ...SUMMER, hourStarts: ['15-17', '22-6'].flatMap(hoursOf) },
        { charge: 0.4276, ...WINTER, hourStarts: ['6-13', '15-22'].flatMap(hoursOf) },
        { charge: 0.0845, ...WINTER, hourStarts: ['13-15', '22-6'].flatMap(hoursOf) },
        { charge: 0.0845, daysOfWeek: [0, 6] },
        { charge: 0.0845, daysOfWeek: WEEKDAYS, onlyOnDays: HOLIDAYS },
      ),
      ...ON_ALL_ENERGY,
    ],
  },
  {
    work: "A firm's year, where only we add capacity classes and overruns",
    group: 'C22b',
    site: { contractedKW: 400 },
    peakKW: 420,
    sameCharges: false,
    rateElements: [
      element('FixedPerMonth', 'network-fixed', { charge: 27.85 * 400 }),
      element('FixedPerMonth', 'subscription', { charge: 9.5 }),
      element(
        'EnergyTimeOfUse',
        'network-variable',
        { charge: 0.2593, hourStarts: hoursOf('6-21') },
        { charge: 0.0868, hourStarts: hoursOf('21-6') },
      ),
      ...ON_ALL_ENERGY,
    ],
  },
];

/** The rival does not round its lines, so ours are taken unrounded. */
function sharedTotal({ bills }: Priced, { sameCharges, rateElements }: Contest): string {
  const lines = bills
    .flatMap((bill) => bill.lines)
    .filter(({ charge }) => sameCharges || rateElements.some(({ name }) => name === charge));
  return sum(lines.map(({ quantity, rate }) => quantity.value.times(rate.value))).toFixed(2);
}

async function rowsOf(contest: Contest): Promise<Row[]> {
  const { work, group, site, peakKW, rateElements, sameCharges } = contest;
  const [scenario, tariff] = await loaded({ tariff: 'pge-2026', group, ratesAsOf: `${YEAR}-06-01`, site });
  const curve = factoryCurve(peakKW, 60);
  const hourlyKWh = Array.from(curve.import, (milliWh) => milliWh / MILLI_WH_PER_KWH);

  // A copy of the curve is new to every cache, so each run reduces it again.
  const ours = (): Priced => priceScenario(scenario, tariff, { ...curve });
  const theirs = (): number => {
    const loadProfile = new rival.LoadProfile(hourlyKWh, { year: YEAR });
    return new rival.RateCalculator({ name: group, rateElements, loadProfile }).annualCost();
  };
  const [ourTotal, theirTotal] = [sharedTotal(ours(), contest), theirs().toFixed(2)];
  const [oursMs, theirsMs] = await medianMs(ours, theirs);
  return [
    {
      work,
      measured: `${ms(oursMs)} against ${ms(theirsMs)}: ${(theirsMs / oursMs).toFixed(1)} times faster`,
      ...(sameCharges && { target: `${TARGET_TIMES} times or more`, met: theirsMs >= TARGET_TIMES * oursMs }),
    },
    {
      work: 'Its total on the charges that both have',
      measured: `${ourTotal} zł against ${theirTotal} zł`,
      target: 'equal',
      met: ourTotal === theirTotal,
    },
  ];
}

export async function rivalEngine(): Promise<Row[]> {
  // The rival lays the hours out on the computer's clock, and the zones keep one offset all year.
  process.env.TZ = 'UTC';
  rival.RateCalculator.shouldValidate = false;
  const rows: Row[] = [];
  for (const contest of CONTESTS) rows.push(...(await rowsOf(contest)));
  return rows;
}
