import { useMemo, useState, type ReactNode } from 'react';
import { emptyRate } from '../../../tariff/checks/charges-due';
import { failures } from '../../../tariff/checks/check-tariff';
import type { RateChange } from '../../../tariff/editing/changes';
import { addRate, isFigure } from '../../../tariff/editing/edit-rates';
import { fillableGroups, fillDerivedRates } from '../../../tariff/editing/fill-derived';
import { RATED_CHARGES, type RatedCharge } from '../../../tariff/rate-schema';
import type { Tariff } from '../../../tariff/schema';
import { describeFinding, rateName } from '../../../text/tariff-checks.text';
import { Callout } from '../../controls/Callout';
import { Card } from '../../controls/Card';
import { Disclosure } from '../../controls/Disclosure';
import { Options } from '../../controls/fields';
import { useLanguage, useText } from '../../shell/language';
import { viewerText } from '../viewer/viewer.text';
import { useEditing } from './editing';
import { FindingNote } from './FindingsCard';
import { PasteForm, PasteReport, usePasting } from './Pasting';
import { RateRow } from './RateRow';
import { ratesText } from './rates.text';

/** Percentages can be taken only of figures. */
function hasOnlyFigures({ groups }: Tariff): boolean {
  return groups.every(({ rates, criteria: { kW = {} } }) =>
    [...rates.map(({ value }) => value), ...Object.values(kW)].every((value) => !value || isFigure(value)),
  );
}

function FillOffer(): ReactNode {
  const text = useText(ratesText);
  const { tariff, edit } = useEditing();
  const fillable = useMemo(() => (hasOnlyFigures(tariff) ? fillableGroups(tariff) : []), [tariff]);
  if (fillable.length === 0) return null;
  return (
    <Callout tone="good">
      <div className="row spread">
        {text.fillable}
        <button type="button" className="button" onClick={() => edit((now) => fillDerivedRates(now, fillable))}>
          {text.fill([...new Set(fillable.map((index) => tariff.groups[index]?.id))].join(', '))}
        </button>
      </div>
    </Callout>
  );
}

/** `changes` are those of the open group. */
export function RatesCard({ changes }: { changes: readonly RateChange[] }): ReactNode {
  const language = useLanguage();
  const text = useText(ratesText);
  const labels = useText(viewerText);
  const { tariff, group, groupIndex, findings, edit } = useEditing();
  const [openIndex, setOpenIndex] = useState<number>();
  const pasting = usePasting();
  const removed = changes.flatMap((change) => (change.kind === 'removed' ? rateName(change.before, language) : []));
  const gaps = failures(findings).filter(({ field }) => field === `groups[${groupIndex}].rates`);
  const charges = RATED_CHARGES.filter((charge) => charge !== 'system' || tariff.rules.beforeNationalCharges);
  const add = (charge: RatedCharge): void => {
    const rate = emptyRate(group, charge);
    const added = addRate(tariff, groupIndex, rate);
    edit(() => added);
    // A second rate of a charge needs something to tell it from the first.
    const needsDetails = group.rates.some((other) => other.charge === charge);
    setOpenIndex(needsDetails ? added.groups[groupIndex]?.rates.indexOf(rate) : undefined);
  };
  return (
    <Card title={text.title(group.id)}>
      <p className="muted small">{group.borrows && group.rates.length === 0 ? `${labels.borrows}.` : text.hint}</p>
      {group.rates.length > 0 && (
        <table className="tariff-table rate-rows" aria-label={text.title(group.id)}>
          <tbody>
            {group.rates.map((rate, rateIndex) => (
              <RateRow
                key={rateIndex}
                {...{ rate, rateIndex }}
                change={changes.find((change) => change.kind !== 'removed' && change.at.rateIndex === rateIndex)}
                isOpen={openIndex === rateIndex}
                onOpen={(open) => setOpenIndex(open ? rateIndex : undefined)}
                onPaste={(pasted) => pasting.read(pasted, { rateIndex })}
              />
            ))}
          </tbody>
        </table>
      )}
      {removed.length > 0 && <p className="muted small">{text.removed(removed.join('; '))}</p>}
      {gaps.map((finding, index) => (
        <FindingNote key={index} finding={finding}>
          {describeFinding({ ...finding, group: undefined }, language)}
        </FindingNote>
      ))}
      <PasteReport pasting={pasting} />
      <FillOffer />
      <div className="row">
        <select
          name="add-rate"
          className="compact"
          aria-label={text.addLabel}
          value=""
          onChange={({ target }) => add(target.value as RatedCharge)}
        >
          <option value="">{text.add}</option>
          <Options options={charges.map((charge) => ({ value: charge, label: rateName({ charge }, language) }))} />
        </select>
      </div>
      <Disclosure summary={text.paste} keepMounted>
        <PasteForm pasting={pasting} />
      </Disclosure>
    </Card>
  );
}
