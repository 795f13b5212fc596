/** Turns JSON Schema into what a reader wants: one row a field, with its type and limits in words. */
import * as z from 'zod';

export const jsonSchema = z.object({
  $ref: z.string().optional(),
  type: z.union([z.string(), z.array(z.string())]).optional(),
  format: z.string().optional(),
  description: z.string().optional(),
  enum: z.array(z.unknown()).optional(),
  default: z.unknown().optional(),
  example: z.unknown().optional(),
  pattern: z.string().optional(),
  minimum: z.number().optional(),
  maximum: z.number().optional(),
  maxLength: z.number().optional(),
  maxItems: z.number().optional(),
  required: z.array(z.string()).optional(),
  get properties() {
    return z.record(z.string(), jsonSchema).optional();
  },
  get additionalProperties() {
    return z.union([z.boolean(), jsonSchema]).optional();
  },
  get items() {
    return jsonSchema.optional();
  },
  get anyOf() {
    return z.array(jsonSchema).optional();
  },
  get oneOf() {
    return z.array(jsonSchema).optional();
  },
  get allOf() {
    return z.array(jsonSchema).optional();
  },
});
export type JsonSchema = z.infer<typeof jsonSchema>;

/** Plain words, and the names of schemas to link to. */
export type TypeName = (string | { schema: string })[];

function joined(names: TypeName[], word: string): TypeName {
  return names.flatMap((name, at) => (at === 0 ? name : [` ${word} `, ...name]));
}

export function typeOf(schema: JsonSchema): TypeName {
  const { $ref, anyOf = schema.oneOf, allOf, items, additionalProperties, format, type = 'any' } = schema;
  if ($ref) return [{ schema: $ref.replace(/.*\//, '') }];
  if (anyOf) return joined(anyOf.map(typeOf), 'or');
  if (allOf) return joined(allOf.filter((part) => part.$ref ?? part.type).map(typeOf), 'and');
  if (items) return ['list of ', ...typeOf(items)];
  if (typeof additionalProperties === 'object') return ['map to ', ...typeOf(additionalProperties)];
  return [
    [type]
      .flat()
      .map((name) => (name === 'string' ? (format ?? name) : name))
      .join(' or '),
  ];
}

const isBound = (limit: number | undefined): limit is number =>
  limit !== undefined && Math.abs(limit) < Number.MAX_SAFE_INTEGER;

/** Sentences, with code in backticks. */
export function notesOn(schema: JsonSchema): string {
  const { description, minimum, maximum, maxLength, maxItems, pattern, format } = schema;
  const code = (value: unknown): string => `\`${typeof value === 'string' ? value : JSON.stringify(value)}\``;
  const range = [isBound(minimum) && `at least ${minimum}`, isBound(maximum) && `at most ${maximum}`]
    .filter(Boolean)
    .join(', ');
  return [
    description ?? schema.allOf?.find((part) => part.description)?.description,
    schema.enum && `One of ${schema.enum.map(code).join(', ')}.`,
    range && `${range.replace('a', 'A')}.`,
    maxLength && `At most ${maxLength} characters.`,
    maxItems && `At most ${maxItems} items.`,
    pattern && !format && `Matches ${code(pattern)}.`,
    schema.default !== undefined && `Default: ${code(schema.default)}.`,
    schema.example !== undefined && `Example: ${code(schema.example)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export interface Field {
  name: string;
  required: boolean;
  schema: JsonSchema;
  /** For a parameter: path, query or header. */
  place?: string;
}

/** Nested fields follow their parent under a dotted name. A named schema is linked to instead of spelled out. */
export function fieldsOf(schema: JsonSchema, path = ''): Field[] {
  const { properties = {}, required = [], items, anyOf = [], oneOf = [], allOf = [] } = schema;
  const own = Object.entries(properties).flatMap(([key, property]): Field[] => {
    const name = path ? `${path}.${key}` : key;
    return [{ name, required: required.includes(key), schema: property }, ...fieldsOf(property, name)];
  });
  const ofParts = [...anyOf, ...oneOf, ...allOf].flatMap((part) => fieldsOf(part, path));
  return [...own, ...ofParts, ...(items ? fieldsOf(items, `${path}[]`) : [])];
}
