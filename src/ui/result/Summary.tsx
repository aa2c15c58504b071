import type { ReactNode } from 'react';
import { verdictOf } from '../../advice/compare';
import type { Priced } from '../../billing/bill';
import { netPerKWh } from '../../billing/summed-lines';
import { billNames, clauseName } from '../../text/bill-names.text';
import { verdictWords } from '../../text/verdict.text';
import type { Calculation } from '../calculation/calculate';
import { FactList } from '../controls/FactList';
import { useFormats, useText } from '../shell/language';
import { Caveats } from './Caveats';
import { periodName, spanOfBills } from './period-name';
import { resultText } from './result.text';

function Verdict({ calculation: { prepared, comparison } }: { calculation: Calculation }): ReactNode {
  const text = useText(resultText);
  const { language } = useFormats();
  const verdict = verdictOf(comparison);
  const { headline, detail } = verdictWords(prepared, comparison, language);
  const best = 'best' in verdict ? verdict.best : undefined;
  const em = best?.group.emOf ? prepared.tariff.rules.em : undefined;
  return (
    <div className="verdict" data-saves={verdict.kind === 'switch'}>
      <p className="verdict-headline">
        {headline}{' '}
        {best?.estimated && !comparison.current.estimated && <span className="badge warning">{text.estimated}</span>}
      </p>
      <p>
        {detail} {comparison.distributionOnly && text.distributionAlone}
      </p>
      {em && <p className="muted small">{text.emTerms(clauseName(em.bindingClause, language))}</p>}
    </div>
  );
}

interface Props {
  calculation: Calculation;
  priced: Priced;
  stale: boolean;
}

/** The total and the verdict. */
export function Summary({ calculation, priced, stale }: Props): ReactNode {
  const text = useText(resultText);
  const names = useText(billNames);
  const formats = useFormats();
  const withEnergy = priced.bills.some(({ lines }) => lines.some(({ charge }) => charge === 'energy'));
  const perKWh = netPerKWh(priced);
  const facts = [
    [names.gross, formats.money(priced.gross)],
    [text.perKWh, perKWh ? `${formats.number(perKWh, 4)}\u00a0zł` : '–'],
    [text.energy, `${formats.number(priced.kWh, 0)}\u00a0kWh`],
  ];
  return (
    <section className="card stack" aria-label={text.summary}>
      <div className="summary">
        <div className="summary-cost">
          <h2>{text.costOf(priced.group.id, withEnergy)}</h2>
          <p className="muted small">
            {periodName(spanOfBills(priced.bills), formats)}{' '}
            {priced.estimated && <span className="badge warning">{text.estimated}</span>}{' '}
            {stale && <span className="badge">{text.staleBadge}</span>}
          </p>
          <p className="summary-total">
            <strong>{formats.money(priced.net)}</strong> {text.net}
          </p>
          <FactList facts={facts} />
        </div>
        <Verdict calculation={calculation} />
      </div>
      <Caveats calculation={calculation} />
    </section>
  );
}
