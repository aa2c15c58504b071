import { useMemo, type ReactNode } from 'react';
import type { Outcome } from '../../advice/advice-types';
import { capacityStanding } from '../../advice/capacity-standing';
import { Card } from '../controls/Card';
import { useLanguage, useText } from '../shell/language';
import type { AdviceCardProps } from './advice-entries';
import { Amount, EstimateBadge } from './Amount';
import { ClassLever, PeakLever, ReactiveLever, ShiftLever } from './levers';
import { changeName } from './savings.text';
import { whatIfText } from './what-if.text';
import { jointOf, whatIfsOf } from './what-ifs';

function JointRow({ title, outcome }: { title: string; outcome: Outcome }): ReactNode {
  const { group, contractedKW } = outcome.changes;
  const contract = changeName({ group, contractedKW }, useLanguage());
  return (
    <p className="lever">
      <span>
        <strong>{title}</strong> {contract && `(${contract})`}
      </span>{' '}
      <span>
        <EstimateBadge estimated={outcome.estimated} /> <Amount of={outcome} />
      </span>
    </p>
  );
}

export function WhatIfCard(props: AdviceCardProps): ReactNode {
  const text = useText(whatIfText);
  const { prepared, comparison } = props.calculation;
  const { capacityClass, shiftPercent, shiftGroup, peakLimitKW, levers } = props.settled;
  const standing = useMemo(() => capacityStanding(prepared, comparison), [prepared, comparison]);
  const whatIfs = useMemo(
    () => whatIfsOf(prepared, comparison, standing, { capacityClass, shiftPercent, shiftGroup, peakLimitKW }),
    [prepared, comparison, standing, capacityClass, shiftPercent, shiftGroup, peakLimitKW],
  );
  const joint = useMemo(
    () => jointOf(prepared, comparison, whatIfs, levers ?? []),
    [prepared, comparison, whatIfs, levers],
  );
  const count = Object.values(whatIfs).filter(Boolean).length;
  if (count === 0) return null;
  return (
    <Card
      title={
        <>
          {text.title} <EstimateBadge estimated={comparison.current.estimated} />
        </>
      }
    >
      <div>
        <p className="muted small">{count > 1 ? text.hint : text.hintForOne}</p>
        <ul className="plain-list">
          {whatIfs.reactive && <ReactiveLever {...props} tried={whatIfs.reactive} />}
          {whatIfs.class && standing && <ClassLever {...props} tried={whatIfs.class} standing={standing} />}
          {whatIfs.shift && <ShiftLever {...props} tried={whatIfs.shift} />}
          {whatIfs.peak && <PeakLever {...props} tried={whatIfs.peak} />}
        </ul>
      </div>
      {(joint?.together || joint?.withContract) && (
        <div className="verdict" role="status">
          {joint.together && <JointRow title={text.together} outcome={joint.together} />}
          {joint.withContract && <JointRow title={text.withContract} outcome={joint.withContract} />}
          <p className="muted small">{text.overlap}</p>
        </div>
      )}
    </Card>
  );
}
