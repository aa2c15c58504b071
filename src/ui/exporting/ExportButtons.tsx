import type { ReactNode } from 'react';
import type { Report } from '../../exports/table';
import type { Language } from '../../text/language';
import { Icon } from '../controls/Icon';
import { useLanguage } from '../shell/language';
import { showMessage } from '../shell/messages';
import { exportingText } from './exporting.text';
import type { FileFormat } from './save-report';

const FORMATS: readonly FileFormat[] = ['XLSX', 'CSV'];

interface Props {
  /** Called on a click, so it may `import()` the code that makes the report. */
  report(language: Language): Report | Promise<Report>;
}

export function ExportButtons({ report }: Props): ReactNode {
  const language = useLanguage();
  async function save(format: FileFormat): Promise<void> {
    try {
      const [made, { saveReport }] = await Promise.all([report(language), import('./save-report')]);
      await saveReport(made, format);
    } catch (error) {
      console.error(error);
      showMessage({ topic: 'export', tone: 'error', text: (shown) => exportingText[shown].failed });
    }
  }
  return (
    <span>
      {FORMATS.map((format) => (
        <button
          key={format}
          type="button"
          className="button quiet"
          aria-label={exportingText[language].download(format)}
          onClick={() => void save(format)}
        >
          <Icon name="download" />
          {format}
        </button>
      ))}
    </span>
  );
}
