/** What the page's script draws. Everything is worked out and worded beforehand; the script only paints. */
export type ChartSpec = OutcomesSpec | ReliabilitySpec | SkillSpec;

interface Hover {
  /** The tooltip: a title, then its lines. */
  tip: string[];
  /** The view that it opens. */
  href?: string;
}

/** Values are positions on the track's scale, which is logarithmic but has room for zero. */
export interface OutcomesSpec {
  type: "outcomes";
  ticks: { value: number; label: string }[];
  points: (Hover & { label: string; actual: number; estimate?: number; range?: [number, number]; outside: boolean })[];
}

export interface ReliabilitySpec {
  type: "reliability";
  points: (Hover & { said: number; happened: number; low: number; high: number })[];
}

export interface SkillSpec {
  type: "skill";
  points: (Hover & { n: number; skill: number; low: number; high: number })[];
}
