import type { ReactNode } from 'react';
import { PROVEN_FIGURES } from '../../fees/request';
import { GroupFields } from '../form/GroupFields';
import { mainFieldText } from '../form/main-fields.text';
import { AreaField } from '../form/OperatorField';
import { SiteFields } from '../form/SiteFields';
import InvoiceTable from '../form/table/InvoiceTable';
import { ZonedField } from '../form/ZonedField';
import { useText } from '../shell/language';
import { CorrectFigures } from './CorrectFigures';
import { useFeeForm } from './fee-context';
import { feeFieldText } from './fee-fields.text';
import { FeeControl } from './FeeControl';
import { feesText } from './fees.text';
import { ItemList } from './ItemList';
import type { Part } from './model/parts';
import { RatedSite } from './RatedSite';

export function FeePart({ part }: { part: Part }): ReactNode {
  const text = useText(feesText);
  const words = useText(feeFieldText);
  const { feeCase, change } = useFeeForm();
  const { tariff, situation } = feeCase;
  const isCorrection = feeCase.fee === 'correction';
  switch (part) {
    case 'items':
      return <ItemList />;
    case 'site':
      return (
        <div className="fields fee-wide">
          <AreaField tariff={tariff} area={situation.form.area} />
          {isCorrection ? <GroupFields /> : <RatedSite />}
          {isCorrection && <SiteFields section="main" text={mainFieldText} />}
        </div>
      );
    case 'readings':
      return (
        <div className="stack tight fee-wide">
          <h3>{isCorrection ? text.invoiced : text.provenPeriods}</h3>
          {!isCorrection && <p className="small">{text.provenHint}</p>}
          <InvoiceTable only={isCorrection ? undefined : PROVEN_FIGURES} />
        </div>
      );
    case 'correctReadings':
      return <CorrectFigures />;
    case 'kWh':
    case 'reference.kWh': {
      const [label, hint] = words[part];
      return (
        <ZonedField
          {...{ label, hint }}
          name={part}
          kind="energy"
          unit="kWh"
          groupZones={situation.zones}
          value={feeCase.entries.kWh}
          onChange={(kWh) => change((entries) => ({ ...entries, kWh }))}
        />
      );
    }
    default:
      return (
        <FeeControl
          field={part}
          onChange={(value) => change((entries) => ({ ...entries, fields: { ...entries.fields, [part]: value } }))}
        />
      );
  }
}
