/** What our own figure for a charge rests on, other than the tariff and the user's exact input. */
import type { Bill, BillLine, Charge, NoticeCode } from '../../billing/bill';
import type { Prepared } from '../../billing/prepare';
import type { Usage } from '../../metering/usage';
import type { Rate } from '../../tariff/rate-schema';
import { REACTIVE_CHARGES } from '../charged';

/** The charges that each notice casts doubt on. */
const DOUBTED_BY_NOTICE = {
  'tariff-out-of-date': 'all',
  'second-hand': 'all',
  'spread-from-year': 'all',
  'meter-gaps': 'all',
  'meter-filled': 'all',
  'meter-made-up': 'all',
  'prosumer-not-netted': 'all',
  'freeze-used-up': 'all',
  'national-rates-assumed': ['quality', 'renewables', 'cogeneration', 'capacity', 'excise'],
  'zones-assumed': ['network-variable', 'energy'],
  'baseline-missing': ['network-variable'],
  'class-assumed': ['capacity'],
  'cycle-not-offered': ['subscription'],
  'overrun-ceiling': ['overrun'],
  'overrun-understated': ['overrun'],
  'overrun-not-monitored': ['overrun'],
  'waiver-in-part': ['overrun', ...REACTIVE_CHARGES],
  'market-price-unconfirmed': REACTIVE_CHARGES,
} satisfies Partial<Record<NoticeCode, 'all' | readonly Charge[]>>;

/** Those that are notices have the notice's meaning. */
export type Assumption =
  | keyof typeof DOUBTED_BY_NOTICE
  | 'estimated'
  | 'year-assumed'
  | 'doubtful-rate'
  | 'rates-as-of' // One day's rates price the bill, not those of its own dates.
  | 'shared-by-days' // A rate changed within the bill, and the operator may have read the meter on that day.
  | 'our-reading' // The tariff is silent or unclear here.
  | 'default-setting' // The phases, the billing cycle or the way of reading was not given.
  | 'input-missing'; // The quantity or the price that this charge needs was not given.

export interface CheckedBill {
  prepared: Prepared;
  bill: Bill;
  usage: Usage;
}

function lacksInput({ prepared: { site, scenario }, usage }: CheckedBill, charge: Charge, lines: BillLine[]): boolean {
  const unbilled = site.voltage === 'nN' && !site.reactiveBilled;
  const lacking: Partial<Record<Charge, boolean>> = {
    overrun: !usage.demand,
    'reactive-inductive': unbilled || usage.given.inductiveKvarh === undefined,
    'reactive-capacitive': unbilled || usage.given.capacitiveKvarh === undefined,
    'supply-security': site.supplySecurityPercent === undefined,
    solidarity: usage.given.directLineKWh === undefined,
    energy: lines.length === 0,
    excise: lines.length === 0,
    'seller-fee': scenario.prices?.sellerFeePerMonth === undefined,
  };
  return lacking[charge] ?? false;
}

function restsOnDefault({ prepared: { site, group } }: CheckedBill, charge: Charge): boolean {
  const choosesBy = (selector: keyof Rate): boolean =>
    new Set(group.rates.filter((rate) => rate.charge === charge).map((rate) => rate[selector])).size > 1;
  return (
    (site.phases === undefined && choosesBy('phases')) ||
    (site.billingMonths === undefined && !site.tenDayBilling && choosesBy('cycle')) ||
    (site.remoteReading === undefined && choosesBy('remoteReading'))
  );
}

export function assumptionsOf(checked: CheckedBill, charge: Charge): Assumption[] {
  const { prepared, bill } = checked;
  const lines = bill.lines.filter((line) => line.charge === charge);
  const notices = new Set<string>([...prepared.notices, ...bill.notices].map(({ code }) => code));
  const byNotice = Object.entries<'all' | readonly Charge[]>(DOUBTED_BY_NOTICE)
    .filter(([code, charges]) => notices.has(code) && (charges === 'all' || charges.includes(charge)))
    .map(([code]) => code as Assumption);
  const hasStep = (wanted: string): boolean => lines.some(({ steps }) => steps.some(({ name }) => name === wanted));
  const others: (Assumption | false)[] = [
    lacksInput(checked, charge, lines) && 'input-missing',
    lines.some(({ estimated }) => estimated) && 'estimated',
    hasStep('past-year-assumed') && 'year-assumed',
    lines.some(({ doubt }) => doubt) && 'doubtful-rate',
    prepared.scenario.ratesAsOf !== undefined && 'rates-as-of',
    !prepared.curve && lines.some(({ span, quantity }) => span && quantity.unit.endsWith('Wh')) && 'shared-by-days',
    lines.some(({ readings }) => readings.length > 0) && 'our-reading',
    lines.length > 0 && restsOnDefault(checked, charge) && 'default-setting',
  ];
  return [...others.filter((assumption) => assumption !== false), ...byNotice];
}
