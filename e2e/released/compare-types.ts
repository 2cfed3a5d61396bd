import ts from "typescript";

/** Who makes a value: the caller (`in`), the library (`out`), or either, for a type on its own. */
type Flow = "in" | "out" | "either";

const OPPOSITE = { in: "out", out: "in", either: "either" } as const;
const ABSENT = ts.TypeFlags.Undefined | ts.TypeFlags.Void | ts.TypeFlags.Null;

/**
 * Finds what a program written against a released type would trip over in today's type.
 *
 * The compiler's assignability is not the test for that: it lets an optional field vanish and a
 * method's parameter narrow, and it refuses a new kind of event or a class with private fields.
 */
export class TypeComparer {
  readonly #checker: ts.TypeChecker;
  readonly #known = new Map<ts.Type, Map<ts.Type, Partial<Record<Flow, string[]>>>>();
  /** Released types that the library makes. A caller passes these back, so they may gain fields. */
  readonly #handedOut = new Set<ts.Type>();

  constructor(checker: ts.TypeChecker) {
    this.#checker = checker;
  }

  /** Call this for every exported value before comparing any. */
  learn(released: ts.Type): void {
    this.compare(released, released, "out");
  }

  /** Each break, as a path from the type and what happened there. */
  compare(old: ts.Type, now: ts.Type, flow: Flow): string[] {
    const byType = this.#known.get(old) ?? new Map();
    this.#known.set(old, byType);
    const byFlow = byType.get(now) ?? {};
    byType.set(now, byFlow);
    if (!byFlow[flow]) {
      // A recursive type fits itself until shown otherwise.
      byFlow[flow] = [];
      byFlow[flow] = this.#compareOnce(this.#bound(old), this.#bound(now), flow);
    }
    return byFlow[flow];
  }

