import { useCallback, useMemo, useRef, type ReactNode } from 'react';
import { FormProvider } from 'react-hook-form';
import type { Problems } from '../calculation/calculate';
import { CalculationContext, useCalculationState } from '../calculation/CalculationProvider';
import type { PlacedProblem } from '../calculation/ProblemBanner';
import { Callout } from '../controls/Callout';
import { Icon } from '../controls/Icon';
import { downloadJson } from '../files/download';
import { ChangeFormContext, SituationContext, type ChangeForm } from '../form/form-context';
import { formText } from '../form/form.text';
import OptionalSections from '../form/OptionalSections';
import { useStoredForm } from '../form/SiteForm';
import { useText } from '../shell/language';
import { showMessage } from '../shell/messages';
import { today } from '../shell/today';
import { FeeFormContext, useFeeForm, type FeeFormState } from './fee-context';
import { changeEntries, replaceEntries } from './fee-work';
import { FeePart } from './FeePart';
import { feesText } from './fees.text';
import { exampleOf } from './model/examples';
import { formUnder, type FeeCase } from './model/fee-case';
import { invoicesForm } from './model/from-request';
import { partsOf } from './model/parts';
import type { Quote } from './model/quote';
import { RatedSections } from './RatedSite';
import { topicText } from './topics.text';

/** Gives the calculator's controls this topic's site in the place of the calculator's own. */
function SiteScope({ problems, children }: { problems: Problems; children: ReactNode }): ReactNode {
  const { feeCase, change } = useFeeForm();
  const { tariff, situation } = feeCase;
  const { form } = situation;
  const changeForm = useCallback<ChangeForm>(
    (changed) => change((entries) => ({ ...entries, form: changed(formUnder(tariff, entries.form, today())) })),
    [change, tariff],
  );
  const methods = useStoredForm(form, changeForm);
  const state = useMemo(() => ({ site: { id: '', form }, tariff, problems }), [form, tariff, problems]);
  return (
    <FormProvider {...methods}>
      <CalculationContext value={state}>
        <SituationContext value={situation}>
          <ChangeFormContext value={changeForm}>{children}</ChangeFormContext>
        </SituationContext>
      </CalculationContext>
    </FormProvider>
  );
}

interface Props {
  feeCase: FeeCase;
  isExample: boolean;
  /** Absent while there are problems. */
  quote?: Quote;
  problems: Problems;
  placed: readonly PlacedProblem[];
}

export function FeeForm({ feeCase, isExample, quote, problems, placed }: Props): ReactNode {
  const text = useText(feesText);
  const { save: saveLabel } = useText(formText);
  const { topic, fee, tariff, offer, entries } = feeCase;
  const { name, about } = useText(topicText).topics[topic];
  const prepared = useCalculationState().calculation?.prepared;
  const parts = partsOf(feeCase);
  const heading = useRef<HTMLHeadingElement>(null);

  const change = useCallback<FeeFormState['change']>(
    (changed) => changeEntries(topic, (now) => changed(now ?? exampleOf(topic, tariff, today()))),
    [topic, tariff],
  );
  const errorAt = (name: string): string | undefined => placed.find(({ place }) => place === name)?.sentence;
  const save = (): void =>
    quote
      ? downloadJson(`${name}-${tariff.about.id}`.toLowerCase(), quote.request)
      : showMessage({ topic: 'save', tone: 'error', text: (language) => feesText[language].cannotSave });
  const restore = (): void => {
    replaceEntries(topic, undefined, (language) => feesText[language].restored);
    heading.current?.focus();
  };
  const copied = fee === 'correction' && prepared?.tariff === tariff && prepared.scenario.readings && prepared.scenario;
  const takeSite = (): void => {
    if (copied)
      replaceEntries(
        topic,
        { ...entries, form: invoicesForm(copied, tariff) },
        (language) => feesText[language].siteTaken,
      );
  };

  return (
    <FeeFormContext value={{ feeCase, change, errorAt }}>
      <SiteScope problems={problems}>
        <form className="card site-form" aria-label={name} noValidate onSubmit={(event) => event.preventDefault()}>
          <div className="site-bar fee-bar">
            {isExample ? (
              <p className="muted">{text.example}</p>
            ) : (
              <button type="button" className="button quiet" onClick={restore}>
                {text.restore}
              </button>
            )}
            <button type="button" className="button quiet" onClick={save}>
              <Icon name="download" />
              {saveLabel}
            </button>
          </div>
          <div className="stack site-form-main">
            <div className="fee-wide">
              <h2 ref={heading} tabIndex={-1}>
                {name}
              </h2>
              <p className="muted small">{about}</p>
            </div>
            {fee === 'connection' && topic !== 'reserve' && offer.missingClauses && (
              <Callout>{text.gap(offer.missingClauses)}</Callout>
            )}
            {copied && (
              <button type="button" className="link small fee-wide" onClick={takeSite}>
                {text.takeSite}
              </button>
            )}
            {parts.map((part) => (
              <FeePart key={part} part={part} />
            ))}
          </div>
          {parts.includes('site') && (fee === 'correction' ? <OptionalSections ownDates /> : <RatedSections />)}
        </form>
      </SiteScope>
    </FeeFormContext>
  );
}
