import { useState, type FormEvent, type ReactNode } from 'react';
import { defaultUse } from '../../../scenario/site-facts';
import { TEMPLATE } from '../../../tariff/editing/template';
import type { Tariff } from '../../../tariff/schema';
import { problemSentence } from '../../../text/problems.text';
import { useCalculationState } from '../../calculation/CalculationProvider';
import { revealField } from '../../calculation/problem-places';
import { useLanguage, useText } from '../../shell/language';
import { showMessage } from '../../shell/messages';
import { hrefOf } from '../../shell/route';
import { today } from '../../shell/today';
import { keepTariff } from '../../workspace/own-tariffs';
import { changeForm } from '../../workspace/workspace';
import { putInForm } from '../put-in-form';
import { changeWork, useTariffWork, type QuickDraft } from '../tariff-work';
import { Pending, TariffsPage } from '../TariffsPage';
import { tariffName } from '../term-words';
import { quickDefaults, quickFormOf, withinTerm } from './quick-form';
import { quickText } from './quick.text';
import { QuickRatesCard, WhoseCard, type CardProps } from './QuickCards';

function Form({ inForm, newer }: { inForm: Tariff; newer: boolean }): ReactNode {
  const language = useLanguage();
  const text = useText(quickText);
  const { site, calculation } = useCalculationState();
  const source = newer ? inForm : TEMPLATE;
  const typed = useTariffWork().quick?.[source.about.id];
  const [wasSubmitted, setSubmitted] = useState(false);
  const form = quickFormOf({ ...quickDefaults(site, inForm, newer, today()), ...typed }, source);

  const store = (draft: Partial<QuickDraft> | undefined): void =>
    changeWork(({ quick }) => ({ quick: { ...quick, [source.about.id]: draft } }));
  const errorAt = (field: string): string | undefined => {
    const problem = form.problems.find((candidate) => candidate.field === field);
    return problem && (wasSubmitted || problem.code !== 'required') ? problemSentence(problem, language) : undefined;
  };
  const save = async (event: FormEvent): Promise<void> => {
    event.preventDefault();
    setSubmitted(!form.tariff);
    if (!form.tariff) return revealField(...form.problems.map(({ field }) => field));
    const group = form.tariff.groups[source.groups.indexOf(form.group)];
    const tariff = keepTariff(form.tariff);
    await putInForm(tariff, group, form.draft.area);
    changeForm((now) => withinTerm(now, tariff, calculation?.prepared.scenario.readings ?? [], today()));
    // The example's kind of site says nothing about the user's, unless they asked for the em group.
    if (site.example && !form.draft.fillDerived) changeForm((now) => ({ ...now, use: defaultUse(form.group) }));
    revealField('site.contractedKW', 'readings[0].kWh');
    store(undefined);
    showMessage({ topic: 'tariff', tone: 'good', text: (shown) => quickText[shown].saved });
  };
  const cards: CardProps = { form, errorAt, change: (change) => store({ ...typed, ...change }) };
  return (
    <form className="stack" noValidate onSubmit={(event) => void save(event)}>
      <WhoseCard {...cards} />
      <QuickRatesCard {...cards} />
      <div className="row">
        <button type="submit" className="button primary">
          {form.rates.some(({ doubt }) => doubt) ? text.saveAnyway : text.save}
        </button>
        <a className="button quiet" href={hrefOf()}>
          {text.cancel}
        </a>
      </div>
    </form>
  );
}

/** `newer` starts from the tariff in the form; otherwise the template lends its groups. */
export function QuickEntry({ newer }: { newer: boolean }): ReactNode {
  const text = useText(quickText);
  const { tariff, problems } = useCalculationState();
  const inForm = tariff ?? (newer || problems.length === 0 ? undefined : TEMPLATE);
  return (
    <TariffsPage
      title={newer ? text.newerTitle : text.title}
      intro={newer ? tariff && text.newerIntro(tariffName(tariff.about)) : text.intro}
      narrow
    >
      {inForm ? <Form {...{ inForm, newer }} /> : <Pending failed={problems.length > 0} />}
    </TariffsPage>
  );
}
