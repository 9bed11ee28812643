export type Metrics = Readonly<Record<string, number | undefined>>;

/** A metric may be a sum, such as `likes+saves`. It is unknown while any of its parts is. */
export function valueOfMetric(metric: string, metrics: Metrics): number | undefined {
  const own = (name: string): number => (Object.hasOwn(metrics, name) ? metrics[name] : undefined) ?? Number.NaN;
  const total = Object.hasOwn(metrics, metric)
    ? own(metric)
    : metric.split("+").reduce((all, name) => all + own(name), 0);
  return Number.isFinite(total) ? total : undefined;
}
