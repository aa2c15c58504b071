import '../charts/charts.css';
import type { ReactNode } from 'react';
import { CHARGES, type Priced } from '../../billing/bill';
import { amountsByCharge } from '../../billing/summed-lines';
import { billNames } from '../../text/bill-names.text';
import { chargeColour } from '../charts/chart-data';
import { useFormats, useText } from '../shell/language';
import { offerText } from './offer.text';

/** Plain SVG in percent of its own width: it needs no measuring, and prints whether or not backgrounds do. */
function Bar({ priced, widest }: { priced: Priced; widest: number }): ReactNode {
  let start = 0;
  const parts = [...amountsByCharge(priced.bills)].map(([charge, amount]) => {
    const width = Math.max(0, (100 * amount.toNumber()) / widest);
    return { charge, width, x: (start += width) - width };
  });
  return (
    <svg aria-hidden="true">
      {parts.map(({ charge, x, width }) => (
        <rect key={charge} x={`${x}%`} width={`${width}%`} height="100%" fill={chargeColour(charge)} />
      ))}
    </svg>
  );
}

/** The same figures are in the table under it. */
export function OfferChart({ sides, names }: { sides: readonly Priced[]; names: readonly string[] }): ReactNode {
  const text = useText(offerText);
  const { shortCharges } = useText(billNames);
  const { money } = useFormats();
  const amounts = sides.map(({ bills }) => amountsByCharge(bills));
  const widest = Math.max(...sides.map(({ net }) => net.toNumber())) || 1;
  return (
    <figure className="offer-chart" aria-label={text.chart}>
      <figcaption>
        <h3>{text.chart}</h3>
      </figcaption>
      <div className="offer-bars">
        {sides.map((priced, index) => (
          <div key={index}>
            <strong>{names[index]}</strong> <Bar priced={priced} widest={widest} />{' '}
            <strong className="number">{money(priced.net)}</strong>
          </div>
        ))}
      </div>
      <ul className="plain-list legend">
        {CHARGES.filter((charge) => amounts.some((byCharge) => byCharge.has(charge))).map((charge) => (
          <li key={charge}>
            <span className="swatch" style={{ background: chargeColour(charge) }} />
            {shortCharges[charge]}
          </li>
        ))}
      </ul>
    </figure>
  );
}