  #bound(type: ts.Type): ts.Type {
    if (!(type.flags & ts.TypeFlags.Instantiable)) return type;
    return this.#checker.getBaseConstraintOfType(type) ?? this.#checker.getUnknownType();
  }

  #compareOnce(old: ts.Type, now: ts.Type, flow: Flow): string[] {
    if (flow === "out") this.#handedOut.add(old);
    if (flow === "out" && old.flags & ts.TypeFlags.Void) return [];
    if (old.isUnion() || now.isUnion()) return this.#unions(old, now, flow);
    if (!isObject(old) || !isObject(now)) return this.#assignable(old, now, flow);
    if (isForeign(old) && isForeign(now)) return this.#containers(old, now, flow);
    return [
      ...this.#fields(old, now, flow),
      ...this.#signatures(old.getCallSignatures(), now.getCallSignatures(), flow),
      ...this.#signatures(old.getConstructSignatures(), now.getConstructSignatures(), flow),
    ];
  }

  #changed(old: ts.Type, now: ts.Type): string[] {
    return [` was ${this.#checker.typeToString(old)}, is ${this.#checker.typeToString(now)}`];
  }

  #assignable(old: ts.Type, now: ts.Type, flow: Flow): string[] {
    const fits =
      (flow !== "out" && this.#checker.isTypeAssignableTo(old, now)) ||
      (flow !== "in" && this.#checker.isTypeAssignableTo(now, old));
    // A constant may take another value.
    const isConstant = flow === "out" && old.isNumberLiteral() && now.isNumberLiteral();
    return fits || isConstant ? [] : this.#changed(old, now);
  }

  /** No member may go. A result may gain members of a kind that it had, but not become absent. */
  #unions(old: ts.Type, now: ts.Type, flow: Flow): string[] {
    const [olds, nows] = [membersOf(old), membersOf(now)];
    const kinds = new Set(olds.map(kindOf));
    if (flow === "out" && !kinds.has("anything") && nows.some((it) => !kinds.has(kindOf(it)))) {
      return this.#changed(old, now);
    }
    return olds.flatMap((member) => {
      if (flow !== "in" && member.flags & ABSENT) return [];
      const alike = nows.filter((it) => kindOf(it) === "anything" || this.#isAlike(member, it));
      const tries = (old === now ? [member] : alike).map((it) => this.compare(member, it, flow));
      return tries.sort((a, b) => a.length - b.length)[0] ?? this.#changed(old, now);
    });
  }

  /** Of one kind, and not told apart by a tag such as `type: "created"`. */
  #isAlike(old: ts.Type, now: ts.Type): boolean {
    if (kindOf(old) === "anything") return true;
    if (kindOf(old) !== kindOf(now)) return false;
    if (!isObject(old) || isForeign(old)) return true;
    return old.getProperties().every((field) => {
      const other = now.getProperty(field.name);
      const [a, b] = [field, other ?? field].map((it) => this.#checker.getTypeOfSymbol(it));
      return !a?.isStringLiteral() || !b?.isStringLiteral() || a === b;
    });
  }

  /** Arrays, maps, promises, and the types of other libraries. */
  #containers(old: ts.Type, now: ts.Type, flow: Flow): string[] {
    const [olds, nows] = [this.#argumentsOf(old), this.#argumentsOf(now)];
    if (olds.length === 0 || nows.length === 0) return this.#assignable(old, now, flow);
    const [given, wanted] = flow === "in" ? [old, now] : [now, old];
    const names = new Set(given.getProperties().map((it) => it.name));
    if (flow !== "either" && wanted.getProperties().some((it) => !names.has(it.name))) {
      return this.#changed(old, now);
    }
    return olds.flatMap((type, index) => this.compare(type, nows[index] ?? type, flow));
  }

  #argumentsOf(type: ts.Type): readonly ts.Type[] {
    const { objectFlags = 0, target } = type as ts.TypeReference;
    if (!(objectFlags & ts.ObjectFlags.Reference)) return [];
    const count = target.typeParameters?.length ?? 0;
    return this.#checker.getTypeArguments(type as ts.TypeReference).slice(0, count);
  }

  #fields(old: ts.Type, now: ts.Type, flow: Flow): string[] {
    const breaks = old
      .getProperties()
      .filter(isPublic)
      .flatMap((field) => {
        const other = now.getProperty(field.name);
        if (!other || !isPublic(other)) return [`.${field.name} is gone`];
        if (field.declarations?.every(isInLibrary) && other.declarations?.every(isInLibrary)) {
          if (field.declarations[0] === other.declarations[0] && isMethod(field)) return [];
        }
        const [a, b] = [this.#checker.getTypeOfSymbol(field), this.#checker.getTypeOfSymbol(other)];
        // Only the library makes an instance of its class, whichever way the instance travels.
        const inner = old.symbol?.flags & ts.SymbolFlags.Class ? "out" : flow;
        return this.compare(a, b, inner).map((text) => `.${field.name}${text}`);
      });
    const [oldIndex, nowIndex] = [old.getStringIndexType(), now.getStringIndexType()];
    if (oldIndex) {
      breaks.push(...(nowIndex ? this.compare(oldIndex, nowIndex, flow) : ["[key] is gone"]));
    }
    if (flow !== "in" || this.#handedOut.has(old)) return breaks;
    const required = now.getProperties().filter((it) => !(it.flags & ts.SymbolFlags.Optional));
    const added = required.filter((it) => isPublic(it) && !old.getProperty(it.name));
    return [...breaks, ...added.map((it) => `.${it.name} is new and required`)];
  }

  #signatures(olds: readonly ts.Signature[], nows: readonly ts.Signature[], flow: Flow): string[] {
    return olds.filter(isCallable).flatMap((old) => {
      const tries = nows.filter(isCallable).map((now) => this.#signature(old, now, flow));
      return tries.sort((a, b) => a.length - b.length)[0] ?? [" cannot be called"];
    });
  }

  #signature(old: ts.Signature, now: ts.Signature, flow: Flow): string[] {
    const breaks = old.parameters.flatMap(({ name }, index) => {
      if (index >= now.parameters.length) return [`(${name}) is gone`];
      const [a, b] = [old.getTypeParameterAtPosition(index), now.getTypeParameterAtPosition(index)];
      return this.compare(a, b, OPPOSITE[flow]).map((text) => `(${name})${text}`);
    });
    if (flow === "out" && this.#requiredCount(now) > this.#requiredCount(old)) {
      breaks.push("() needs more arguments");
    }
    const results = this.compare(old.getReturnType(), now.getReturnType(), flow);
    return [...breaks, ...results.map((text) => `()${text}`)];
  }

  #requiredCount({ parameters }: ts.Signature): number {
    const isRequired = (node: ts.Node | undefined) =>
      !node ||
      !ts.isParameter(node) ||
      !(node.dotDotDotToken || this.#checker.isOptionalParameter(node));
    return parameters.filter((it) => isRequired(it.valueDeclaration)).length;
  }
}

const membersOf = (type: ts.Type) => (type.isUnion() ? type.types : [type]);

function kindOf({ flags }: ts.Type): string {
  if (flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return "anything";
  if (flags & ts.TypeFlags.StringLike) return "string";
  if (flags & ts.TypeFlags.NumberLike) return "number";
  if (flags & ts.TypeFlags.BooleanLike) return "boolean";
  if (flags & ts.TypeFlags.Null) return "null";
  return flags & ABSENT ? "undefined" : "object";
}

const isObject = (type: ts.Type) =>
  Boolean(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection));

const isInLibrary = (node: ts.Node) => node.getSourceFile().fileName.includes("/node_modules/");

const isMethod = (field: ts.Symbol) => Boolean(field.flags & ts.SymbolFlags.Method);

function isForeign(type: ts.Type): boolean {
  const { objectFlags = 0, target } = type as ts.TypeReference;
  if (objectFlags & ts.ObjectFlags.Reference && target.objectFlags & ts.ObjectFlags.Tuple) {
    return true;
  }
  const isNamed = type.symbol?.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
  return Boolean(isNamed && type.symbol.declarations?.some(isInLibrary));
}

const isHidden = (node: ts.Declaration | undefined) =>
  node && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;

const isPublic = (field: ts.Symbol) =>
  !/^(#|__@|prototype$)/.test(field.name) && !isHidden(field.valueDeclaration);

const isCallable = ({ declaration }: ts.Signature) => !isHidden(declaration);
