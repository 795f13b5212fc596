import type { Resource, SynthesizedStack } from '../assembly.ts';

/** A resource, together with the stack that its references are relative to. */
export interface Placed {
  stack: SynthesizedStack;
  logicalId: string;
  resource: Resource;
}

/** Follows a path into template JSON. A list on the way, or at the end, contributes each of its members. */
export function at(value: unknown, ...path: string[]): unknown[] {
  if (Array.isArray(value)) return value.flatMap((member) => at(member, ...path));
  const [key, ...rest] = path;
  if (key === undefined) return value === undefined ? [] : [value];
  return typeof value === 'object' && value !== null ? at(Reflect.get(value, key), ...rest) : [];
}

export function textAt(value: unknown, ...path: string[]): string | undefined {
  return at(value, ...path).find((found) => typeof found === 'string');
}

const named: Record<string, { service: string; property: string }> = {
  'AWS::SQS::Queue': { service: 'sqs', property: 'QueueName' },
  'AWS::SNS::Topic': { service: 'sns', property: 'TopicName' },
  'AWS::Lambda::Function': { service: 'lambda', property: 'FunctionName' },
};

export function physicalName({ resource }: Placed): string | undefined {
  const property = named[resource.Type]?.property;
  return property && textAt(resource.Properties, property);
}

export interface Resources {
  all: Placed[];
  /** The resources that values name: by Ref, by attribute, through another stack's export, by a spelled-out ARN, or a function by its name. */
  resolve(from: Placed, values: unknown[]): Placed[];
}

export function indexResources(stacks: SynthesizedStack[]): Resources {
  const all = stacks.flatMap((stack) =>
    Object.entries(stack.template.Resources).map(([logicalId, resource]) => ({ stack, logicalId, resource })),
  );
  const outputs = stacks.flatMap((stack) =>
    Object.values(stack.template.Outputs ?? {}).map((output) => ({ stack, output })),
  );

  const resolve = (stack: SynthesizedStack, value: unknown): Placed[] => {
    const logicalId = textAt(value, 'Ref') ?? textAt(value, 'Fn::GetAtt');
    if (logicalId) return all.filter((placed) => placed.stack === stack && placed.logicalId === logicalId);

    const imported = textAt(value, 'Fn::ImportValue');
    const exported = imported && outputs.find(({ output }) => textAt(output, 'Export', 'Name') === imported);
    if (exported) return resolve(exported.stack, exported.output.Value);

    const parts = typeof value === 'string' ? [value] : at(value, 'Fn::Join');
    const inside = parts.flatMap((part) => (typeof part === 'string' ? [] : resolve(stack, part)));
    if (inside.length > 0) return inside;
    const arn = parts.filter((part) => typeof part === 'string').join('');
    if (!arn.includes(':')) {
      return all.filter((placed) => placed.resource.Type === 'AWS::Lambda::Function' && physicalName(placed) === arn);
    }
    const [, , service, ...rest] = arn.split(':');
    return all.filter(
      (placed) => service && named[placed.resource.Type]?.service === service && physicalName(placed) === rest.at(-1),
    );
  };
  return { all, resolve: ({ stack }, values) => values.flatMap((value) => resolve(stack, value)) };
}
