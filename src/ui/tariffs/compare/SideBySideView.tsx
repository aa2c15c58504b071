import type { ReactNode } from 'react';
import type { Footing } from '../../../advice/side-by-side';
import type { Prepared } from '../../../billing/prepare';
import { isHousehold } from '../../../tariff/groups';
import { useCalculationState } from '../../calculation/CalculationProvider';
import { Callout } from '../../controls/Callout';
import { SegmentedField } from '../../controls/fields';
import { periodName, spanOfBills } from '../../result/period-name';
import { Loading } from '../../shell/Guard';
import { useFormats, useText } from '../../shell/language';
import { hrefOf } from '../../shell/route';
import { listedByKey, SITE_KEY, useListedTariffs, type Listed } from '../listed-tariffs';
import { replaceTariffsRoute } from '../routes';
import { TariffsPage } from '../TariffsPage';
import { compareText } from './compare.text';
import { DifferenceCard } from './DifferenceCard';
import { SideCard } from './SideCard';
import { useSide, type SideChoice } from './use-side';

const FOOTINGS: readonly Footing[] = ['own-dates', 'same-dates'];

/** The address holds the second side, then the first, which is the site's own by default, then the footing. */
function Sides({ prepared, params }: { prepared: Prepared; params: string[] }): ReactNode {
  const text = useText(compareText);
  const all = useListedTariffs();
  const choiceAt = (start: number): SideChoice => [
    params[start] ?? '',
    params[start + 1] ?? '',
    params[start + 2] ?? '',
  ];
  const [secondChoice, firstChoice] = [choiceAt(0), choiceAt(3)];
  const footing = FOOTINGS.find((name) => name === params[6]) ?? 'own-dates';
  const inForm = listedByKey(all, SITE_KEY) ?? (all[0] as Listed);
  const rival = all.find(
    (listed) => listed !== inForm && (isHousehold(prepared.group) || !listed.about.householdsOnly),
  );
  const first = useSide(prepared, listedByKey(all, firstChoice[0]) ?? inForm, firstChoice, footing);
  const second = useSide(prepared, listedByKey(all, secondChoice[0]) ?? rival ?? inForm, secondChoice, footing);
  const choose = (one: SideChoice, other: SideChoice, dates = footing): void =>
    replaceTariffsRoute('compare', ...other, ...one, dates);
  const datesMatter = footing === 'same-dates' || first.side?.ratesAsOf !== second.side?.ratesAsOf;
  return (
    <>
      <div className="side-cards">
        <SideCard title={text.first} shown={first} onChange={(choice) => choose(choice, secondChoice)} />
        <SideCard title={text.second} shown={second} onChange={(choice) => choose(firstChoice, choice)} />
      </div>
      {first.side?.priced && second.side?.priced && (
        <DifferenceCard
          prepared={prepared}
          sides={[
            { about: first.listed.about, priced: first.side.priced },
            { about: second.listed.about, priced: second.side.priced },
          ]}
        >
          {datesMatter && (
            <SegmentedField
              label={text.footing}
              value={footing}
              options={FOOTINGS.map((value) => ({ value, label: text.footings[value] }))}
              onChange={(dates) => choose(firstChoice, secondChoice, dates)}
            />
          )}
        </DifferenceCard>
      )}
    </>
  );
}

export function SideBySideView({ params }: { params: string[] }): ReactNode {
  const text = useText(compareText);
  const formats = useFormats();
  const { site, calculation, problems } = useCalculationState();
  const priced = calculation?.priced;
  const figures =
    priced && `${formats.number(priced.kWh, 0)}\u00a0kWh, ${periodName(spanOfBills(priced.bills), formats)}`;
  const intro = (
    <>
      {site.form.name.trim() || text.site}
      {figures && `: ${figures}`}. <a href={hrefOf()}>{text.change}</a>
    </>
  );
  return (
    <TariffsPage title={text.title} intro={intro}>
      {problems.length > 0 && <Callout tone="warning">{calculation ? text.stale : text.noSite}</Callout>}
      {calculation ? <Sides prepared={calculation.prepared} params={params} /> : problems.length === 0 && <Loading />}
    </TariffsPage>
  );
}
