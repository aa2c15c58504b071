import type { ReactNode } from 'react';
import { formatDay } from '../../calendar/day';
import { DAILY_STEP } from '../../metering/curve';
import { ownRatesDay } from '../../tariff/term';
import { useCalculationState } from '../calculation/CalculationProvider';
import { allFieldsWanted } from '../calculation/problem-places';
import { Disclosure } from '../controls/Disclosure';
import { DateField, SelectField } from '../controls/fields';
import { NumberField } from '../controls/NumberField';
import { useText } from '../shell/language';
import { hrefOf } from '../shell/route';
import { today } from '../shell/today';
import { useStore } from '../workspace/store';
import { changeForm } from '../workspace/workspace';
import { useBound, useSituation } from './form-context';
import { formText } from './form.text';
import { sectionsText } from './sections.text';
import { siteFieldText } from './site-fields.text';
import { FreezeLimits } from './FreezeLimits';
import { billsReactive, type Section } from './model/field-specs';
import { isFilled } from './model/form-values';
import { PriceFields } from './PriceFields';
import { ShapeFields } from './ShapeFields';
import { shownSiteFields, SiteFields } from './SiteFields';
import { WaiverFields, waiverKindsOf } from './WaiverFields';

/** `changed` counts what was entered in it, so that a closed section hides nothing that shapes the result. */
export function FormSection({
  title,
  changed,
  children,
}: {
  title: string;
  changed: number;
  children: ReactNode;
}): ReactNode {
  const text = useText(sectionsText);
  const summary = (
    <>
      {title}
      {changed > 0 && <span className="badge good">{text.changed(changed)}</span>}
    </>
  );
  return (
    <Disclosure className="form-section" summary={summary} keepMounted={useStore(allFieldsWanted)}>
      {children}
    </Disclosure>
  );
}

function RatesFields(): ReactNode {
  const text = useText(sectionsText);
  const labels = useText(formText);
  const { form, tariff } = useSituation();
  const day = useBound('ratesAsOf');
  return (
    <>
      <SelectField
        name="rates"
        label={text.rates}
        hint={text.ratesHints[form.rates]}
        value={form.rates}
        options={(['auto', 'bill-dates', 'one-day'] as const).map((value) => ({
          value,
          label: text.ratesChoices[value],
        }))}
        onChange={(rates) =>
          changeForm((now) => ({
            ...now,
            rates,
            ratesAsOf: now.ratesAsOf || formatDay(ownRatesDay(tariff.about, today())),
          }))
        }
      />
      {form.rates === 'one-day' && <DateField {...day} label={labels.ratesAsOf} />}
      <a className="small" href={hrefOf('tariffs', 'national')}>
        {text.nationalRates}
      </a>
    </>
  );
}

/** `ownDates`: the bills always take the rates of their own dates, so there is no choice of rates. */
export default function OptionalSections({ ownDates }: { ownDates?: boolean }): ReactNode {
  const text = useText(sectionsText);
  const labels = useText(formText);
  const situation = useSituation();
  const { form } = situation;
  const { site } = useCalculationState();
  const marketPrice = useBound('marketPerMWh', 'prices.marketPerMWh');
  const has = (section: Section): boolean => shownSiteFields(section, situation).length > 0;
  const changed = (section: Section, ...more: Parameters<typeof isFilled>[0][]): number =>
    [...shownSiteFields(section, situation).map((field) => form.site[field]), ...more].filter(isFilled).length;
  const usesShape = form.mode !== 'meter' || site.meter?.curve.stepMinutes === DAILY_STEP;
  return (
    <div>
      <FormSection title={text.sections.contract} changed={changed('contract')}>
        <SiteFields section="contract" text={siteFieldText} />
      </FormSection>
      {usesShape && (
        <FormSection title={text.sections.shape} changed={Number(form.loadShape !== '')}>
          <ShapeFields />
        </FormSection>
      )}
      {has('reactive') && (
        <FormSection title={text.sections.reactive} changed={changed('reactive', form.marketPerMWh)}>
          <SiteFields section="reactive" text={siteFieldText} />
          {billsReactive(situation) && (
            <NumberField {...marketPrice} label={labels.marketPrice} hint={text.marketPriceHint} unit="zł/MWh" />
          )}
          {billsReactive(situation) && form.mode !== 'meter' && <p className="field-hint">{text.reactiveWhere}</p>}
        </FormSection>
      )}
      <FormSection
        title={text.sections.prices}
        changed={changed('prices', form.energyPrice, form.sellerFeePerMonth, ...Object.values(form.energyPriceByGroup))}
      >
        <PriceFields />
      </FormSection>
      {(has('special') || waiverKindsOf(situation).length > 0) && (
        <FormSection title={text.sections.special} changed={changed('special') + form.waivers.length}>
          <SiteFields section="special" text={siteFieldText} />
          {shownSiteFields('special', situation).includes('freezeLimitKWh') && <FreezeLimits />}
          <WaiverFields />
        </FormSection>
      )}
      {!ownDates && (
        <FormSection
          title={text.sections.rates}
          changed={Number(form.rates === 'one-day') + (site.nationalRates?.length ?? 0)}
        >
          <RatesFields />
        </FormSection>
      )}
    </div>
  );
}
