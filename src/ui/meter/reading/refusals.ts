import type { MeterReading } from '../../../metering/files/report';
import { describeMeterProblem } from '../../../text/meter-problems.text';
import type { Words } from '../../shell/messages';

/** Why the files cannot be used. Where there are several, each reason names its own. */
export function refusalsOf({ files, problem }: MeterReading): Words[] {
  if (problem) return [(language) => describeMeterProblem(problem, '', language)];
  return files.flatMap((report): Words[] =>
    report.status === 'refused'
      ? [(language) => describeMeterProblem(report.problem, files.length > 1 ? report.name : '', language)]
      : [],
  );
}
