import { Metrics } from '@aws-lambda-powertools/metrics';
import { METRICS, type MetricName } from '../deployment/names.ts';

/** Writes one figure to the log, from which CloudWatch takes it. */
export function measure(name: MetricName, value: number): void {
  const { service, unit } = METRICS[name];
  new Metrics({ serviceName: service, singleMetric: true }).addMetric(name, unit, value);
}

/** For how often something happened. A metric costs only in hours that have data, so 0 is left out. */
export function tally(name: MetricName, times = 1): void {
  if (times > 0) measure(name, times);
}
