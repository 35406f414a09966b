// TypeScript's types as schemas, so that the library and the HTTP API are held to one rule.
import { type Checker, type Signature, SymbolFlags, type Type, TypeFlags } from "typescript/sync";
import type { Schema } from "./schema-breaks.ts";

const UNBOUNDED = TypeFlags.Any | TypeFlags.Unknown;

/** Promise, Map, AbortSignal and the like, whose members are not ours to keep. */
function foreignName(type: Type): string | undefined {
  const symbol = type.getSymbol();
  const isNamed = symbol && symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface);
  return isNamed && symbol.declarations[0]?.path.includes("/node_modules/")
    ? symbol.name
    : undefined;
}

export class TypeSchemas {
  /** By the type's id, which is what a `$ref` names. */
  readonly named: Record<string, Schema> = {};
  readonly #checker: Checker;

  constructor(checker: Checker) {
    this.#checker = checker;
  }

  of(type: Type): Schema {
    if (!this.named[type.id]) {
      // Registered first, since a type may refer to itself.
      const schema: Schema = {};
      this.named[type.id] = schema;
      Object.assign(schema, this.#describe(type));
    }
    return { $ref: String(type.id) };
  }

  #describe(type: Type): Schema {
    if (type.isErrorType()) throw new Error("The library has a type that does not compile.");
    if (type.flags & UNBOUNDED) return {};
    if (type.isUnionType()) return this.#union(type.getTypes());
    if (type.isLiteralType()) return this.#union([type]);
    if (type.isIntrinsicType()) return { type: this.#checker.typeToString(type) };
    if (type.isObjectType() || type.isIntersectionType()) return this.#object(type);
    const bound = this.#checker.getBaseConstraintOfType(type);
    return bound && bound !== type ? { anyOf: [this.of(bound)] } : {};
  }

  #union(members: readonly Type[]): Schema {
    const literals = members.flatMap((member) => (member.isLiteralType() ? member.value : []));
    const lists = Array.from(
      Map.groupBy(literals, (value) => typeof value),
      ([type, values]) =>
        type === "boolean" && values.length > 1 ? { type } : { type, enum: values },
    );
    const others = members.filter((member) => !member.isLiteralType());
    return { anyOf: [...lists, ...others.map((member) => this.of(member))] };
  }

  #object(type: Type): Schema {
    const checker = this.#checker;
    const member = (name: string): Schema =>
      this.of(checker.getTypeOfPropertyOfType(type, name) ?? checker.getUnknownType());
    // To its users, a zod schema is a function from its input to its output.
    if (type.getProperty("_zod")) {
      const parameters = [{ name: "input", isRequired: true, schema: member("_input") }];
      return { type: "schema", signature: { parameters, returns: member("_output") } };
    }
    const foreign = foreignName(type);
    if (type.isTypeReference() && (foreign || type.isTupleType())) {
      const parts = checker.getTypeArguments(type).map((part) => this.of(part));
      if (checker.isArrayType(type)) return { type: "array", items: parts[0] };
      return { type: foreign ?? "tuple", properties: Object.fromEntries(parts.entries()) };
    }
    if (foreign) return { type: foreign };
    const [signature] = [...type.getCallSignatures(), ...type.getConstructSignatures()];
    if (signature) return { type: "function", signature: this.#signature(signature) };

    const fields = type.getProperties().filter(({ name }) => !name.includes("#"));
    const values = type.getStringIndexType();
    return {
      type: "object",
      properties: Object.fromEntries(fields.map(({ name }) => [name, member(name)])),
      required: fields
        .filter(({ flags }) => !(flags & SymbolFlags.Optional))
        .map(({ name }) => name),
      additionalProperties: values && this.of(values),
    };
  }

  #signature(signature: Signature): Schema["signature"] {
    const checker = this.#checker;
    const parameters = signature.getParameters().map((parameter, position) => {
      // By position, since a parameter's own type leaves out the `undefined` that a default allows.
      const type = checker.getParameterType(signature, position);
      const isRequired =
        Boolean(type.flags & UNBOUNDED) ||
        !checker.isTypeAssignableTo(checker.getUndefinedType(), type);
      return { name: parameter.name, isRequired, schema: this.of(type) };
    });
    return { parameters, returns: this.of(signature.getReturnType()) };
  }
}
