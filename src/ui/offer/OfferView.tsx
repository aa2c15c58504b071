import './offer.css';
import { useDeferredValue, useEffect, useMemo, type ReactNode } from 'react';
import { OFFERED_POWERS } from '../../advice/offered';
import { isOpen } from '../../advice/power-options';
import { isoDate } from '../../base/fields';
import { formatDay } from '../../calendar/day';
import type { Group } from '../../tariff/group-schema';
import type { Calculation } from '../calculation/calculate';
import { useCalculationState } from '../calculation/CalculationProvider';
import { Card } from '../controls/Card';
import { DateField, SelectField, TextField } from '../controls/fields';
import { Icon } from '../controls/Icon';
import { useFormats, useText } from '../shell/language';
import { today } from '../shell/today';
import { useStore } from '../workspace/store';
import { workspaceStore } from '../workspace/workspace';
import { chooseOffer, type OfferChoice } from './choose-offer';
import { enterAuthor, enterOffer } from './offer-entries';
import { offerText } from './offer.text';
import { OfferSheet } from './OfferSheet';

const MAX_NAME_LENGTH = 160;

/** A browser names the PDF after the page's title. */
function usePrintTitle(title: string): void {
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const retitle = (): void => {
      const usual = document.title;
      document.title = title;
      addEventListener('afterprint', () => (document.title = usual), { once: true });
    };
    addEventListener('beforeprint', retitle, { signal });
    return () => listening.abort();
  }, [title]);
}

function ProposalFields({ offer, groups, group, powers, power }: OfferChoice): ReactNode {
  const text = useText(offerText);
  const { number } = useFormats();
  const { comparison } = offer.calculation;
  const { ranked, current } = comparison;
  const labelOf = (one: Group): string => {
    const remarks = [
      one === current.group && text.own,
      one === ranked[0]?.group && text.best,
      !isOpen(comparison, one) && text.otherPower,
    ];
    return [one.id, ...remarks].filter(Boolean).join(', ');
  };
  const powerOptions = OFFERED_POWERS.flatMap((value) => {
    const kW = powers[value];
    if (value === 'today') return group && isOpen(comparison, group) ? { value, label: text.powers.today } : [];
    return kW ? { value, label: `${number(kW)}\u00a0kW, ${text.powers[value]}` } : [];
  });
  return (
    <>
      {group && (
        <SelectField
          label={text.group}
          options={groups.map((one) => ({ value: one.id, label: labelOf(one) }))}
          value={group.id}
          onChange={(id) => enterOffer({ group: id, power: undefined })}
        />
      )}
      {powerOptions.length > 1 && (
        <SelectField
          label={text.power}
          options={powerOptions}
          value={power}
          onChange={(chosen) => enterOffer({ group: group?.id, power: chosen })}
        />
      )}
    </>
  );
}

function OfferEditor({ calculation }: { calculation: Calculation }): ReactNode {
  const text = useText(offerText);
  const { site, problems } = useCalculationState();
  const { offerAuthor: author = '' } = useStore(workspaceStore);
  const { customer = site.form.name, date = formatDay(today()), group, power } = site.offer ?? {};
  const margin = site.advice?.marginPercent;
  const choice = useMemo(() => chooseOffer(calculation, { group, power }, margin), [calculation, group, power, margin]);
  const isDate = isoDate.safeParse(date).success;
  const printedDate = isDate ? date : formatDay(today());
  const isStale = problems.length > 0;
  usePrintTitle([text.fileName, customer.trim(), printedDate].filter(Boolean).join(' '));
  return (
    <>
      <div className="no-print">
        <Card title={text.title}>
          <div className="fields">
            <TextField
              label={text.customer}
              maxLength={MAX_NAME_LENGTH}
              value={customer}
              onChange={(name) => enterOffer({ customer: name })}
            />
            <TextField
              label={text.author}
              hint={text.authorHint}
              maxLength={MAX_NAME_LENGTH}
              value={author}
              onChange={enterAuthor}
            />
          </div>
          <div className="fields">
            <DateField
              label={text.date}
              hint={isDate ? undefined : text.datedToday}
              value={date}
              onChange={(day) => enterOffer({ date: day })}
            />
            <ProposalFields {...choice} />
          </div>
          <div className="row">
            <button type="button" className="button primary" disabled={isStale} onClick={() => print()}>
              <Icon name="print" />
              {text.print}
            </button>
            <p className="muted small">{isStale ? text.mendFirst : text.printHint}</p>
          </div>
        </Card>
      </div>
      <div className="offer-preview">
        <OfferSheet offer={choice.offer} customer={customer.trim()} author={author.trim()} date={printedDate} />
      </div>
    </>
  );
}

export default function OfferView(): ReactNode {
  // Deferred rather than settled: what is printed must never be a pause behind the form.
  const calculation = useDeferredValue(useCalculationState().calculation);
  return calculation && <OfferEditor calculation={calculation} />;
}
