import type { ReactNode } from 'react';
import type { Calculation } from '../calculation/calculate';
import { placeOf, revealField } from '../calculation/problem-places';
import { useText } from '../shell/language';
import { navigate } from '../shell/route';
import { savingsText } from './savings.text';

/** Leads to the first bill that lacks its maximum demand. Meter data has no such field, so it asks for another file. */
export function AskForDemand({ calculation: { site, prepared } }: { calculation: Calculation }): ReactNode {
  const text = useText(savingsText);
  const index = prepared.scenario.readings?.findIndex(({ maxDemandKW }) => maxDemandKW === undefined) ?? -1;
  const place = placeOf({ code: 'required', field: `readings[${index}].maxDemandKW` }, site.form);
  return (
    <button
      type="button"
      className="link fix no-print"
      onClick={() => (index < 0 ? navigate('meter') : revealField(place))}
    >
      {index < 0 ? text.giveMeterFile : text.giveDemand}
    </button>
  );
}
