import type { ReactNode } from 'react';
import { zoneTableOf } from '../../tariff/groups';
import { Disclosure } from '../controls/Disclosure';
import { NumberField } from '../controls/NumberField';
import { useText } from '../shell/language';
import { useBound, useSituation } from './form-context';
import { formText } from './form.text';
import { sectionsText } from './sections.text';
import { siteFieldText } from './site-fields.text';
import { isFilled } from './model/form-values';
import { openGroups } from './model/transitions';
import { SiteFields } from './SiteFields';
import { ZonedField } from './ZonedField';

const UNIT = 'zł/kWh';

export function PriceFields(): ReactNode {
  const text = useText(sectionsText);
  const labels = useText(formText);
  const situation = useSituation();
  const { tariff, groups, group: own, zones } = situation;
  const byGroup = useBound('energyPriceByGroup');
  const open = openGroups(situation);
  const others = groups.filter((group) => group !== own && (open.includes(group) || isFilled(byGroup.value[group.id])));
  return (
    <>
      <p className="field-hint">{text.pricesIntro}</p>
      <SiteFields section="prices" text={siteFieldText} />
      <ZonedField
        {...useBound('energyPrice', 'prices.energyPerKWh')}
        kind="price"
        label={labels.energyPrice}
        hint={text.energyPriceHint}
        unit={UNIT}
        groupZones={zones}
      />
      <NumberField
        {...useBound('sellerFeePerMonth', 'prices.sellerFeePerMonth')}
        label={labels.sellerFee}
        hint={text.sellerFeeHint}
        unit="zł/month"
      />
      {others.length > 0 && (
        <Disclosure summary={text.otherPrices} keepMounted>
          <p className="field-hint">{text.otherPricesHint}</p>
          {others.map((group) => (
            <ZonedField
              key={group.id}
              kind="price"
              name={`prices.energyPerKWhByGroup.${group.id}`}
              label={text.priceIn(group.id)}
              unit={UNIT}
              groupZones={zoneTableOf(tariff, group)?.zones ?? []}
              value={byGroup.value[group.id]}
              onChange={(price) => byGroup.onChange({ ...byGroup.value, [group.id]: price })}
            />
          ))}
        </Disclosure>
      )}
    </>
  );
}
