/** Every optional field: its control, and when it applies. The form and the scenario both follow this one table. */
import { SPECIAL_READING_FIELDS, SPECIAL_SITE_FIELDS } from '../../../billing/special-cases';
import { ZONE_CLOCKS } from '../../../calendar/zone-schedule';
import type { Condition } from '../../../tariff/group-schema';
import { isUnmetered, zoneTableOf } from '../../../tariff/groups';
import { NATIONAL } from '../../../tariff/national-rates';
import { CAPACITY_CLASSES } from '../../../tariff/national-schema';
import type { Special } from '../../../tariff/rules-schema';
import { VOLTAGES } from '../../../tariff/schema-parts';
import { valueOf, type Entry } from '../../controls/entry';
import { isFilled, type Figures, type SiteField } from './form-values';
import type { Situation } from './situation';

type Test = (situation: Situation) => boolean;

interface Applicability {
  /** Where it is not, the field is hidden and its value is kept out of the scenario. */
  allowed?: Test;
  /** Where it is not, the field shows only while it holds a value. */
  offered?: Test;
}

export type Control =
  | { kind: 'number'; unit?: string; signed?: boolean }
  | { kind: 'flag' }
  | { kind: 'date' }
  /** `standard` is the choice that an empty field stands for. */
  | { kind: 'choice'; options(situation: Situation): readonly string[]; standard?(situation: Situation): string };

export type Section = 'main' | 'contract' | 'reactive' | 'prices' | 'special';

export interface SiteFieldSpec extends Applicability {
  section: Section;
  control: Control;
}

export interface FigureSpec extends Applicability {
  unit: string;
  /** A year's figure is shared out among its months; any other holds for each of them. */
  additive: boolean;
}

const FLAG: Control = { kind: 'flag' };
const DATE: Control = { kind: 'date' };
const number = (unit?: string, signed?: boolean): Control => ({ kind: 'number', unit, signed });

const business: Test = ({ household }) => !household;
const metered: Test = ({ group }) => !isUnmetered(group);
const storage: Test = ({ use }) => use === 'storage';
const has =
  (name: keyof Special): Test =>
  ({ tariff }) =>
    !!tariff.special[name];
const all =
  (...tests: Test[]): Test =>
  (situation) =>
    tests.every((test) => test(situation));
const filled =
  (field: SiteField): Test =>
  ({ form }) =>
    isFilled(form.site[field]);
const opensGroup =
  (condition: Condition): Test =>
  ({ groups }) =>
    groups.some(({ criteria }) => criteria.requires?.flat().includes(condition));
const hasBaseline: Test = ({ groups, household }) =>
  household && groups.some(({ threshold }) => threshold && 'baseline' in threshold);

export const billsReactive: Test = ({ tariff, voltage, form }) =>
  !!tariff.rules.reactive && (voltage !== 'nN' || form.site.reactiveBilled === true);

const paysCapacityByKWh: Test = ({ tariff, household, voltage, form, group }) =>
  !tariff.rules.beforeNationalCharges &&
  !household &&
  !isUnmetered(group) &&
  (voltage !== 'nN' ||
    Number(valueOf(form.site.contractedKW as Entry) ?? Infinity) > Number(NATIONAL.capacity.monthlyUpToKW));

function cyclesOf({ group }: Situation): string[] {
  const cycles = group.rates.flatMap(({ cycle }) => (typeof cycle === 'number' ? cycle : []));
  return [...new Set([1, ...cycles])].sort((one, other) => one - other).map(String);
}

function special(field: keyof typeof SPECIAL_SITE_FIELDS, control: Control, offered?: Test): SiteFieldSpec {
  return { section: 'special', control, allowed: has(SPECIAL_SITE_FIELDS[field]), offered };
}

