import type { ReactNode } from 'react';
import { formatDay } from '../../../calendar/day';
import { endOf } from '../../../tariff/checks/charges-due';
import type { Group } from '../../../tariff/group-schema';
import type { Tariff } from '../../../tariff/schema';
import { possibleTerm } from '../../../tariff/term';
import { FORMATS } from '../../../text/formats';
import { conditionWords, groupSummary, groupText, rangeWords } from '../../../text/groups.text';
import type { Language } from '../../../text/language';
import { rateDetail, rateName } from '../../../text/tariff-checks.text';
import { Callout } from '../../controls/Callout';
import { Card } from '../../controls/Card';
import { resultText } from '../../result/result.text';
import { useLanguage, useText } from '../../shell/language';
import { isFilledIn } from '../is-filled-in';
import { monthsWords } from '../zone-words';
import { citation, cited, Facts, type Fact } from './Facts';
import { RatesTable } from './RatesTable';
import { viewerText } from './viewer.text';

function criteriaOf({ criteria, emOf, threshold, monitoredKW, exit }: Group, language: Language): Fact[] {
  const [text, words] = [viewerText[language], groupText[language]];
  const { audience, voltage, kW = {}, maxFuseA, orFuseOverA, requires, closed, branches } = criteria;
  const conditions = [
    maxFuseA && words.fuse(maxFuseA),
    requires && words.requires(conditionWords(requires, language)),
    closed && words.closed,
  ];
  const thresholdWords = threshold && ('blockKWh' in threshold ? text.block(threshold.blockKWh) : text.baseline);
  return [
    [text.audience, words.audiences[audience]],
    [text.voltage, voltage ? words.voltages[voltage] : text.anyVoltage],
    [text.power, [rangeWords(kW, 'kW', language), orFuseOverA && text.orFuse(orFuseOverA)].filter(Boolean).join(' ')],
    [text.conditions, conditions.filter(Boolean).join(' ')],
    [text.branches, branches?.join(', ')],
    [text.basis, citation(language, criteria.clause, criteria.page)],
    [text.derived, emOf],
    [text.threshold, thresholdWords && cited(thresholdWords, language, threshold?.clause)],
    [text.monitored, monitoredKW && (rangeWords(monitoredKW, 'kW', language) || text.everyone)],
    [text.exit, exit && cited(exit.terms[language], language, exit.clause)],
  ];
}

/** What the table of rates does not say by itself. */
function rateNotesOf(tariff: Tariff, { borrows, rates }: Group, language: Language): string[] {
  const text = viewerText[language];
  const lastDay = formatDay(possibleTerm(tariff.about).to);
  const ended = [...new Set(rates.map(({ charge }) => charge))].map((charge) => {
    const end = endOf(tariff, charge);
    return end && end <= lastDay && text.ended(rateName({ charge }, language), FORMATS[language].date(end));
  });
  const seasons = Object.entries(tariff.seasons ?? {})
    .filter(([name]) => rates.some(({ season }) => season === name))
    .map(
      ([season, months]) => `${rateDetail({ charge: 'energy', season }, language)}: ${monthsWords(months, language)}`,
    );
  const borrowing = [text.borrows, borrows?.variablePercent && text.borrowedShare(borrows.variablePercent)];
  return [
    borrows && `${cited(borrowing.filter(Boolean).join(', '), language, borrows.clause)}.`,
    borrows?.printedFor && rates.length > 0 && text.printedFor(borrows.printedFor),
    seasons.length > 0 && text.seasons(seasons.join('; ')),
    ...ended,
  ].filter((note): note is string => !!note);
}

export function GroupCard({ tariff, group, onPrice }: { tariff: Tariff; group: Group; onPrice(): void }): ReactNode {
  const language = useLanguage();
  const text = useText(viewerText);
  const price = isFilledIn(group) && (
    <button type="button" className="button" onClick={onPrice}>
      {text.priceHere}
    </button>
  );
  return (
    <Card title={`${text.group(group.id)}: ${groupSummary(tariff, group, language)}`} actions={price}>
      <Facts facts={criteriaOf(group, language)} />
      {group.doubt && (
        <Callout tone="warning">
          <strong>{resultText[language].doubt}:</strong> {group.doubt[language]}
        </Callout>
      )}
      {!isFilledIn(group) && <Callout>{groupText[language].noRates}</Callout>}
      {group.rates.length > 0 && <RatesTable title={text.rates} group={group} rates={group.rates} />}
      {rateNotesOf(tariff, group, language).map((note) => (
        <p key={note} className="muted small">
          {note}
        </p>
      ))}
      {group.frozenRates && <RatesTable title={text.frozenRates} group={group} rates={group.frozenRates} />}
    </Card>
  );
}
