import fc from "fast-check";

const TEXTS = [
  ...["A", "Zoë Ölpumpe", "=1+1", 'a, "b"; c', "007", "日本語", "<b>x</b>", "FRESH_CODE"],
  ...["2027-02-28", "2031-12-31", "0", "7.5", "12.3400"],
];

/** What a Zod schema is made of, inside its defaults and transforms. */
export function coreOf(schema) {
  const { innerType, in: input } = schema.def;
  return innerType || input ? coreOf(innerType ?? input) : schema;
}

/** Values of a schema's shape, not all of which pass its checks. */
export function arbitraryOf(schema) {
  const { def, options } = coreOf(schema);

  switch (def.type) {
    case "string":
      return fc.constantFrom(...TEXTS);
    case "number":
      return fc.oneof(fc.integer({ min: 0, max: 120 }), fc.constant(2.5));
    case "boolean":
      return fc.boolean();
    case "null":
      return fc.constant(null);
    case "enum":
      return fc.constantFrom(...options);
    case "literal":
      return fc.constantFrom(...def.values);
    case "union":
      return fc.oneof(...def.options.map(arbitraryOf));
    case "array":
      return fc.array(arbitraryOf(def.element), { maxLength: 2 });
    case "record":
      return fc.constant({});
    case "object": {
      const fields = Object.entries(def.shape);
      const requiredKeys = fields.filter(([, each]) => !each.isOptional()).map(([name]) => name);

      return fc.record(
        Object.fromEntries(fields.map(([name, each]) => [name, arbitraryOf(each)])),
        {
          requiredKeys,
          noNullPrototype: true,
        },
      );
    }
    default:
      throw new Error(`Add the type ${def.type} to arbitraryOf.`);
  }
}