/** In the order of the form. */
export const SITE_FIELDS: Record<SiteField, SiteFieldSpec> = {
  contractedKW: { section: 'main', control: number('kW'), allowed: business },
  phases: {
    section: 'main',
    control: { kind: 'choice', options: () => ['1', '3'], standard: () => '3' },
    allowed: ({ groups, household }) => household || groups.some(({ rates }) => rates.some(({ phases }) => phases)),
    offered: ({ group }) => group.rates.some(({ phases }) => phases),
  },
  billingMonths: {
    section: 'main',
    control: { kind: 'choice', options: cyclesOf, standard: () => '1' },
    offered: (situation) => cyclesOf(situation).length > 1,
  },
  voltage: {
    section: 'contract',
    control: { kind: 'choice', options: () => VOLTAGES, standard: ({ voltage }) => voltage },
    allowed: business,
  },
  capacityClass: {
    section: 'contract',
    control: { kind: 'choice', options: () => CAPACITY_CLASSES },
    allowed: business,
    offered: paysCapacityByKWh,
  },
  annualKWh: { section: 'contract', control: number('kWh'), offered: ({ form }) => form.mode !== 'year' },
  baselineAnnualKWh: { section: 'contract', control: number('kWh'), offered: hasBaseline },
  connectionKW: { section: 'contract', control: number('kW'), allowed: business },
  fuseA: { section: 'contract', control: number('A'), allowed: business, offered: ({ voltage }) => voltage === 'nN' },
  supplyFrom: { section: 'contract', control: DATE },
  supplyTo: { section: 'contract', control: DATE },
  meters: { section: 'contract', control: number(), offered: all(business, metered) },
  zoneClock: {
    section: 'contract',
    control: {
      kind: 'choice',
      options: () => ZONE_CLOCKS,
      standard: ({ tariff }) => tariff.rules.zoneClock ?? 'winter',
    },
    offered: ({ tariff, groups }) => groups.some((group) => zoneTableOf(tariff, group)),
  },
  remoteReading: {
    section: 'contract',
    control: FLAG,
    offered: (situation) =>
      situation.group.rates.some(({ remoteReading }) => remoteReading) || opensGroup('remoteReading')(situation),
  },
  tenDayBilling: {
    section: 'contract',
    control: FLAG,
    offered: ({ group }) => group.rates.some(({ cycle }) => cycle === 'ten-day'),
  },
  dynamicPrice: {
    section: 'contract',
    control: FLAG,
    offered: all(opensGroup('dynamicPrice'), ({ voltage }) => voltage === 'nN'),
  },
  reactiveBilled: {
    section: 'reactive',
    control: FLAG,
    allowed: ({ tariff, voltage }) => !!tariff.rules.reactive && voltage === 'nN',
    offered: business,
  },
  tanPhi0: { section: 'reactive', control: number(), allowed: billsReactive },
  excessMetered: {
    section: 'reactive',
    control: FLAG,
    allowed: all(billsReactive, has('excessMetered'), ({ form }) => form.mode !== 'meter'),
  },
  buysEnergy: {
    section: 'prices',
    control: FLAG,
    allowed: ({ group, groups }) =>
      (group.borrows ? groups : [group]).some(({ rates }) => rates.some(({ charge }) => charge === 'energy')),
  },
  prosumer: special('prosumer', FLAG, metered),
  prepaid: special(
    'prepaid',
    FLAG,
    all(metered, ({ voltage }) => voltage === 'nN'),
  ),
  powerReduced: special('powerReduced', FLAG, business),
  siren: { ...special('siren', FLAG), allowed: all(has('siren'), ({ group }) => isUnmetered(group)) },
  specialCustomer: special('specialCustomer', FLAG, business),
  lossPercent: special('lossPercent', number('%', true), business),
  lineLossPercent: special('lineLossPercent', number('%', true), business),
  intensityPercent: special('intensityPercent', number('%'), business),
  industryPercent: special(
    'industryPercent',
    { kind: 'choice', options: ({ tariff }) => tariff.special.industry?.countedPercents ?? [] },
    business,
  ),
  clusterSharePercent: special('clusterSharePercent', number('%'), business),
  supplySecurityPercent: special('supplySecurityPercent', number('%'), business),
  freezeLimitKWh: special('freeze', number('kWh'), ({ group }) => !!group.frozenRates),
  freezePlots: special('freeze', number(), ({ group }) => !!group.frozenRates),
  freezeUsedKWh: {
    ...special('freeze', number('kWh')),
    allowed: all(has('freeze'), (situation) => filled('freezeLimitKWh')(situation) || filled('freezePlots')(situation)),
  },
};

const hasCase = (field: keyof typeof SPECIAL_READING_FIELDS): Test => has(SPECIAL_READING_FIELDS[field]);
/** Few need it, so it is offered only among the table's further columns. */
const rare: Test = ({ form }) => form.mode === 'invoices';

/** In the order of the invoice table's columns. */
export const FIGURES: Record<keyof Figures, FigureSpec> = {
  kWh: {
    unit: 'kWh',
    additive: true,
    allowed: (situation) => metered(situation) || !(hasHours(situation) || filled('siren')(situation)),
    offered: metered,
  },
  hours: { unit: 'hour', additive: true, allowed: (situation) => !metered(situation) && !filled('siren')(situation) },
  capacityHoursKWh: { unit: 'kWh', additive: true, allowed: metered, offered: paysCapacityByKWh },
  maxDemandKW: { unit: 'kW', additive: false, allowed: business, offered: metered },
  returnedKWh: { unit: 'kWh', additive: true, allowed: all(hasCase('returnedKWh'), storage) },
  inductiveKvarh: { unit: 'kvarh', additive: true, allowed: billsReactive, offered: metered },
  capacitiveKvarh: { unit: 'kvarh', additive: true, allowed: billsReactive, offered: metered },
  controlledKWh: { unit: 'kWh', additive: true, allowed: billsReactive, offered: rare },
  baselineKWh: {
    unit: 'kWh',
    additive: true,
    offered: ({ group }) => !!group.threshold && 'baseline' in group.threshold,
  },
  pumpedM3: { unit: 'm³', additive: true, allowed: all(hasCase('pumpedM3'), storage) },
  turbineM3: { unit: 'm³', additive: true, allowed: all(hasCase('turbineM3'), storage) },
  clusterKWh: { unit: 'kWh', additive: true, allowed: hasCase('clusterKWh'), offered: filled('clusterSharePercent') },
  directLineKWh: { unit: 'kWh', additive: true, allowed: hasCase('directLineKWh'), offered: business },
  generatorKWh: { unit: 'kWh', additive: true, allowed: hasCase('generatorKWh'), offered: all(business, rare) },
  securityLostHours: {
    unit: 'hour',
    additive: true,
    allowed: all(hasCase('securityLostHours'), filled('supplySecurityPercent')),
  },
  contractedKW: { unit: 'kW', additive: false, allowed: business, offered: rare },
  months: { unit: 'month', additive: false, offered: rare },
};

function hasHours({ form }: Situation): boolean {
  const periods = form.mode === 'month' ? [form.month] : form.mode === 'year' ? [form.year] : form.invoices;
  return periods.some(({ hours }) => isFilled(hours));
}

export const SITE_FIELD_NAMES = Object.keys(SITE_FIELDS) as SiteField[];
export const FIGURE_NAMES = Object.keys(FIGURES) as (keyof Figures)[];

export function isAllowed({ allowed }: Applicability, situation: Situation): boolean {
  return allowed?.(situation) ?? true;
}

export function isShown(spec: Applicability, situation: Situation, hasValue: boolean): boolean {
  return isAllowed(spec, situation) && (hasValue || (spec.offered?.(situation) ?? true));
}
