/** From a finding to the form: the edit that it suggests, or the field in which a missing figure goes. */
import type { Difference } from '../../advice/invoice/check-invoice';
import type { Explanation } from '../../advice/invoice/variants';
import type { Bill, Charge } from '../../billing/bill';
import type { Prepared } from '../../billing/prepare';
import type { Day } from '../../calendar/day';
import type { Tariff } from '../../tariff/schema';
import { withPower } from '../advice/form-changes';
import { hasFigures, type FormValues } from '../form/model/form-values';
import { datesOf, monthSpanOf } from '../form/model/periods';
import { withGroup } from '../form/model/transitions';
import { billKey } from './invoice-entries';

type Edit = (form: FormValues) => FormValues;

const withSite =
  (fields: FormValues['site']): Edit =>
  (form) => ({ ...form, site: { ...form.site, ...fields } });

function rowIndexOf({ mode, invoices }: FormValues, bill: Bill): number {
  return mode === 'invoices' ? invoices.findIndex(({ from }) => from === billKey(bill)) : 0;
}

/** Nothing where the form cannot hold the change, or would need a figure that the invoice's amount does not tell. */
export function correctionOf({ groups }: Prepared, bill: Bill, explanation: Explanation): Edit | undefined {
  switch (explanation.code) {
    case 'capacity-class':
      return withSite({ capacityClass: explanation.capacityClass });
    case 'reduced-power':
      return withSite({ powerReduced: true });
    case 'phases':
      return withSite({ phases: String(explanation.phases) });
    case 'remote-reading':
      return withSite({ remoteReading: explanation.remoteReading });
    case 'billing-cycle':
      return explanation.cycle === 'ten-day'
        ? withSite({ tenDayBilling: true })
        : withSite({ billingMonths: String(explanation.cycle), tenDayBilling: false });
    case 'contracted-power':
      return (form) => {
        // Where the bills have powers of their own, this invoice says nothing about the others.
        if (form.mode !== 'invoices' || !form.invoices.some((row) => row.contractedKW)) {
          return withPower(form, explanation.kW);
        }
        const index = rowIndexOf(form, bill);
        const contractedKW = explanation.kW.toFixed();
        return { ...form, invoices: form.invoices.map((row, at) => (at === index ? { ...row, contractedKW } : row)) };
      };
    case 'group': {
      const group = groups.find(({ id }) => id === explanation.group);
      return group && ((form) => withGroup(form, group));
    }
    default:
      return undefined;
  }
}

/** The names of the form's controls that would settle a difference, the likeliest first. */
export function fieldsToMend(form: FormValues, bill: Bill, charge: Charge | undefined, found: Difference): string[] {
  const reading = `readings[${rowIndexOf(form, bill)}]`;
  const { explanation, assumptions } = found;
  if (explanation) return ['em-rate', 'bracket'].includes(explanation.code) ? ['site.annualKWh'] : [];
  if (!charge) return [];
  const inputs: Partial<Record<Charge, string[]>> = {
    overrun: [`${reading}.maxDemandKW`],
    'reactive-inductive': [`${reading}.inductiveKvarh`, 'site.reactiveBilled', 'site.tanPhi0'],
    'reactive-capacitive': [`${reading}.capacitiveKvarh`, 'site.reactiveBilled', 'site.tanPhi0'],
    'supply-security': ['site.supplySecurityPercent'],
    energy: ['prices.energyPerKWh'],
    excise: ['prices.energyPerKWh'],
    'seller-fee': ['prices.sellerFeePerMonth'],
  };
  const byAssumption: Partial<Record<Difference['assumptions'][number], string[]>> = {
    'input-missing': inputs[charge],
    estimated: [...(charge === 'capacity' ? [`${reading}.capacityHoursKWh`] : []), `${reading}.kWh`, 'site.loadShape'],
    'class-assumed': ['site.capacityClass'],
    'year-assumed': ['site.annualKWh'],
    'default-setting': charge === 'subscription' ? ['site.billingMonths', 'site.remoteReading'] : ['site.phases'],
    'rates-as-of': ['rates'],
    'market-price-unconfirmed': ['prices.marketPerMWh'],
  };
  return assumptions.flatMap((assumption) => byAssumption[assumption] ?? []);
}

/** Unlike the form's own switch, it starts with no energy: a share of the year would pass for the invoice's figure. */
export function withOwnPeriod(form: FormValues, mode: 'month' | 'invoices', { about }: Tariff, today: Day): FormValues {
  const startsTable = mode === 'invoices' && !form.invoices.some(hasFigures);
  return { ...form, mode, ...(startsTable && { invoices: [datesOf(monthSpanOf(form, about, today))] }) };
}
