import { feeOffer, type FeeOffer } from '../../../fees/offer';
import type { FeeKind } from '../../../fees/request';
import type { Day } from '../../../calendar/day';
import type { Tariff } from '../../../tariff/schema';
import type { FormValues } from '../../form/model/form-values';
import { situationOf, type Situation } from '../../form/model/situation';
import { withTariff } from '../../form/model/transitions';
import type { FeeEntries } from './entries';
import { exampleForm } from './examples';
import { TOPICS, type Topic } from './topics';

/** One topic's entries under one tariff: all that decides which fields apply. */
export interface FeeCase {
  topic: Topic;
  fee: FeeKind;
  tariff: Tariff;
  offer: FeeOffer;
  entries: FeeEntries;
  situation: Situation;
}

/** A site that was entered under another tariff keeps its group, which is refused if this one lacks it. */
export function formUnder(tariff: Tariff, form: FormValues | undefined, today: Day): FormValues {
  if (!form) return exampleForm(tariff, today);
  if (form.tariff === tariff.about.id) return form;
  return { ...form, tariff: tariff.about.id, area: withTariff(form, undefined, tariff).area };
}

export function caseOf(topic: Topic, entries: FeeEntries, tariff: Tariff, today: Day): FeeCase {
  const situation = situationOf(formUnder(tariff, entries.form, today), tariff);
  return { topic, fee: TOPICS[topic].fee, tariff, offer: feeOffer(tariff), entries, situation };
}
