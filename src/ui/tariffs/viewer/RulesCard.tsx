import type { ReactNode } from 'react';
import { printed } from '../../../billing/line';
import type { Special } from '../../../tariff/rules-schema';
import type { Tariff } from '../../../tariff/schema';
import { billNames } from '../../../text/bill-names.text';
import { FORMATS } from '../../../text/formats';
import { groupText, rangeWords } from '../../../text/groups.text';
import type { Language } from '../../../text/language';
import { Card } from '../../controls/Card';
import { Disclosure } from '../../controls/Disclosure';
import { useLanguage, useText } from '../../shell/language';
import { citation, cited, Facts, type Fact } from './Facts';
import { rulesText } from './rules.text';

function ruleFacts({ rules, groups }: Tariff, language: Language): Fact[] {
  const text = rulesText[language];
  const { em, overrun, reactive } = rules;
  // Not `rules.fireServicePercent`, which serves the checks also where the tariff prints no such rule.
  const fire = groups.find(({ criteria, borrows }) => criteria.audience === 'fire-service' && borrows)?.borrows;
  const number = (value: string): string => FORMATS[language].figure(printed(value));
  const sentence = (words: string, clause: string): string => `${cited(words, language, clause)}. `;
  const emRule =
    em &&
    text.emRule(
      number(em.threshold),
      number(em.lowFixedPercent),
      number(em.lowVariablePercent),
      number(em.highVariablePercent),
    );
  const factors = Object.entries(reactive?.k ?? {}).map(([voltage, factor]) => `${voltage} ${number(factor)}`);
  return [
    [text.em, emRule && sentence(emRule, em.clause) + sentence(text.emBinds, em.bindingClause)],
    [text.fireService, fire?.variablePercent && text.fireServiceRule(number(fire.variablePercent))],
    [
      text.overrun,
      overrun &&
        sentence(
          text.overrunRule(number(overrun.rateMultiple), overrun.largestHours, number(overrun.maximumMultiple)),
          overrun.clause,
        ) + (overrun.monitoringClause ? sentence(text.monitoring, overrun.monitoringClause) : ''),
    ],
    [
      text.reactive,
      reactive &&
        sentence(text.reactiveRule(number(reactive.tanPhi0), factors.join('; ')), reactive.clause) +
          sentence(text.wholeEnergy, reactive.wholeEnergyClause) +
          (reactive.priceOfGroup ? text.reactivePrice(reactive.priceOfGroup) : ''),
    ],
    [text.quality, rules.qualityFollowsNational && text.qualityRule],
    [text.national, rules.beforeNationalCharges && text.nationalRule],
    [text.excise, rules.exciseOnEnergy && text.exciseRule],
  ];
}

/** The figures of a special case, where it has any. */
function caseWords(name: keyof Special, special: Special, language: Language): string {
  const text = rulesText[language];
  const { number, figure } = FORMATS[language];
  const rule = special[name];
  if (!rule) return '';
  if ('percent' in rule) return text.percents[name as keyof typeof text.percents](number(rule.percent));
  if ('qualityPerMWh' in rule) return text.specialQuality(figure(printed(rule.qualityPerMWh, 'zł/MWh')));
  if ('kWhPerMonth' in rule) return text.sirenEnergy(number(rule.kWhPerMonth));
  if ('countedPercents' in rule) {
    return text.counted(rule.countedPercents.map((share) => `${number(share)}%`).join(groupText[language].or));
  }
  if (!('bands' in rule)) return text.provided;
  const bands = rule.bands.map((band) => text.band(number(band.countedPercent), rangeWords(band.range, '%', language)));
  return text.counted(bands.join(', '));
}

export function RulesCard({ tariff }: { tariff: Tariff }): ReactNode {
  const language = useLanguage();
  const text = useText(rulesText);
  const { special } = tariff;
  const cases = (Object.keys(special) as (keyof Special)[]).map((name): Fact => [
    text.cases[name],
    cited(caseWords(name, special, language), language, special[name]?.clause),
  ]);
  const subjects = { ...useText(billNames).charges, ...text.subjects };
  const clauses = (Object.keys(tariff.clauses) as (keyof Tariff['clauses'])[]).map((name): Fact => [
    subjects[name],
    citation(language, tariff.clauses[name]),
  ]);
  return (
    <Card title={text.title}>
      <Facts facts={ruleFacts(tariff, language)} />
      {cases.length > 0 && (
        <Disclosure summary={text.special(cases.length)}>
          <Facts facts={cases} />
        </Disclosure>
      )}
      {clauses.length > 0 && (
        <Disclosure summary={text.clauses}>
          <Facts facts={clauses} />
        </Disclosure>
      )}
    </Card>
  );
}
