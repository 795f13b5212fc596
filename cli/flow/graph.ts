import type { SynthesizedStack } from '../assembly.ts';
import { at, indexResources, type Placed, physicalName, type Resources, textAt } from './references.ts';

export interface FlowNode {
  id: string;
  kind: 'queue' | 'topic' | 'function' | 'table' | 'bucket' | 'api' | 'schedule' | 'outside';
  name: string;
  fifo?: boolean;
}

export interface FlowEdge {
  from: string;
  to: string;
  kind: 'message' | 'write' | 'dead-letter';
}

export interface Flow {
  nodes: FlowNode[];
  edges: FlowEdge[];
}

/** A resource, or the name of a party outside the templates. */
type End = Placed | string;
type Link = [from: End, to: End, kind?: FlowEdge['kind']];

const SES = 'SES';

const kinds: Record<string, Pick<FlowNode, 'kind'> & { label?: string }> = {
  'AWS::SQS::Queue': { kind: 'queue' },
  'AWS::SNS::Topic': { kind: 'topic' },
  'AWS::Lambda::Function': { kind: 'function' },
  'AWS::DynamoDB::Table': { kind: 'table', label: 'table' },
  'AWS::S3::Bucket': { kind: 'bucket', label: 'bucket' },
  'AWS::ApiGateway::RestApi': { kind: 'api', label: 'API Gateway' },
  'AWS::Events::Rule': { kind: 'schedule' },
};

function pairs(sources: End[], destinations: End[], kind?: FlowEdge['kind']): Link[] {
  return sources.flatMap((from) => destinations.map((to): Link => [from, to, kind]));
}

function allowing(properties: unknown, action: string): unknown[] {
  return at(properties, 'PolicyDocument', 'Statement').filter(
    (statement) => textAt(statement, 'Effect') === 'Allow' && at(statement, 'Action').includes(action),
  );
}

/** Partners' queues that are too many to name are granted by a pattern, in a statement that allows only sending. */
function partnerQueuesByKind(policy: unknown, all: Placed[]): Placed[] {
  const patterns = allowing(policy, 'sqs:SendMessage')
    .filter((statement) => at(statement, 'Action').length === 1)
    .flatMap((statement) => at(statement, 'Resource', 'Fn::Join'))
    .flatMap((part) => (typeof part === 'string' && part.match(/(?<=:)[\w-]+\*[\w*-]*$/)) || [])
    .map((pattern) => new RegExp(`^${pattern.replaceAll('*', '.*')}$`));
  return all.filter(
    (queue) =>
      at(queue.resource.Properties, 'Tags', 'Key').includes('read-by') &&
      patterns.some((pattern) => pattern.test(physicalName(queue) ?? '')),
  );
}

/**
 * What one resource says about who sends to whom. A function counts as a sender only where its policy names the queue:
 * the staff function's right to every queue would otherwise vouch for a queue that nothing feeds.
 */
