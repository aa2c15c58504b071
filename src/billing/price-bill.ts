import { flatMap } from '../base/flat-map';
import { parseDay } from '../calendar/day';
import { isHousehold } from '../tariff/groups';
import { nearestEntry } from '../tariff/national-rates';
import { possibleTerm } from '../tariff/term';
import type { Bill, BillLine } from './bill';
import { capacity } from './charges/capacity';
import { energy } from './charges/energy';
import { generatorQuality } from './charges/generator';
import { levies } from './charges/levies';
import { networkFixed } from './charges/network-fixed';
import { networkVariable } from './charges/network-variable';
import { overrun } from './charges/overrun';
import { quality } from './charges/quality';
import { reactive } from './charges/reactive';
import { solidarity } from './charges/solidarity';
import { subscription } from './charges/subscription';
import { supplySecurity } from './charges/supply-security';
import { transition } from './charges/transition';
import type { BillContext } from './context';
import { printed } from './line';
import { freezePeriodOn } from './slices';
import { totalsOf } from './totals';

type Charger = (context: BillContext) => BillLine[];

const NETWORK: Charger[] = [networkFixed, supplySecurity, networkVariable];
const ON_TOP: Charger[] = [quality, generatorQuality, subscription, transition, levies, capacity, solidarity];
const PENALTIES: Charger[] = [overrun, reactive];

function noteDates({ tariff, scenario, span, slices, site, group, note }: BillContext): void {
  const term = possibleTerm(tariff.about);
  const asOf = scenario.ratesAsOf === undefined ? undefined : parseDay(scenario.ratesAsOf);
  if ((asOf ?? span.from) < term.from || (asOf ?? span.to) > term.to) note('tariff-out-of-date');
  const couldFreeze = tariff.special.freeze && (isHousehold(group) || site.use === 'household') && group.frozenRates;
  if (couldFreeze && !site.freeze && slices.some(({ ratesDay }) => freezePeriodOn(ratesDay))) note('freeze-used-up');
}

export function priceBill(context: BillContext, distributionOnly: boolean): Omit<Bill, 'notices' | 'contractedKW'> {
  const { site, scenario, national, span, usage } = context;
  noteDates(context);
  const chargers = [
    ...NETWORK,
    ...(site.use === 'storage' ? [] : ON_TOP),
    ...PENALTIES,
    ...(distributionOnly ? [] : [energy]),
  ];
  const lines = flatMap(chargers, (charger) => charger(context));
  const vat = nearestEntry(
    national.vatPercent,
    scenario.ratesAsOf === undefined ? span.to : parseDay(scenario.ratesAsOf),
  );
  if (vat.unconfirmed) context.note('vat-unconfirmed', { percent: vat.value });
  return { span, lines, kWh: usage.kWh(span), vatRate: printed(vat.value, '%'), ...totalsOf(lines, vat.value) };
}
