import type { ReactNode } from 'react';
import { FORMATS } from '../../../text/formats';
import { noteSentence } from '../../../text/meter-notes.text';
import { useText } from '../../shell/language';
import { dismissMessage, showMessage, type Words } from '../../shell/messages';
import type { MeterData } from '../../workspace/saved-site';
import { undoAction } from '../meter-actions';
import { isMeterViewOpen, showMeterView } from '../meter-route';
import { summaryOfCurve, totalText } from '../meter-summary';
import { meterText } from '../meter.text';
import { READING_TOPIC } from './reading-state';
import { readingText } from './reading.text';

/** An undo stays on offer, since it is in the preview that a wrong file is noticed. */
function PreviewLink({ canUndo }: { canUndo: boolean }): ReactNode {
  const show = (): void => {
    if (!canUndo) dismissMessage(READING_TOPIC);
    showMeterView();
  };
  return (
    <button type="button" className="link meter-before-action" onClick={show}>
      {useText(readingText).checkReading}
    </button>
  );
}

/** What the reader assumed or did on its own, each thing once however many files it holds for. */
export function notesOf({ reports = [], notes = [] }: MeterData): Words[] {
  const understood = reports.flatMap((report) => (report.status === 'read' ? report.understood : []));
  const all = [...understood.flatMap((file) => file.notes), ...notes];
  const distinct = [...new Map(all.map((note) => [JSON.stringify(note), note])).values()];
  const sentences = distinct.map(
    (note): Words =>
      (language) =>
        noteSentence(note, language),
  );
  const unitAssumed = understood.some(({ channels }) => channels.some((channel) => channel.unitAssumed));
  return unitAssumed ? [(language) => readingText[language].unitAssumed, ...sentences] : sentences;
}

/** Says what was read. The message stays if anything was assumed, or if there is something to undo. */
export function announceReading(meter: MeterData, undo?: () => void): void {
  const { span, stepMinutes, totals } = summaryOfCurve(meter.curve);
  const notes = notesOf(meter);
  showMessage({
    topic: READING_TOPIC,
    tone: notes.length > 0 ? 'info' : 'good',
    text(language) {
      const formats = FORMATS[language];
      const energy = totalText(totals.import ?? '0', 'kWh', formats, 0);
      const facts = [formats.span(span), meterText[language].steps[stepMinutes], energy];
      return readingText[language].read(meter.fileNames, facts.join(', '));
    },
    details: notes.length > 0 ? notes : undefined,
    body: !isMeterViewOpen() && <PreviewLink canUndo={!!undo} />,
    action: undo && undoAction(undo),
  });
}