function linksOf(placed: Placed, { all, resolve }: Resources): Link[] {
  const { Type, Properties } = placed.resource;
  const ends = (...path: string[]) => resolve(placed, at(Properties, ...path));
  const tagged = (key: string) =>
    at(Properties, 'Tags').flatMap((tag) => (textAt(tag, 'Key') === key && textAt(tag, 'Value')) || []);
  const notified = () => [
    ...ends('NotificationConfiguration', 'QueueConfigurations', 'Queue'),
    ...ends('NotificationConfiguration', 'LambdaConfigurations', 'Function'),
  ];

  switch (Type) {
    case 'AWS::SQS::Queue':
      return [
        ...pairs([placed], ends('RedrivePolicy', 'deadLetterTargetArn'), 'dead-letter'),
        ...pairs(tagged('sent-by'), [placed]),
        ...pairs([placed], tagged('read-by')),
      ];
    case 'AWS::Lambda::EventSourceMapping':
      return [
        ...pairs(ends('EventSourceArn'), ends('FunctionName')),
        ...pairs(ends('FunctionName'), ends('DestinationConfig', 'OnFailure', 'Destination'), 'dead-letter'),
      ];
    case 'AWS::Lambda::EventInvokeConfig':
      return pairs(ends('FunctionName'), ends('DestinationConfig', 'OnFailure', 'Destination'), 'dead-letter');
    case 'AWS::Lambda::Function':
      return pairs([placed], ends('DeadLetterConfig', 'TargetArn'), 'dead-letter');
    case 'AWS::SNS::Subscription':
      return [
        ...pairs(ends('TopicArn'), ends('Endpoint')),
        ...pairs(ends('TopicArn'), ends('RedrivePolicy', 'deadLetterTargetArn'), 'dead-letter'),
      ];
    case 'AWS::ApiGateway::Method':
      return pairs(ends('RestApiId'), ends('Integration', 'Uri'));
    case 'AWS::Events::Rule':
      return pairs([placed], ends('Targets', 'Arn'));
    case 'AWS::S3::Bucket':
      return pairs([placed], notified());
    case 'AWS::SES::ConfigurationSetEventDestination':
      return pairs([SES], ends('EventDestination', 'SnsDestination', 'TopicARN'));
    case 'AWS::IAM::Policy':
    case 'AWS::IAM::ManagedPolicy': {
      const roles = ends('Roles');
      const functions = all.filter(
        (other) =>
          other.resource.Type === 'AWS::Lambda::Function' &&
          resolve(other, at(other.resource.Properties, 'Role')).some((role) => roles.includes(role)),
      );
      const granted = (action: string) => resolve(placed, at(allowing(Properties, action), 'Resource'));
      return [
        ...pairs(functions, partnerQueuesByKind(Properties, all)),
        ...pairs(functions, [...granted('sqs:SendMessage'), ...granted('sns:Publish')]),
        ...pairs(functions, granted('dynamodb:PutItem'), 'write'),
        ...pairs(functions, allowing(Properties, 'ses:SendRawEmail').length > 0 ? [SES] : []),
      ];
    }
    default:
      return [];
  }
}

function nodeOf(end: End, prefix: string): FlowNode | undefined {
  if (typeof end === 'string') return { id: `outside:${end}`, kind: 'outside', name: end };
  const { kind, label } = kinds[end.resource.Type] ?? {};
  if (!kind) return undefined;
  const fullName = label ?? physicalName(end) ?? textAt(end.resource.Properties, 'ScheduleExpression') ?? end.logicalId;
  const name = fullName.replace(prefix, '').replace(/\.fifo$/, '');
  return { id: `${kind}:${name}`, kind, name, ...(fullName.endsWith('.fifo') && { fifo: true }) };
}

/** The message flow as the templates declare it. Every queue is in it, even one that nothing is connected to. */
export function flowOf(stacks: SynthesizedStack[]): Flow {
  const resources = indexResources(stacks);
  const prefix = stacks.map(({ name }) => name.match(/^course-manager-\w+-/)?.[0]).find(Boolean) ?? '';
  const nodes = new Map<string, FlowNode>();
  const edges = new Map<string, FlowEdge>();
  for (const placed of resources.all) {
    const node = nodeOf(placed, prefix);
    if (node?.kind === 'queue') nodes.set(node.id, node);
    for (const [source, destination, kind = 'message'] of linksOf(placed, resources)) {
      const [from, to] = [nodeOf(source, prefix), nodeOf(destination, prefix)];
      if (!from || !to) continue;
      nodes.set(from.id, from).set(to.id, to);
      edges.set(`${from.id} ${to.id} ${kind}`, { from: from.id, to: to.id, kind });
    }
  }
  const sorted = <Value>(map: Map<string, Value>) => [...map].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, v]) => v);
  return { nodes: sorted(nodes), edges: sorted(edges) };
}

export function deadLetterQueues({ edges }: Flow): Set<string> {
  return new Set(edges.filter(({ kind }) => kind === 'dead-letter').map(({ to }) => to));
}

/** The queues that messages are meant for. Dead-letter queues are the others. */
export function workQueues(flow: Flow): FlowNode[] {
  const dead = deadLetterQueues(flow);
  return flow.nodes.filter(({ id, kind }) => kind === 'queue' && !dead.has(id));
}
