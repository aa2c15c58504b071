import { fold } from '../cells/fold';
import { spellingCache } from '../cells/spelling-cache';
import { ask, fail } from '../faults';
import type { Plan, Source } from '../layout/plan';
import { isPower, meaningOf, namesOnlyAFigure, RANKS, unitOf, WORDS } from '../layout/vocabulary';
import { MAX_SERIES } from '../limits';
import { KIND_ROLES, type Channel, type KindRole, type MeterOverrides, type Unit } from '../overrides';
import { cellText, isBlank, type Row } from '../table/sheet';
import { GrowingTrack, type TrackIdentity } from './track';

/** For each of the plan's sources, the track that a row's figure belongs to; none if it is not wanted. */
type Route = (GrowingTrack | undefined)[];

function unitFor(name: string, written: Unit | undefined, channel: Channel): Pick<TrackIdentity, 'unit' | 'unitBasis'> {
  const saysEnergy = WORDS.energy.test(name);
  const saysPower = WORDS.power.test(name);
  if (!written) return { unit: saysPower && !saysEnergy ? 'kW' : 'kWh', unitBasis: 'assumed' };
  if (!isPower(written) || !/^en(erg|\b)/.test(name) || saysPower) return { unit: written, unitBasis: 'given' };
  // Exports often write kvar for kvarh.
  const isReactive = channel === 'inductive' || channel === 'capacitive';
  return isReactive ? { unit: `${written}h` as Unit, unitBasis: 'given' } : { unit: written, unitBasis: 'doubtful' };
}

/** Sends each row's figures to their tracks, by the row's kind, zone and supply point. */
export class Router {
  readonly tracks = new Map<string, GrowingTrack>();
  readonly kinds = new Map<string, KindRole>();
  /** Some figures were taken as import only because nothing said otherwise. */
  directionAssumed = false;
  private readonly points: string[] = [];
  private readonly routes = new Map<string, Route>();
  private readonly labels: {
    column: number;
    read: (text: string, start: number, end: number) => string;
    last?: string;
  }[];
  private readonly kindColumn: number;
  private route?: Route;

  constructor(
    private readonly plan: Plan,
    private readonly overrides: MeterOverrides,
  ) {
    this.kindColumn = plan.roles.indexOf('kind');
    this.labels = plan.roles.flatMap((role, column) =>
      role === 'kind' || role === 'zone' || role === 'point'
        ? { column, read: spellingCache(String), last: undefined }
        : [],
    );
  }

  lacksKind(row: Row): boolean {
    return this.kindColumn >= 0 && isBlank(row, this.kindColumn);
  }

  routeOf(row: Row): Route {
    let isSame = true;
    for (const label of this.labels) {
      const { column } = label;
      const text =
        column < row.count ? label.read(row.text, row.starts[column] as number, row.ends[column] as number) : '';
      if (text !== label.last) isSame = false;
      label.last = text;
    }
    if (isSame && this.route) return this.route;
    const key = this.labels.map(({ last }) => last).join('\n');
    this.route = this.routes.get(key) ?? this.newRoute(row);
    if (this.routes.set(key, this.route).size > 10 * MAX_SERIES) fail('too-many-values', row.number);
    return this.route;
  }

  private textOf(row: Row, role: 'kind' | 'zone' | 'point'): string {
    return this.labels
      .flatMap(({ column }) => (this.plan.roles[column] === role ? cellText(row, column) : []))
      .join(' ')
      .trim();
  }

  private newRoute(row: Row): Route {
    const code = this.textOf(row, 'point');
    // A merged cell names the point in its first row only.
    if (code !== '' && !this.points.includes(code)) this.points.push(code);
    const point = code === '' ? (this.route?.find(Boolean)?.identity.point ?? 0) : this.points.indexOf(code);
    const kind = this.textOf(row, 'kind');
    const zone = fold(this.textOf(row, 'zone'));
    return this.plan.sources.map((source) => {
      const meaning = this.meaningFor(source, kind, row);
      if (!meaning) return undefined;
      const name = `${source.channel ? '' : fold(kind)} ${source.name}`.trim();
      const { unit } = this.overrides;
      const written =
        (source.channel ? undefined : unitOf(fold(kind))) ?? source.unit ?? unitOf(fold(kind)) ?? this.plan.titleUnit;
      const isShared = this.plan.sources.some((other) => other !== source && other.channel === source.channel);
      const parts = [
        isShared ? source.column : '',
        WORDS.total.test(zone) ? '' : zone,
        WORDS.zone.test(fold(kind)) ? fold(kind) : '',
      ];
      return this.trackOf(row, {
        ...meaning,
        ...(unit ? { unit, unitBasis: 'given' } : unitFor(name, written, meaning.channel)),
        namedRegister: WORDS.register.test(name),
        point,
        part: parts.join(' ').trim(),
      });
    });
  }

  private meaningFor(source: Source, kind: string, row: Row): { channel: Channel; rank: number } | undefined {
    if (source.channel) return { channel: source.channel, rank: RANKS.named };
    const folded = fold(kind);
    const [, given] = Object.entries(this.overrides.kinds ?? {}).find(([text]) => fold(text) === folded) ?? [];
    const meaning = given ? given !== 'ignore' && { channel: given, rank: RANKS.named } : meaningOf(folded);
    const hasKinds = this.kindColumn >= 0;
    if (!meaning || (!meaning.channel && WORDS.total.test(folded))) {
      this.kinds.set(kind, 'ignore');
      return undefined;
    }
    if (hasKinds && !given && kind === '') fail('no-kind', row.number);
    if (hasKinds && !meaning.channel && !namesOnlyAFigure(folded)) {
      const answers = KIND_ROLES.map((role) => ({ value: role, overrides: { kinds: { [kind]: role } } }));
      ask({ code: 'kind', row: row.number, values: { value: kind.slice(0, 60) }, answers });
    }
    const channel =
      meaning.channel ?? meaningOf(source.name)?.channel ?? this.overrides.direction ?? this.plan.direction;
    if (!channel) this.directionAssumed = true;
    if (hasKinds) this.kinds.set(kind, channel ?? 'import');
    return { channel: channel ?? 'import', rank: meaning.rank };
  }

  private trackOf(row: Row, identity: TrackIdentity): GrowingTrack {
    const { channel, rank, unit, point, part } = identity;
    const key = [channel, rank, unit, point, part].join('\n');
    const track = this.tracks.get(key) ?? new GrowingTrack(identity);
    if (this.tracks.set(key, track).size > MAX_SERIES) fail('too-many-values', row.number);
    return track;
  }
}
