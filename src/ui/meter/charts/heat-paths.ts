import type { Day } from '../../../calendar/day';
import { bandOf, type GridDay, type HourCell, type Scale } from '../../../metering/views/hour-grid';

export interface HeatPaths {
  bands: string[];
  gaps: string;
}

/**
 * One SVG path for each band, with a unit for a day across and for an hour down: ten years are then some eighty
 * elements, not ninety thousand. A gap fills half of its hour, and so shows as stripes at any width.
 */
export function heatPathsOf(days: readonly GridDay[], firstDay: Day, scale: Scale): HeatPaths {
  const paths = { bands: Array.from({ length: scale.bands }, () => ''), gaps: '' };
  const lookOf = (cell: HourCell): HourCell => (typeof cell === 'number' ? bandOf(cell, scale) : cell);
  for (let hour = 0; hour < 24; hour++) {
    const looks = days.map(({ hours }) => lookOf(hours[hour]));
    let start = 0;
    days.forEach(({ day }, index) => {
      const look = looks[index];
      if (look !== looks[index - 1]) start = day;
      if (look === undefined || look === looks[index + 1]) return;
      const [x, width] = [start - firstDay, day - start + 1];
      if (look === 'gap') paths.gaps += `M${x} ${hour + 0.25}h${width}v0.5H${x}z`;
      else paths.bands[look] += `M${x} ${hour}h${width}v1H${x}z`;
    });
  }
  return paths;
}
