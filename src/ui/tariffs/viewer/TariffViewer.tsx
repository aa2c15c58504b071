import { useMemo, type ReactNode } from 'react';
import { checkTariff, failures } from '../../../tariff/checks/check-tariff';
import type { Group } from '../../../tariff/group-schema';
import { zoneTableOf } from '../../../tariff/groups';
import type { Tariff } from '../../../tariff/schema';
import { certainTerm, possibleTerm } from '../../../tariff/term';
import { describeFinding } from '../../../text/tariff-checks.text';
import { useCalculationState } from '../../calculation/CalculationProvider';
import { Callout } from '../../controls/Callout';
import { Card } from '../../controls/Card';
import { groupsInArea } from '../../form/model/situation';
import { filesText } from '../../files/files.text';
import { resultText } from '../../result/result.text';
import { useFormats, useLanguage, useText } from '../../shell/language';
import { isFilledIn } from '../is-filled-in';
import { GroupPicker } from '../GroupPicker';
import { listedByKey, useListedTariffs, useTariffOf, type Listed } from '../listed-tariffs';
import { NationalTable } from '../national/NationalTable';
import { putInForm } from '../put-in-form';
import { replaceTariffsRoute, tariffsHref } from '../routes';
import { TariffActions } from '../TariffActions';
import { TariffBadges } from '../TariffBadges';
import { NotFound, Pending, TariffsPage } from '../TariffsPage';
import { Facts } from './Facts';
import { GroupCard } from './GroupCard';
import { RulesCard } from './RulesCard';
import { viewerText } from './viewer.text';
import { ZonePicture } from './ZonePicture';

const MAX_SHOWN_FINDINGS = 5;

interface Place {
  groupId?: string;
  areaId?: string;
}

interface Opened {
  listed: Listed;
  tariff: Tariff;
}

function AboutCard({ listed, tariff: { about, doubts = [] } }: Opened): ReactNode {
  const text = useText(viewerText);
  const { doubt: doubtWord } = useText(resultText);
  const { date, span, language } = useFormats();
  const [certain, possible] = [span(certainTerm(about)), span(possibleTerm(about))];
  return (
    <Card title={text.about}>
      <Facts
        facts={[
          [text.company, about.company],
          [text.term, about.term ? certain : text.termWindow(certain, possible)],
          [text.approved, (!listed.own || !about.term) && date(about.approved)],
          [text.published, about.published && date(about.published)],
          [text.source, [listed.own && text.ownSource, about.source?.[language]].filter(Boolean).join(' ')],
          [text.places, about.places?.join(', ')],
        ]}
      />
      {doubts.map((doubt, index) => (
        <Callout key={index} tone="warning">
          <strong>{doubtWord}:</strong> {doubt[language]}
        </Callout>
      ))}
    </Card>
  );
}

/** A file or a draft may be kept with doubtful rates. The bundled tariffs passed these checks when they were built. */
function Findings({ tariff }: { tariff: Tariff }): ReactNode {
  const language = useLanguage();
  const findings = useMemo(() => failures(checkTariff(tariff)), [tariff]);
  if (findings.length === 0) return null;
  return (
    <Callout tone="warning">
      <strong>{viewerText[language].findings}</strong>
      <ul className="plain-list">
        {findings.slice(0, MAX_SHOWN_FINDINGS).map((finding, index) => (
          <li key={index}>{describeFinding(finding, language)}</li>
        ))}
      </ul>
      {findings.length > MAX_SHOWN_FINDINGS && filesText[language].more(findings.length - MAX_SHOWN_FINDINGS)}
    </Callout>
  );
}

function Contents({ listed, tariff, groupId, areaId }: Opened & Place): ReactNode {
  const text = useText(viewerText);
  const { form } = useCalculationState().site;
  const areas = tariff.areas?.map(({ id }) => id) ?? [];
  const area = areas.find((id) => id === (areaId ?? form.area)) ?? areas[0] ?? '';
  const groups = groupsInArea(tariff, area);
  const group =
    groups.find(({ id }) => id === groupId) ??
    groups.find((candidate) => candidate.id === form.group && isFilledIn(candidate)) ??
    groups.find(isFilledIn) ??
    (groups[0] as Group);
  const table = zoneTableOf(tariff, group);
  const choose = ({ id }: Group, chosenArea: string): void =>
    replaceTariffsRoute(listed.key, id, ...(chosenArea ? [chosenArea] : []));
  return (
    <>
      {listed.own && <Findings tariff={tariff} />}
      <div className="tariff-columns">
        <Card title={text.groups}>
          <GroupPicker {...{ tariff, area, group }} onChange={choose} />
        </Card>
        <div className="stack">
          <GroupCard
            {...{ tariff, group }}
            onPrice={() => void putInForm(listed.own ?? tariff.about.id, group, area)}
          />
          {table && (
            <Card title={text.zones}>
              <ZonePicture table={table} clock={tariff.rules.zoneClock} />
            </Card>
          )}
        </div>
      </div>
      <AboutCard {...{ listed, tariff }} />
      <RulesCard tariff={tariff} />
      <Card title={text.national} actions={<a href={tariffsHref('national')}>{text.changeNational}</a>}>
        <NationalTable span={certainTerm(tariff.about)} taxOnly={tariff.rules.beforeNationalCharges} />
      </Card>
    </>
  );
}

export function TariffViewer({ tariffKey, ...place }: Place & { tariffKey: string }): ReactNode {
  const listed = listedByKey(useListedTariffs(), tariffKey);
  const { tariff, failed } = useTariffOf(listed);
  if (!listed) return <NotFound />;
  return (
    <TariffsPage
      title={listed.about.operator}
      intro={<TariffBadges listed={listed} />}
      actions={<TariffActions listed={listed} />}
    >
      {tariff ? <Contents {...{ listed, tariff }} {...place} /> : <Pending failed={failed} />}
    </TariffsPage>
  );
}
