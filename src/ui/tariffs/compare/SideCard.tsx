import type { ReactNode } from 'react';
import type { PricedSide } from '../../../advice/side-by-side';
import { groupsOf } from '../../../tariff/groups';
import { noticeSentence } from '../../../text/notices.text';
import { problemSentence } from '../../../text/problems.text';
import { useCalculationState } from '../../calculation/CalculationProvider';
import { labelOf } from '../../calculation/place-labels';
import { placeOf } from '../../calculation/problem-places';
import { Callout } from '../../controls/Callout';
import { Card } from '../../controls/Card';
import { Disclosure } from '../../controls/Disclosure';
import { SelectField } from '../../controls/fields';
import { groupOptions } from '../../form/GroupFields';
import { IMPORTANT } from '../../result/caveats';
import { periodName, spanOfBills } from '../../result/period-name';
import { resultText } from '../../result/result.text';
import { useFormats, useLanguage, useText } from '../../shell/language';
import { tariffOptions } from '../choices';
import { Doubt } from '../Doubt';
import { AreaSelect } from '../GroupPicker';
import { useListedTariffs } from '../listed-tariffs';
import { TariffBadges } from '../TariffBadges';
import { tariffsText } from '../tariffs.text';
import { Pending } from '../TariffsPage';
import { rulesText } from '../viewer/rules.text';
import { compareText } from './compare.text';
import type { ShownSide, SideChoice } from './use-side';

/** Whose rates price the side, and what it assumes or leaves out. */
function SideNotes({ side: { priced, problems, ratesAsOf, dropped } }: { side: PricedSide }): ReactNode {
  const text = useText(compareText);
  const { cases } = useText(rulesText);
  const formats = useFormats();
  const { language } = formats;
  const { form } = useCalculationState().site;
  if (!priced) {
    const reasons = problems.map((problem) =>
      [labelOf(placeOf(problem, form), form, language), problemSentence(problem, language)].filter(Boolean).join(': '),
    );
    return <Callout tone="warning" role="status">{`${text.cannotPrice} ${reasons.join(' ')}`}</Callout>;
  }
  // The table marks each estimated line, so that notice can wait among the others.
  const important = priced.notices.filter(({ code }) => IMPORTANT.includes(code) && code !== 'estimated');
  const minor = priced.notices.filter((notice) => !important.includes(notice));
  return (
    <div className="stack tight">
      <p className="small">
        {ratesAsOf
          ? text.oneDay(formats.date(ratesAsOf))
          : text.billDates(periodName(spanOfBills(priced.bills), formats))}
      </p>
      {dropped.length > 0 && <Doubt>{text.dropped(dropped.map((name) => cases[name].toLowerCase()).join('; '))}</Doubt>}
      {important.map((notice, index) => (
        <Doubt key={index}>{noticeSentence(notice, language)}</Doubt>
      ))}
      {minor.length > 0 && (
        <Disclosure summary={resultText[language].assumptions(minor.length)}>
          <ul className="caveats">
            {minor.map((notice, index) => (
              <li key={index}>{noticeSentence(notice, language)}</li>
            ))}
          </ul>
        </Disclosure>
      )}
    </div>
  );
}

interface Props {
  title: string;
  shown: ShownSide;
  onChange(choice: SideChoice): void;
}

export function SideCard({ title, shown: { listed, failed, side }, onChange }: Props): ReactNode {
  const language = useLanguage();
  const text = useText(compareText);
  const options = tariffOptions(useListedTariffs(), language);
  return (
    <Card title={title}>
      <div className="fields">
        <SelectField
          label={text.tariff}
          value={listed.key}
          options={options}
          onChange={(key) => onChange([key, '', ''])}
        />
        {side && (
          <>
            <AreaSelect
              tariff={side.tariff}
              area={side.area ?? ''}
              onChange={(area) => onChange([listed.key, area, ''])}
            />
            <SelectField
              label={tariffsText[language].group}
              value={side.group.id}
              options={groupOptions(side.tariff, groupsOf(side.tariff, side.area), language)}
              onChange={(group) => onChange([listed.key, side.area ?? '', group])}
            />
          </>
        )}
      </div>
      <TariffBadges listed={listed} />
      {side ? <SideNotes side={side} /> : <Pending failed={failed} />}
    </Card>
  );
}
