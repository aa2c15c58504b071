import type { ReactNode } from 'react';
import { standingOn } from '../../tariff/term';
import { useLanguage, useText } from '../shell/language';
import { today } from '../shell/today';
import type { Listed } from './listed-tariffs';
import { tariffsText } from './tariffs.text';
import { termWords } from './term-words';

export function TariffBadges({ listed: { about, own, inForm } }: { listed: Listed }): ReactNode {
  const text = useText(tariffsText);
  const standing = standingOn(about, today());
  return (
    <p className="row tariff-badges muted small">
      {termWords(about, useLanguage())}
      <span className={standing === 'in-force' ? 'badge good' : 'badge'}>{text.standings[standing]}</span>
      {own && <span className="badge">{text.ownRates}</span>}
      {about.householdsOnly && <span className="badge">{text.householdsOnly}</span>}
      {about.secondHand && <span className="badge warning">{text.secondHand}</span>}
      {inForm && <span className="badge">{text.inForm}</span>}
    </p>
  );
}
