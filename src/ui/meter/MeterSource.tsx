import type { ReactNode } from 'react';
import { useCalculationState } from '../calculation/CalculationProvider';

export default function MeterSource(): ReactNode {
  return <p>{useCalculationState().site.meter?.fileNames.join(', ')}</p>;
}
