/** Each what-if with its own fields. */
import { useMemo, type ReactNode } from 'react';
import type { CapacityStanding } from '../../advice/capacity-standing';
import { cheapZoneOf } from '../../advice/cheap-zone';
import { groupsToShiftIn, suggestedPeakLimitKW } from '../../advice/levers';
import { contractChanges } from '../../advice/savings';
import { paybackMonths, whatIf } from '../../advice/what-if';
import { zoneName } from '../../text/bill-names.text';
import { SelectField } from '../controls/fields';
import { NumberField } from '../controls/NumberField';
import { TableScroll } from '../controls/TableScroll';
import { useFormats, useText } from '../shell/language';
import { enterAdvice } from './advice-entries';
import { effectWords } from './advice-words';
import { attempt, errorAt, figureOf } from './attempt';
import { LeverRow, type LeverProps } from './LeverRow';
import { whatIfText } from './what-if.text';
import { shiftGroupOf, USUAL_SHIFT_PERCENT } from './what-ifs';

export function ReactiveLever(props: LeverProps): ReactNode {
  const { typed, tried } = props;
  const text = useText(whatIfText);
  const { language } = useFormats();
  const { result } = tried;
  const cost = typed.compensationCost;
  const payback = attempt(() => result && paybackMonths(figureOf(cost, 'cost', 0), result));
  return (
    <LeverRow lever="reactive" title={text.reactive} {...props}>
      <div className="fields advice-fields">
        <NumberField
          label={text.cost}
          hint={text.costHint}
          unit="zł"
          value={cost}
          error={errorAt(payback, 'cost', language)}
          onChange={(compensationCost) => enterAdvice({ compensationCost })}
        />
      </div>
      {cost && !payback.problem && (
        <strong>{payback.result === undefined ? text.noPayback : text.payback(payback.result)}</strong>
      )}
    </LeverRow>
  );
}

export function ClassLever({ standing, ...props }: LeverProps & { standing: CapacityStanding }): ReactNode {
  const { typed } = props;
  const text = useText(whatIfText);
  const { number, money } = useFormats();
  const { classes, better, deltaPercent, estimated } = standing;
  const target = (better.find((next) => next.capacityClass === typed.capacityClass) ?? better[0])?.capacityClass ?? '';
  const isMeasurable = better.some(({ yearlyKWhToMove }) => yearlyKWhToMove);
  const sentences = [
    text.classRule,
    text.classesToday(classes.map(({ capacityClass }) => capacityClass).join(', ')),
    deltaPercent && text.delta(number(deltaPercent)),
    isMeasurable ? estimated && text.deltaEstimated : text.deltaUnknown,
  ];
  return (
    <LeverRow lever="class" title={text.betterClass(target)} {...props}>
      <p>{sentences.filter(Boolean).join(' ')}</p>
      <TableScroll label={text.targetClass}>
        <table>
          <thead>
            <tr>
              {text.classHead.map((heading, index) => (
                <th key={heading} scope="col" className={index ? 'number' : undefined}>
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {better.map(({ capacityClass, deltaUnderPercent, yearlyKWhToMove, saving }) => (
              <tr key={capacityClass}>
                <th scope="row">
                  <label className="check">
                    <input
                      type="radio"
                      name="target-class"
                      checked={capacityClass === target}
                      onChange={() => enterAdvice({ capacityClass })}
                    />
                    {capacityClass}
                  </label>
                </th>
                <td className="number">{number(deltaUnderPercent)}%</td>
                <td className="number">{yearlyKWhToMove ? text.kWhAYear(number(yearlyKWhToMove)) : '–'}</td>
                <td className="number">{money(saving)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </TableScroll>
    </LeverRow>
  );
}

export function ShiftLever(props: LeverProps): ReactNode {
  const {
    calculation: { prepared, comparison },
    settled,
    typed,
    tried,
  } = props;
  const text = useText(whatIfText);
  const { number, language } = useFormats();
  const group = shiftGroupOf(comparison, settled) ?? prepared.group;
  const zone = useMemo(
    () => cheapZoneOf(prepared, group, comparison.distributionOnly)?.zone,
    [prepared, comparison, group],
  );
  const alone = useMemo(() => whatIf(prepared, comparison, { group }), [prepared, comparison, group]);
  const percent = tried.result?.changes.shiftPercent;
  const groups = groupsToShiftIn(comparison);
  const notes = [
    zone && text.cheapZone(zoneName(zone, language)),
    group !== prepared.group && text.includesGroup(effectWords(alone, language)),
  ];
  return (
    <LeverRow
      lever="shift"
      title={text.shift(percent ? number(percent) : '…', group.id)}
      note={notes.filter(Boolean).join(' ')}
      {...props}
    >
      <div className="fields advice-fields">
        <NumberField
          label={text.shiftPercent}
          hint={text.shiftHint}
          unit="%"
          placeholder={String(USUAL_SHIFT_PERCENT)}
          value={typed.shiftPercent ?? String(USUAL_SHIFT_PERCENT)}
          error={errorAt(tried, 'shiftPercent', language)}
          onChange={(shiftPercent) => enterAdvice({ shiftPercent })}
        />
        {groups.length > 1 && (
          <SelectField
            label={text.shiftGroup}
            options={groups.map(({ id }) => ({ value: id, label: id }))}
            value={shiftGroupOf(comparison, typed)?.id ?? ''}
            onChange={(shiftGroup) => enterAdvice({ shiftGroup })}
          />
        )}
      </div>
    </LeverRow>
  );
}

export function PeakLever(props: LeverProps): ReactNode {
  const text = useText(whatIfText);
  const { number, money, language } = useFormats();
  const {
    calculation: { prepared, comparison },
    typed,
    tried,
  } = props;
  const alone = useMemo(() => contractChanges(prepared, comparison).power, [prepared, comparison]);
  const suggested = suggestedPeakLimitKW(prepared)?.toFixed();
  const { peakLimitKW: limitKW, contractedKW } = tried.result?.changes ?? {};
  return (
    <LeverRow
      lever="peak"
      title={text.peak(limitKW ? number(limitKW) : '…')}
      note={
        contractedKW &&
        `${text.includesPower(number(contractedKW))} ${alone ? text.powerAlone(money(alone.saving)) : ''}`
      }
      {...props}
    >
      <p>{text.peakHow}</p>
      <div className="fields advice-fields">
        <NumberField
          label={text.peakLimit}
          unit="kW"
          placeholder={suggested}
          value={typed.peakLimitKW ?? suggested}
          error={errorAt(tried, 'peakLimitKW', language)}
          onChange={(peakLimitKW) => enterAdvice({ peakLimitKW })}
        />
      </div>
    </LeverRow>
  );
}
