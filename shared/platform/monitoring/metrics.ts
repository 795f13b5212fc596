import { Metrics } from '@aws-lambda-powertools/metrics';
import { METRICS, type MetricName } from '../deployment/names.ts';

const metrics = new Metrics();

/** Writes one figure to the log, from which CloudWatch takes it. A metric costs only in hours that have data, so 0 is left out. */
export function measure(name: MetricName, value: number): void {
  if (value > 0) metrics.singleMetric().addMetric(name, METRICS[name].unit, value);
}
