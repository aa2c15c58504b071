/** What each topic opens on. It also fills the fields that a first change of a choice reveals. */
import { addMonths, formatDay, monthOf, type Day } from '../../../calendar/day';
import { feeOffer } from '../../../fees/offer';
import type { Tariff } from '../../../tariff/schema';
import { ownRatesDay } from '../../../tariff/term';
import { EMPTY_FORM, type FormValues } from '../../form/model/form-values';
import { datesOf, monthSpanOf } from '../../form/model/periods';
import { situationOf } from '../../form/model/situation';
import { withTariff } from '../../form/model/transitions';
import type { FeeEntries, ItemEntries, PlainEntries } from './entries';
import type { Topic } from './topics';

/** A small business with one invoice, or a larger one where the tariff has no group for it. */
export function exampleForm(tariff: Tariff, today: Day): FormValues {
  const month = datesOf(monthSpanOf(EMPTY_FORM, tariff.about, today));
  const form = withTariff(
    { ...EMPTY_FORM, mode: 'invoices', site: { contractedKW: '12', voltage: 'nN' } },
    undefined,
    tariff,
  );
  const [contractedKW, total] = situationOf(form, tariff).group.criteria.kW?.over ? ['100', '15000'] : ['12', '1500'];
  return { ...form, site: { contractedKW }, invoices: [{ ...month, kWh: { total } }] };
}

export function newItem(name: ItemEntries['name']): ItemEntries {
  return { name, fields: { hours: '1', seals: '1' } };
}

/** The usual ones that the tariff has, or else its first. */
function itemsAmong(offered: readonly ItemEntries['name'][], ...usual: ItemEntries['name'][]): ItemEntries[] {
  const names = usual.filter((name) => offered.includes(name));
  return (names.length > 0 ? names : offered.slice(0, 1)).map(newItem);
}

export function exampleOf(topic: Topic, tariff: Tariff, today: Day): FeeEntries {
  const date = formatDay(ownRatesDay(tariff.about, today));
  const dated = (fields: PlainEntries, items?: ItemEntries[]): FeeEntries => ({ fields: { ...fields, date }, items });
  const offer = feeOffer(tariff);
  const services = offer.services.map(({ service }) => service);
  const damages = offer.damages.map(({ damage }) => damage);
  const morePower = { previousKW: '14', kW: '25' };
  switch (topic) {
    case 'connection':
      return dated({ kW: '25', lengthM: '60', actualCost: '120000' });
    case 'more-power':
      // No example stands in for a rate that the text lacks.
      return dated({ ...morePower, actualCost: '40000', voltage: tariff.fees?.connection?.morePowerLow ? '' : 'SN' });
    case 'rebuild':
      return dated({ ...morePower, actualCost: '9800', quotedFee: '9800' });
    case 'reserve':
      return dated({ actualCost: '60000' });
    case 'reconnection':
      return dated({});
    case 'meter-check':
      return dated({}, [newItem(topic)]);
    case 'services':
      return dated({}, itemsAmong(services, 'interruption', 'seals'));
    case 'outage-credit':
      return dated({ undeliveredKWh: '40', lastWeekDayKWh: '80', hours: '36', allowedHours: '24' });
    case 'voltage-credit':
      return dated({ deviationPercent: '6', dayKWh: '80', lastWeekDayKWh: '80', hours: '5' });
    case 'service-credit':
      return dated({ count: '1' });
    case 'meter-damage':
      return dated({}, itemsAmong(damages, 'resealing'));
    case 'illegal-use':
      return dated({ phases: '3', fuseA: '25', meterA: '20', transformerKV: '15' });
    case 'correction': {
      const { from, to } = datesOf(monthOf(addMonths(monthSpanOf(EMPTY_FORM, tariff.about, today).from, -1)));
      return { fields: { errorPercent: '20', 'reference.from': from, 'reference.to': to }, kWh: { total: '1200' } };
    }
  }
}
