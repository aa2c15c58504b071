import './advice.css';
import { useMemo, type ReactNode } from 'react';
import { useCalculationState } from '../calculation/CalculationProvider';
import { useSettled } from '../controls/use-settled';
import { Guard, Loading } from '../shell/Guard';
import type { AdviceEntries } from './advice-entries';
import { BreakEvenCard } from './BreakEvenCard';
import { GrowthCard } from './GrowthCard';
import { PowerCard } from './PowerCard';
import { SavingsCard } from './SavingsCard';
import { WhatIfCard } from './WhatIfCard';

const NO_ENTRIES: AdviceEntries = {};

/** Each card leaves itself out where the site has no use for it. */
export default function AdviceView(): ReactNode {
  const { site, calculation } = useCalculationState();
  const typed = site.advice ?? NO_ENTRIES;
  const inputs = useSettled(useMemo(() => ({ calculation, settled: typed }), [calculation, typed]));
  if (!calculation) return null;
  if (inputs?.calculation?.site.id !== site.id) return <Loading />;
  return (
    <>
      <Guard resetKey={inputs}>
        <SavingsCard calculation={inputs.calculation} />
      </Guard>
      {[PowerCard, GrowthCard, WhatIfCard, BreakEvenCard].map((AdviceCard, index) => (
        <Guard key={index} resetKey={inputs}>
          {inputs.calculation && <AdviceCard calculation={inputs.calculation} settled={inputs.settled} typed={typed} />}
        </Guard>
      ))}
    </>
  );
}
