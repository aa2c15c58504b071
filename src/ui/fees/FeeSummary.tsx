import type { ReactNode } from 'react';
import { billNames } from '../../text/bill-names.text';
import { feeNames } from '../../text/fee-names.text';
import { feeNoticeSentence } from '../../text/fee-notices.text';
import { FactList } from '../controls/FactList';
import { CaveatList } from '../result/Caveats';
import { resultText } from '../result/result.text';
import { useFormats, useText } from '../shell/language';
import { today } from '../shell/today';
import { EXPLAINING, feeCaveatsOf } from './fee-caveats';
import { feesText } from './fees.text';
import { balanceOf, type Quote } from './model/quote';

/** The total, and who pays it. */
export function FeeSummary({ quote, stale }: { quote: Quote; stale: boolean }): ReactNode {
  const text = useText(resultText);
  const { directions } = useText(feesText);
  const names = useText(billNames);
  const { fees } = useText(feeNames);
  const formats = useFormats();
  const { tariff, result } = quote;
  const { direction, net, vat, gross } = balanceOf(result);
  const meanings = result.notices.filter(({ code }) => EXPLAINING.includes(code));
  const facts = [
    [names.vat, vat],
    [names.gross, gross],
  ] as const;
  return (
    <section className="card stack" aria-label={text.summary}>
      <div className="summary">
        <div className="summary-cost fee-total" data-direction={direction}>
          <h2>{directions[direction]}</h2>
          <p className="muted small">
            {fees[result.fee]} · {tariff.about.operator}{' '}
            {result.estimated && <span className="badge warning">{text.estimated}</span>}{' '}
            {stale && <span className="badge">{text.staleBadge}</span>}
          </p>
          <p className="summary-total">
            <strong>{formats.money(net)}</strong> {text.net}
          </p>
          {!vat.isZero() && <FactList facts={facts.map(([term, value]) => [term, formats.money(value)])} />}
        </div>
        {meanings.length > 0 && (
          <div className="verdict">
            {meanings.map((notice) => (
              <p key={notice.code}>{feeNoticeSentence(notice, formats.language)}</p>
            ))}
          </div>
        )}
      </div>
      <CaveatList caveats={feeCaveatsOf(quote, formats.language, today())} />
    </section>
  );
}
