import { useMemo, useState, type ReactNode } from 'react';
import { TIE_ZL, type Comparison } from '../../advice/compare';
import type { Priced } from '../../billing/bill';
import type { Tariff } from '../../tariff/schema';
import { billNames } from '../../text/bill-names.text';
import { exclusionSentence, groupSummary } from '../../text/groups.text';
import type { Calculation } from '../calculation/calculate';
import { Card } from '../controls/Card';
import { Disclosure } from '../controls/Disclosure';
import { TableHead } from '../controls/TableHead';
import { ExportButtons } from '../exporting/ExportButtons';
import { useFormats, useLanguage, useText } from '../shell/language';
import { changeForm } from '../workspace/workspace';
import { ChargeChart } from './ChargeChart';
import { CoverageNote } from './CoverageNote';
import { resultText } from './result.text';

const LEADING_GROUPS = 4;

function RankingRow({
  option,
  comparison: { ranked, current },
  tariff,
}: {
  option: Priced;
  comparison: Comparison;
  tariff: Tariff;
}): ReactNode {
  const text = useText(resultText);
  const formats = useFormats();
  const difference = option.net.minus(current.net);
  const against =
    option === current
      ? ''
      : difference.abs().lt(TIE_ZL)
        ? text.tie
        : (difference.gt(0) ? '+' : '') + formats.money(difference);
  const look = difference.lte(-TIE_ZL) ? 'good' : 'muted';
  return (
    <tr>
      <th scope="row">
        <strong>{option.group.id}</strong> {option === current && <span className="badge">{text.yours}</span>}{' '}
        {ranked.length > 1 && ranked.includes(option) && option.net.minus(ranked[0]?.net ?? 0).lt(TIE_ZL) && (
          <span className="badge good">{text.cheapest}</span>
        )}
        <div className="muted small">
          {groupSummary(tariff, option.group, formats.language)}
          {option.estimated && !current.estimated && ` · ${text.estimated}`}
        </div>
      </th>
      <td className="number">
        {formats.money(option.net)}
        <div className={`phone-only small ${look}`}>{against}</div>
      </td>
      <td className={`number desk-only ${look}`}>{against}</td>
    </tr>
  );
}

function Excluded({ comparison: { excluded } }: { comparison: Comparison }): ReactNode {
  const language = useLanguage();
  const byReason = new Map<string, string[]>();
  for (const entry of excluded) {
    const sentence = exclusionSentence(entry, language);
    byReason.set(sentence, [...(byReason.get(sentence) ?? []), entry.group.id]);
  }
  return (
    <ul className="caveats">
      {[...byReason].map(([sentence, ids]) => (
        <li key={sentence}>
          <strong>{ids.join(', ')}.</strong> {sentence}
        </li>
      ))}
    </ul>
  );
}

/** At an ordinary business, the em group that only its kind of site keeps it out of. */
function EmOffer({ calculation: { prepared, comparison } }: { calculation: Calculation }): ReactNode {
  const text = useText(resultText);
  const em = comparison.excluded.find(
    ({ group, reason }) => reason === 'audience' && comparison.ranked.some((option) => option.group.id === group.emOf),
  );
  if (!em || prepared.site.use !== 'business') return null;
  return (
    <p className="muted small">
      <span className="before-fix">{text.emOnly(em.group.id)}</span>{' '}
      <button type="button" className="link" onClick={() => changeForm((form) => ({ ...form, use: 'charging' }))}>
        {text.compareAsStation}
      </button>
    </p>
  );
}

export function ComparisonCard({ calculation }: { calculation: Calculation }): ReactNode {
  const text = useText(resultText);
  const names = useText(billNames);
  const { comparison, prepared } = calculation;
  const { ranked, current, excluded } = comparison;
  const [showsAll, setShowsAll] = useState(false);
  const isLong = ranked.length > LEADING_GROUPS + 1;
  const shown = useMemo(() => {
    const leading = ranked.filter(
      (option, index) => showsAll || !isLong || index < LEADING_GROUPS || option === current,
    );
    return leading.length > 0 ? leading : [current];
  }, [ranked, current, showsAll, isLong]);

  const actions = (
    <ExportButtons
      report={async (language) =>
        (await import('../../exports/comparison-report')).comparisonReport(prepared, comparison, language)
      }
    />
  );

  return (
    <Card title={text.comparison} actions={actions}>
      <ChargeChart options={shown} />
      <table className="ranking" aria-label={text.comparison}>
        <TableHead columns={[[text.group], [names.net, 'number'], [text.difference, 'number desk-only']]} />
        <tbody>
          {shown.map((option) => (
            <RankingRow key={option.group.id} option={option} comparison={comparison} tariff={prepared.tariff} />
          ))}
        </tbody>
      </table>
      <div className="stack tight">
        {isLong && (
          <p>
            <button type="button" className="button" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
              {showsAll ? text.showFewer : text.showAll(ranked.length)}
            </button>
          </p>
        )}
        <CoverageNote calculation={calculation} />
        <EmOffer calculation={calculation} />
        {excluded.length > 0 && (
          <Disclosure summary={text.excluded(excluded.length)}>
            <Excluded comparison={comparison} />
          </Disclosure>
        )}
      </div>
    </Card>
  );
}
