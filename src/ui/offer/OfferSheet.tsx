import { memo, type ReactNode } from 'react';
import { todayKWOf } from '../../advice/demand';
import { EstimateBadge } from '../advice/Amount';
import { FactList } from '../controls/FactList';
import { spanOfBills } from '../result/period-name';
import { useFormats, useLanguage, useText } from '../shell/language';
import { today } from '../shell/today';
import {
  assumptionsOf,
  conditionsOf,
  includesEnergy,
  isWorthTaking,
  offerVerdict,
  sideNames,
  sidesOf,
  sourcesOf,
  type Offer,
} from './offer-words';
import { offerText } from './offer.text';
import { OfferChart } from './OfferChart';
import { OfferLines } from './OfferLines';

function Notes({ title, sentences }: { title: string; sentences: readonly string[] }): ReactNode {
  if (sentences.length === 0) return null;
  return (
    <div className="offer-notes">
      <h3>{title}</h3>
      <ul>
        {sentences.map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
    </div>
  );
}

/** All that does not change as the customer's name is typed. */
const Body = memo(function Body({ offer }: { offer: Offer }): ReactNode {
  const text = useText(offerText);
  const language = useLanguage();
  const { headline, detail } = offerVerdict(offer, language);
  const sides = sidesOf(offer);
  const names = sideNames(offer, language);
  const roles = [text.today, isWorthTaking(offer) ? text.proposed : text.compared];
  return (
    <>
      <div className="verdict" data-saves={isWorthTaking(offer)}>
        <p className="verdict-headline">
          {headline} <EstimateBadge estimated={sides.some(({ estimated }) => estimated)} />
        </p>
        <p>{detail}</p>
      </div>
      <OfferChart sides={sides} names={names} />
      <OfferLines sides={sides} headings={names.map((name, index) => `${roles[index]}: ${name}`)} />
      <Notes title={text.conditions} sentences={conditionsOf(offer, language)} />
      <Notes title={text.assumptions} sentences={assumptionsOf(offer, language, today())} />
      <Notes title={text.sources} sentences={sourcesOf(offer, language)} />
    </>
  );
});

interface Props {
  offer: Offer;
  customer: string;
  author: string;
  /** An ISO date. */
  date: string;
}

/** The preview is the very element that is printed. */
export function OfferSheet({ offer, customer, author, date }: Props): ReactNode {
  const text = useText(offerText);
  const formats = useFormats();
  const { prepared, comparison } = offer.calculation;
  const { tariff, scenario, group } = prepared;
  const area = tariff.areas?.find(({ id }) => id === scenario.area)?.name;
  const kW = todayKWOf(prepared);
  return (
    <section className="paper offer-sheet" aria-label={text.preview}>
      <div className="offer-head">
        <h2>{text.heading(includesEnergy(offer))}</h2>
        <time dateTime={date}>{formats.date(date)}</time>
      </div>
      {(customer || author) && (
        <FactList
          className="offer-parties"
          facts={[
            [text.customer, customer],
            [text.author, author],
          ]}
        />
      )}
      <FactList
        className="offer-facts"
        facts={[
          [text.site, scenario.name === customer ? undefined : scenario.name],
          [text.operator, tariff.about.operator + (area ? `, ${area}` : '')],
          [text.contract, group.id + (kW ? `, ${formats.number(kW)}\u00a0kW` : '')],
          [text.period, formats.span(spanOfBills(comparison.current.bills))],
          [text.energy, `${formats.number(comparison.current.kWh, 0)}\u00a0kWh`],
        ]}
      />
      <Body offer={offer} />
    </section>
  );
}
