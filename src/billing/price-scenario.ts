import { optionalDecimal, settled, sum, type Decimal } from '../base/decimal';
import { once } from '../base/memo';
import { refuse } from '../base/problem';
import type { Curve } from '../metering/curve';
import type { Usage } from '../metering/usage';
import type { Scenario } from '../scenario/schema';
import { applicantOf } from '../scenario/site-facts';
import { obstaclesTo, type Obstacle } from '../tariff/eligibility';
import type { Group } from '../tariff/group-schema';
import { rateRowOf, zoneTableOf } from '../tariff/groups';
import type { Tariff } from '../tariff/schema';
import type { Bill, Notice, Priced } from './bill';
import { monthsOf, type BillContext } from './context';
import { isNewSite, pastYearOf, utilisationOf } from './past-year';
import { prepare, type Prepared } from './prepare';
import { priceBill } from './price-bill';
import { freezeCounter, slicesOf } from './slices';
import { sumOfTotals } from './totals';
import { unusedFields } from './unused-fields';

/** What to price otherwise than the scenario has it. */
export interface Choice {
  group?: Group;
  /** The same for all bills. */
  contractedKW?: Decimal;
  /** Leaves out energy, excise and the seller's fee. */
  distributionOnly?: boolean;
}

export function powerOf({ site }: Prepared, usage: Usage, choice: Choice = {}): Decimal | undefined {
  return choice.contractedKW ?? optionalDecimal(usage.given.contractedKW ?? site.contractedKW);
}

/** What keeps the site out of a group, with any of its bills' powers. */
export function obstaclesFor(prepared: Prepared, choice: Choice): Obstacle[] {
  const powersKW = prepared.usages.map((usage) => powerOf(prepared, usage, choice)).filter((kW) => !!kW);
  return obstaclesTo(
    choice.group ?? prepared.group,
    applicantOf(prepared.site, [...new Set(powersKW)], prepared.group),
  );
}

export function distinctNotices<Kind extends { code: string; values?: object }>(notices: readonly Kind[]): Kind[] {
  const distinct: Kind[] = [];
  for (const notice of notices) {
    const isSame = ({ code, values }: Kind): boolean =>
      code === notice.code && (values === notice.values || JSON.stringify(values) === JSON.stringify(notice.values));
    if (!distinct.some(isSame)) distinct.push(notice);
  }
  return distinct;
}

function billsOf(prepared: Prepared, group: Group, choice: Choice): Bill[] {
  const { tariff, site, usages, groups, national, scenario } = prepared;
  const countFreeze = freezeCounter(site.freeze);
  const requiredPower = (usage: Usage): Decimal =>
    powerOf(prepared, usage, choice) ?? refuse('required', 'site.contractedKW');
  const powers = once(() => usages.map((usage) => ({ span: usage.span, kW: requiredPower(usage) })));

  return usages.map((usage) => {
    const { span } = usage;
    const notices: Notice[] = [];
    const contractedKW = powerOf(prepared, usage, choice);
    const row = rateRowOf(groups, group, { voltage: site.voltage, contractedKW });
    // A spread with more fields after it would take several times as long.
    const context: BillContext = Object.assign({}, prepared, {
      group,
      table: zoneTableOf(tariff, group),
      row,
      usage,
      span,
      slices: slicesOf(span, row.rates, national, scenario.ratesAsOf).map((slice) => countFreeze(slice, usage)),
      months: monthsOf(span, usage.given.months),
      contractedKW: () => contractedKW ?? requiredPower(usage),
      note: (code, values) => notices.push(values ? { code, values } : { code }),
      pastYear: once(() => {
        const year = pastYearOf(site, usages, span);
        if (year.assumed) context.note('year-assumed');
        return year;
      }),
      emRates: once(() => {
        const year = context.pastYear();
        if (isNewSite(site, span)) return { utilisation: 'low', steps: [year.step] };
        const { value, step } = utilisationOf(
          year,
          powers(),
          choice.contractedKW ?? optionalDecimal(site.contractedKW),
        );
        const isLow = settled(value).lte(tariff.rules.em?.threshold ?? 0);
        return { utilisation: isLow ? 'low' : 'high', steps: [year.step, step] };
      }),
    } satisfies Omit<BillContext, Exclude<keyof Prepared, 'group'>>);
    const bill = priceBill(context, choice.distributionOnly ?? false);
    return Object.assign(bill, { contractedKW, notices: distinctNotices(notices) });
  });
}

/** Prices any group, whether or not it is open to the site. Throws an `InputError` where the tariff cannot. */
export function price(prepared: Prepared, choice: Choice = {}): Priced {
  const { group = prepared.group } = choice;
  const bills = billsOf(prepared, group, choice);
  const usesShape = bills.some(({ lines }) => lines.some((line) => line.estimated));
  const [obstacle] = obstaclesFor(prepared, choice);
  const { branches } = group.criteria;
  const { connectionKW } = prepared.site;
  const notices: Notice[] = [];
  if (obstacle) notices.push({ code: 'not-eligible', values: { group: group.id, obstacle } });
  if (connectionKW && bills.some(({ contractedKW }) => contractedKW?.gt(connectionKW))) {
    notices.push({ code: 'over-connection-power', values: { connectionKW } });
  }
  if (branches) notices.push({ code: 'branches-only', values: { group: group.id, branches: branches.join(', ') } });
  if (usesShape) notices.push({ code: 'estimated' });
  if (group === prepared.group) notices.push(...unusedFields(prepared, bills));
  return {
    group,
    bills,
    kWh: sum(bills.map(({ kWh }) => kWh)),
    estimated: usesShape || !!prepared.curve?.filledIntervals,
    notices: distinctNotices([...notices, ...prepared.notices, ...bills.flatMap((bill) => bill.notices)]),
    ...sumOfTotals(bills),
  };
}

export function priceScenario(scenario: Scenario, tariff: Tariff, curve?: Curve): Priced {
  return price(prepare(scenario, tariff, curve));
}
